using AntMstVrp.Experiments.Data;

namespace AntMstVrp.Experiments.Tests.Api;

[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(StudyFilesTests))]
public sealed class StudyFilesTests : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly string searchPath = Environment.GetEnvironmentVariable("ANTMST_DATA");

    public void Dispose()
    {
        Environment.SetEnvironmentVariable("ANTMST_DATA", searchPath);
        temp.Dispose();
    }

    [Fact]
    public void Instances_are_found_in_the_folders_of_the_study_and_then_in_those_of_the_environment()
    {
        Directory.CreateDirectory(temp["own"]);
        Directory.CreateDirectory(temp["shared"]);
        temp.Write("own/a.vrp", Bundled.Text("uniform-50.vrp"));
        temp.Write("shared/a.vrp", Bundled.Text("uniform-100.vrp"));
        temp.Write("shared/b.vrp", Bundled.Text("clustered-75.vrp"));
        Environment.SetEnvironmentVariable("ANTMST_DATA", $"{temp["none"]}{Path.PathSeparator}{temp["shared"]}");

        StudyResult result = Run(Savings("a", "b") with { DataFolders = [temp["own"]] });
        Assert.Equal(["uniform-50", "clustered-75"], result.Runs.Select(run => run.Instance));
    }

    [Fact]
    public void A_study_does_not_replace_its_instance()
    {
        string path = temp.Write("comparison.csv", Bundled.Text("uniform-50.vrp"));
        Assert.Contains("it is an input", Assert.Throws<IOException>(() => Run(Savings(path))).Message);
        Assert.Equal(Bundled.Text("uniform-50.vrp"), File.ReadAllText(path));
    }

    [Fact]
    public void A_users_solver_may_rewrite_a_file_that_it_reads()
    {
        string path = temp.Write("mine.sol", "Route #1: 1");
        Assert.Empty(Run(Savings("uniform-50") with { Solvers = [new Keeper(path)] }).Warnings);
        Assert.Equal(50, SolutionFile.Read(path).Solution.Routes.Length);
    }

    private static Study Savings(params string[] instances) =>
        new() { Instances = instances, Algorithms = ["savings"], Runs = 1 };

    private StudyResult Run(Study study) => study.Run(temp.Root, TestContext.Current.CancellationToken);

    private sealed class Keeper(string path) : ISolver
    {
        public string Name => "keeper";

        public Solution Solve(SolverRun run)
        {
            SolutionFile.Read(path);
            var star = new Solution(Enumerable.Range(1, 50).Select(stop => new[] { stop }));
            SolutionFile.Write(path, star, 0);
            return star;
        }
    }
}
