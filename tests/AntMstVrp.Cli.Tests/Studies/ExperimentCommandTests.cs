using System.Text.Json;
using AntMstVrp.Experiments.Data;

namespace AntMstVrp.Cli.Tests.Studies;

public sealed class ExperimentCommandTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void Without_the_papers_files_reproduce_runs_the_bundled_set_and_never_overwrites()
    {
        string[] command = [.. Tool.Words, "reproduce", "--runs", "1", "--iterations", "1"];
        (int code, string output, string errors) = Study.Execute(temp.Root, command);
        Assert.Equal(0, code);
        Assert.Contains("--download", errors);
        Assert.Contains("bundled", output);
        Assert.True(File.Exists(temp["antmst-runs/reproduce-1/table1.md"]));

        Study.Execute(temp.Root, command);
        Assert.Equal(3 * Bundled.Names.Count, Study.Outcomes(temp["antmst-runs/reproduce-2"]).Length);

        File.WriteAllLines(temp["antmst-runs/reproduce-1/runs.jsonl"], Study.Lines(temp["antmst-runs/reproduce-1"])[..3]);
        Assert.Contains("3 of 24 runs already done", Study.Execute(temp.Root, command).Errors);
    }

    [Fact]
    public void Reproduce_follows_the_papers_protocol()
    {
        Study.Succeed("reproduce", "--instances", "uniform-50", "--output", temp.Root);
        ILookup<string, JsonElement> runs = Study.Records(temp.Root).ToLookup(run => $"{run.GetProperty("variant")}");
        Assert.Equal(["aco-mst 10", "savings 1", "sweep 1"], runs.Select(each => $"{each.Key} {each.Count()}").Order());
        JsonElement[] records = [.. runs["aco-mst"]];
        Assert.Equal(Enumerable.Range(1, 10), records.Select(record => record.GetProperty("seed").GetInt32()).Order());
        Assert.Each(records, record => Assert.Equal(
            "aco-mst 200 10", $"{record.GetProperty("algorithm")} {record.GetProperty("iterations")} {record.GetProperty("parameters").GetProperty("ants")}"));
    }

    [Fact]
    public void The_tuned_column_has_its_own_limits()
    {
        (string output, _) = Study.Succeed("reproduce", "--instances", "uniform-50", "--runs", "1", "--iterations", "2", "--tuned", "iterations=64", "--output", temp.Root);
        Assert.Equal(["aco-mst 2", "savings 1", "sweep 1", "tuned 64"], Study.Records(temp.Root).Select(record => $"{record.GetProperty("algorithm")} {record.GetProperty("iterations")}").Order());
        Assert.Contains("tuned", output, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_target_ends_each_run_within_that_gap_and_the_tables_say_so()
    {
        (string output, _) = Study.Succeed("compare", "--instances", "uniform-50", "--algorithms", "tuned", "--runs", "2", "--target", "1%", "--output", temp.Root);
        Assert.Each(Study.Records(temp.Root), record =>
        {
            Assert.Equal("target", record.GetProperty("stopReason").GetString());
            Assert.InRange(record.GetProperty("cost").GetDouble() / record.GetProperty("bestKnown").GetDouble(), 0.999, 1.0101);
        });
        Assert.Contains("until a gap of 1%", output);
    }

    [Fact]
    public void Leaving_out_a_part_is_logged_and_changes_the_search_unless_it_is_simd()
    {
        const string Variants = "whole=tuned,a=tuned:without=simd,b=tuned:without=population,c=tuned:without=soft-capacity";
        Study.Succeed("compare", "--instances", "uniform-200", "--algorithms", Variants, "--runs", "1", "--iterations", "2200", "--output", temp.Root);
        JsonElement[] records = [.. Study.Records(temp.Root).OrderBy(record => record.GetProperty("variant").GetString())];
        Assert.Equal(["simd", "colony", "soft-capacity"], records[..3].Select(record => record.GetProperty("parameters").GetProperty("without").GetString()));
        string[] costs = [.. records.Select(record => string.Join(' ', record.GetProperty("trace").EnumerateArray().Select(point => point[2])))];
        Assert.Equal([true, false, false], costs[..3].Select(trace => trace == costs[3]));
    }

    [Fact]
    public void A_logged_run_is_what_the_library_gives_for_its_seed_and_settings()
    {
        Study.Succeed("compare", "--instances", "uniform-50", "--algorithms", "aco:q0=0.9", "--ants", "3", "--seed", "40", "--runs", "2", "--iterations", "4", "--output", temp.Root);
        SolveResult expected = Solver.Solve(
            Bundled.Read("uniform-50"),
            new SolveOptions { Algorithm = Algorithm.Aco, Seed = 41, Iterations = 4, Colony = new ColonyOptions { Q0 = 0.9, Ants = 3 } },
            cancellationToken: TestContext.Current.CancellationToken);
        JsonElement second = Study.Records(temp.Root).Single(record => record.GetProperty("run").GetInt32() == 2);
        Assert.Equal(expected.Cost, second.GetProperty("cost").GetDouble());
        Assert.Equal(JsonSerializer.Serialize(expected.Solution.Routes), second.GetProperty("routes").GetRawText());
    }

    [Fact]
    public void An_external_solver_is_checked_and_a_failing_one_does_not_stop_the_rest()
    {
        string instance = temp.Write("my 'own' stops.vrp", Bundled.Text("uniform-50.vrp"));
        string tool = Tool.Quoted;
        Study.Succeed(
            "compare", "--instances", instance, "--capacity", "500", "--algorithms", "aco", "--runs", "1", "--seed", "5", "--iterations", "2", "--output", temp["out"],
            "--external", $"twin={tool} solve {{instance}} --algorithm aco --iterations 2 --seed {{seed}} --rounding {{rounding}} --output {{solution}}",
            "--external", $"broken={tool} solve {{instance}} --no-such-option");

        Dictionary<string, JsonElement> runs = Study.Records(temp["out"]).ToDictionary(record => record.GetProperty("variant").GetString());
        Assert.Equal(runs["aco"].GetProperty("cost").GetDouble(), runs["twin"].GetProperty("cost").GetDouble());
        Assert.Equal("crash", runs["broken"].GetProperty("status").GetString());
        Assert.Each(Directory.GetFiles(temp["out"]), file => Assert.DoesNotContain(Path.GetFileName(temp.Root), File.ReadAllText(file)));
    }

    [Fact]
    public void Instances_that_share_a_name_are_told_apart_and_a_repeated_one_counts_once()
    {
        string other = temp.Write("other.vrp", Bundled.Text("clustered-75.vrp").Replace("clustered-75", "uniform-50", StringComparison.Ordinal));
        Study.Succeed("compare", "--instances", "uniform-50", other, "uniform-50", "--algorithms", "aco", "--runs", "1", "--iterations", "1", "--output", temp["out"]);
        Assert.Equal(["other", "uniform-50"], Study.Records(temp["out"]).Select(record => record.GetProperty("instance").GetString()).Order());
    }

    [Theory]
    [InlineData("--runs 0", "--runs")]
    [InlineData("--shard 3/2", "--shard")]
    [InlineData("--set nowhere", "no set 'nowhere'")]
    [InlineData("--iteratons 5", "'--iteratons' is not a known option")]
    [InlineData("--algorithms aco,aco", "two solvers are called 'aco'")]
    [InlineData("--algorithms none", "nothing to run")]
    [InlineData("--algorithms tuned --rho 0.5", "--rho is a parameter of aco-mst")]
    [InlineData("--time-limit 1 --time-per-customer 1", "not both")]
    [InlineData("--time-limit 1 --threads 2 --cores 1", "no more than the cores")]
    [InlineData("--target 500", "such as 0.5%")]
    [InlineData("--target 1% --capacity 100000", "uniform-50 has none")]
    [InlineData("--external no-name", "NAME=COMMAND")]
    [InlineData("--external x=no-such-program-here", "not a program")]
    [InlineData("--sweep q0", "NAME=VALUE")]
    [InlineData("--sweep q0=0.5,2", "q0 must be from 0 to 1")]
    [InlineData("--sweep q0=0.5,0.50", "the same solver twice")]
    [InlineData("--sweep q0=0.1 --sweep q0=0.2", "q0 twice")]
    [InlineData("--algorithms tuned --sweep q0=0.1,0.9", "none of the solvers")]
    [InlineData("--baseline nobody", "no solver is called 'nobody'")]
    [InlineData("--replace nobody", "no solver is called 'nobody'")]
    [InlineData("--fewest-vehicles", "use the algorithm tuned")]
    [InlineData("--slurm 2 --dry-run --sbatch=--array=1", "--sbatch cannot pass")]
    [InlineData("--partition p", "needs --slurm")]
    [InlineData("--slurm 2 --shard 1/2", "leave out --shard")]
    public void A_mistake_is_one_line_and_leaves_no_folder(string options, string expected)
    {
        (int code, string output, string errors) = Study.Run(["compare", "--output", temp["out"], "--instances", "uniform-50", .. options.Split(' ')]);
        Assert.Equal((2, ""), (code, output));
        Assert.Contains(expected, Assert.Single(errors.Trim().Split('\n')));
        Assert.False(Path.Exists(temp["out"]));
    }

    [Fact]
    public void A_folder_that_cannot_be_written_is_refused_before_any_run()
    {
        (int code, _, string errors) = Study.Run([.. Study.Small, "--output", temp.Write("file", "kept")]);
        Assert.Equal(2, code);
        Assert.Contains("cannot be written", errors);
        Assert.Equal("kept", File.ReadAllText(temp["file"]));
    }
}
