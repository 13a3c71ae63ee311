using System.Text.Json;
using System.Text.Json.Nodes;

namespace AntMstVrp.Cli.Tests.Studies;

public sealed class GrowthTests : IDisposable
{
    private const string Release1 = "--instances uniform-50 --algorithms aco-mst,tuned --iterations 10";

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void More_runs_instances_and_solvers_do_only_what_is_missing()
    {
        const string Whole = "--instances clustered-75 uniform-50 --algorithms aco-mst,aco --runs 3";
        Compare("grown", "--instances uniform-50 --algorithms aco --runs 2");
        string[] before = Study.Lines(temp["grown"]);
        Assert.Contains("2 of 12 runs already done", Compare("grown", Whole));
        Compare("whole", Whole);
        Assert.Equal(before, Study.Lines(temp["grown"])[..2]);
        Assert.Equal(Study.Outcomes(temp["whole"]), Study.Outcomes(temp["grown"]));

        Assert.Contains("1 of 1 run already done", Compare("grown", "--instances uniform-50 --algorithms aco --runs 1 --seed 3"));
        Assert.Equal(Study.Outcomes(temp["whole"]), Study.Outcomes(temp["grown"]));
    }

    [Fact]
    public void Folders_that_overlap_or_leave_gaps_in_their_seeds_join()
    {
        Compare("a", "--instances uniform-50 --algorithms aco --runs 2 --seed 2");
        Compare("b", "--instances uniform-50 --algorithms aco --runs 2 --seed 1");
        Compare("c", "--instances uniform-50 --algorithms aco,aco-mst --runs 1 --seed 9");
        Assert.Contains("3 runs are missing", Study.Succeed("report", temp["a"], temp["b"], temp["c"], "--output", temp["all"]).Errors);
        Assert.Equal(["aco 1", "aco 2", "aco 3", "aco 9", "aco-mst 9"], Runs("all", "variant", "seed"));
        Assert.Contains("3 of 6 runs already done", Compare("all", "--instances uniform-50 --algorithms aco,aco-mst --runs 3"));
        Assert.DoesNotContain("missing", Study.Succeed("report", temp["all"]).Errors);
    }

    [Fact]
    public void A_repeatable_solver_under_a_new_label_is_not_run_again()
    {
        Compare("a", "--instances uniform-50 --algorithms aco-mst --runs 1");
        Assert.Contains("as aco-mst", Compare("a", "--instances uniform-50 --algorithms aco-mst --runs 1 --sweep q0=0.5,0.9"));
        Assert.Equal(["aco-mst", "aco-mst:q0=0.9"], Runs("a", "variant"));
    }

    [Fact]
    public void Sweeps_make_a_grid_of_the_solvers_that_have_the_parameters()
    {
        Compare("a", "--instances uniform-50 --algorithms x=aco,fixed=aco:q0=0.3,savings --runs 1 --sweep q0=0.1,0.9 --sweep ants=2,3");
        string[] expected =
            ["fixed:ants=2", "fixed:ants=3", "savings", "x:q0=0.1:ants=2", "x:q0=0.1:ants=3", "x:q0=0.9:ants=2", "x:q0=0.9:ants=3"];
        Assert.Equal(expected, Runs("a", "variant"));
        Assert.Each(Study.Records(temp["a"]).Where(record => record.GetProperty("variant").GetString() is ['x', ..]), record => Assert.Equal(
            $"x:q0={record.GetProperty("parameters").GetProperty("q0")}:ants={record.GetProperty("parameters").GetProperty("ants")}",
            record.GetProperty("variant").GetString()));
    }

    [Fact]
    public void Replacing_sets_a_solvers_old_runs_aside_and_only_once()
    {
        const string Changed = "--instances uniform-50 --algorithms aco:q0=0.1,x=aco:q0=0.9 --runs 2";
        Compare("a", "--instances uniform-50 --algorithms aco:q0=0.1,x=aco --runs 2");
        string[] before = Study.Lines(temp["a"]);
        Assert.Contains("--replace x", Study.Run(Words("a", Changed)).Errors);
        Assert.Contains("2 of 4 runs already done", Compare("a", Changed + " --replace x"));
        Assert.Contains("4 of 4 runs already done", Compare("a", Changed + " --replace x"));
        Assert.Equal(before.Order(), Study.Lines(temp["a"])[..2].Concat(Study.Lines(temp["a/set-aside-1"])).Order());
        Study.Succeed("report", temp["a/set-aside-1"]);
    }

    [Fact]
    public void Dropping_leaves_the_sources_alone_unless_one_is_the_output()
    {
        Compare("a", "--instances uniform-50 --runs 2");
        Study.Succeed("report", temp["a"], "--drop", "aco", "--output", temp["b"]);
        Assert.Equal(4, Study.Lines(temp["a"]).Length);
        Study.Succeed("report", temp["a"], "--drop", "aco");
        Assert.Equal(["aco-mst", "aco-mst"], Runs("a", "variant"));
        Assert.Equal(Study.Outcomes(temp["a"]), Study.Outcomes(temp["b"]));
        Assert.Equal(["aco", "aco"], Runs("a/set-aside-1", "variant"));
        Assert.Contains("no solver is called 'aco'", Study.Run("report", temp["a"], "--drop", "aco").Errors);
    }

    [Fact]
    public void A_released_folder_grows_and_only_its_changed_search_is_questioned()
    {
        string[] before = CopyFixture("Release1");
        string errors = Study.Succeed(["compare", .. Release1.Split(' '), "--runs", "3", "--output", temp.Root]).Errors;
        Assert.Contains("4 of 6 runs already done", errors);
        Assert.Equal(before, Study.Lines(temp.Root)[..4]);
        Assert.Contains("The runs of tuned mix builds", errors);
        Assert.Contains("The runs of tuned mix builds", Study.Succeed("report", temp.Root).Errors);
        Assert.DoesNotContain("runs of aco-mst", errors);

        errors = Study.Succeed(["compare", .. Release1.Split(' '), "--runs", "3", "--replace", "tuned", "--output", temp.Root]).Errors;
        Assert.Contains("4 of 6 runs already done", errors);
        Assert.DoesNotContain("mix builds", errors);
    }

    [Theory]
    [InlineData("Release1")]
    [InlineData("Version1")]
    [InlineData("Version2")]
    public void A_report_checks_a_stored_folder_and_changes_neither_its_plan_nor_its_log(string fixture)
    {
        string[] before = CopyFixture(fixture);
        string plan = File.ReadAllText(temp["plan.json"]);
        Assert.DoesNotContain("warning", Study.Succeed("report", temp.Root).Errors);
        Assert.Equal(before, Study.Lines(temp.Root));
        Assert.Equal(plan, File.ReadAllText(temp["plan.json"]));
    }

    [Fact]
    public void A_released_log_that_lost_its_plan_resumes()
    {
        CopyFixture("Release1");
        File.Delete(temp["plan.json"]);
        Assert.Contains("4 of 4 runs already done", Study.Succeed(["compare", .. Release1.Split(' '), "--runs", "2", "--output", temp.Root]).Errors);
    }

    [Fact]
    public void A_corrected_reference_locks_nobody_out()
    {
        Compare("a", "--instances uniform-50 --algorithms aco --runs 1");
        string right = File.ReadAllText(temp["a/plan.json"]);
        JsonNode plan = JsonNode.Parse(right);
        plan["instances"][0]["reference"]["cost"] = 99999;
        File.WriteAllText(temp["a/plan.json"], plan.ToJsonString());
        Assert.Contains("1 of 1 run already done", Compare("a", "--instances uniform-50 --algorithms aco --runs 1"));
        Assert.Equal(right, File.ReadAllText(temp["a/plan.json"]));
    }

    [Fact]
    public void A_file_system_whose_locks_do_nothing_is_noticed()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The runtime cannot turn its locks off there.");
        string[] words = Words("a", "--instances uniform-50 --algorithms savings --runs 1");
        Assert.Contains("locks do nothing", ToolRun.InProcessWith("DOTNET_SYSTEM_IO_DISABLEFILELOCKING", "1", words).Error);
        Assert.DoesNotContain("locks", Study.Succeed(words).Errors);
    }

    private string[] Words(string folder, string options) => ["compare", .. options.Split(' '), "--iterations", "2", "--output", temp[folder]];

    private string Compare(string folder, string options) => Study.Succeed(Words(folder, options)).Errors;

    private string[] Runs(string folder, params string[] members) =>
        [.. Study.Records(temp[folder]).Select(record => string.Join(' ', members.Select<string, JsonElement>(record.GetProperty))).Order(StringComparer.Ordinal)];

    private string[] CopyFixture(string name)
    {
        foreach (string file in Directory.GetFiles(Repository.PathOf($"tests/AntMstVrp.Experiments.Tests/Runs/{name}")))
            File.Copy(file, temp[Path.GetFileName(file)]);
        return Study.Lines(temp.Root);
    }
}
