using System.Globalization;
using System.Text.RegularExpressions;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Tuning;

namespace AntMstVrp.Cli.Tests.Studies;

public sealed class TuneTests : IDisposable
{
    private static readonly Lazy<bool> HasIrace = new(() =>
        new ExternalCommand("Rscript").FindProgram() is not null
        && Study.Execute(Path.GetTempPath(), "Rscript", "-e", "library(irace)").Code == 0);

    private readonly TempFolder temp = new();

    private string[] Tune => ["tune", "--instances", ToolRun.Case("studies/mine30.vrp"), "--output", temp["my tuning"]];

    public void Dispose() => temp.Dispose();

    [Fact]
    public void Irace_repairs_a_bad_setting_and_its_choice_is_tested_on_other_seeds_and_instances()
    {
        Assert.SkipUnless(HasIrace.Value, "irace is not installed.");

        // With a beta of 0 and no local search, ants choose at random.
        string[] command =
        [
            .. Tune, "--algorithm", "aco:local-search=none", "--iterations", "1", "--beta", "0", "--range", "beta=0,6",
            "--budget", "42", "--test", "uniform-50", "--runs", "2",
        ];
        string output = Study.Succeed(command).Output;
        Assert.Contains("For solve:    --algorithm aco --beta 6 --local-search none", output);
        Assert.Equal(output.ReplaceLineEndings("\n"), File.ReadAllText(temp["my tuning/summary.txt"]));

        string[] costs = Directory.GetFiles(temp["my tuning/irace/costs"]);
        string[] raced =
            [.. costs.Select(path => Regex.Match(File.ReadAllText(path), @"with seed (\d+)").Groups[1].Value)];
        Assert.InRange(costs.Length, 2, 42);
        Assert.All(costs, path => Assert.DoesNotContain("uniform-50", File.ReadAllText(path)));
        foreach (string study in new[] { "new-seeds", "test" })
        {
            var runs = Study.Records(temp[$"my tuning/{study}"]);
            Assert.Empty(runs.Select(run => $"{run.GetProperty("seed")}").Intersect(raced));
            var byVariant = runs.ToLookup(
                run => run.GetProperty("variant").GetString(), run => run.GetProperty("cost").GetDouble());
            Assert.True(byVariant["winner"].Max() < byVariant["defaults"].Min());
        }

        // A finished tuning needs irace no more.
        Assert.Equal(output, ToolRun.InProcessWith("PATH", temp.Root, command).Out);
        ToolRun.Of([.. command, "--range", "q0"]).AssertRefused("holds a tuning with other algorithm, limits or ranges");
    }

    [Fact]
    public void Without_irace_the_scenario_is_written_and_irace_reads_every_kind_of_range_in_it()
    {
        string[] ranges =
            ["rho=0..1", "ants=2..40:log", "tau0=1e-9..1e-3:log", "q0=0.9,0.1", "tree", "weights", "lambda=1..100", "tau-floor"];
        string[] command = [.. Tune, "--tau0", "1e-6", "--q0", "0.1", .. ranges.Select(range => $"--range={range}")];
        ToolRun run = ToolRun.InProcessWith("PATH", temp.Root, command);
        Assert.Equal(2, run.Exit);
        Assert.Contains("apt install r-cran-irace", run.Error);
        string[] lines = File.ReadAllLines(temp["my tuning/irace/parameters.txt"]);
        Assert.Contains("rho \"rho=\" r (0, 0.9999)", lines);
        Assert.Contains("ants \"ants=\" i,log (2, 40)", lines);
        Assert.Contains("tau0 \"tau0@e-9=\" r,log (1, 1000000)", lines);
        Assert.Contains("q0 \"q0=\" o (\"0.1\", \"0.9\")", lines);
        Assert.Contains("tau_floor \"tau-floor=\" r (0.0001, 1)", lines);
        string lambda = Array.Find(lines, line => line.StartsWith("lambda", StringComparison.Ordinal));
        Assert.DoesNotContain("tree == \"off\" & weights == \"off\"", lambda);
        Assert.Contains("tree == \"off\" & weights == \"on\"", lambda);

        Assert.SkipUnless(HasIrace.Value, "irace is not installed.");
        const string Read = "p <- irace::readParameters('parameters.txt'); "
            + "cat(irace::readConfigurationsFile('configurations.txt', p)$tau0)";
        (int code, string output, string errors) = Study.Execute(temp["my tuning/irace"], "Rscript", "-e", Read);
        Assert.True(code == 0, errors);
        Assert.EndsWith("1000", output);
    }

    [Fact]
    public void The_runner_gives_the_cost_that_solve_does_and_saves_it()
    {
        string instance = ToolRun.Case("studies/mine30.vrp");
        string[] arguments = ["1", "1", "7", instance, "beta=3.5", "tau0@e-9=250", "tree=off"];
        var folder = new TuningFolder(temp.Root);
        string cost = TargetRunner.Run("aco-mst:iterations=4", arguments, folder, CancellationToken.None);
        ToolRun solved = ToolRun.Of(
            "solve", instance, "--algorithm", "aco-mst", "--iterations", "4", "--seed", $"{(1L << 32) + 7}",
            "--beta", "3.5", "--tau0", "2.5e-7", "--no-tree", "--json");
        Assert.Equal(solved.Json.GetProperty("cost").GetDouble(), double.Parse(cost, CultureInfo.InvariantCulture));
        Assert.Equal(
            cost, TargetRunner.Run("aco-mst:iterations=4", arguments, folder, new CancellationToken(canceled: true)));
    }

    [Fact]
    public void A_budget_that_is_too_small_is_refused_in_iraces_words()
    {
        Assert.SkipUnless(HasIrace.Value, "irace is not installed.");
        (int code, _, string errors) = Study.Run([.. Tune, "--range", "beta", "--range", "q0", "--budget", "5"]);
        Assert.Equal(2, code);
        Assert.Contains("Raise --budget", errors);
    }

    [Theory]
    [InlineData("", "say what to tune")]
    [InlineData("--range speed=1..2", "there is no 'speed' to tune; aco-mst has ants")]
    [InlineData("--range beta=0..99", "beta must be from 0 to 20")]
    [InlineData("--range beta=3..1", "below the second")]
    [InlineData("--range beta=0..6:log", "start above 0")]
    [InlineData("--range beta=0...6", "FROM..TO")]
    [InlineData("--range ants=1.5..9", "whole number")]
    [InlineData("--range beta=2,2.0", "two different values")]
    [InlineData("--range branches=1..2", "list its values")]
    [InlineData("--range beta --range beta=1,2", "twice")]
    [InlineData("--range beta --algorithm aco-mst:beta=2", "there is no 'beta' to tune")]
    [InlineData("--range lambda --algorithm aco", "no effect")]
    [InlineData("--range beta --set bundled --test uniform-50", "among the instances to tune on")]
    public void A_mistake_is_refused_before_anything_is_written(string arguments, string cause)
    {
        ToolRun.Of([.. Tune, .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).AssertRefused(cause);
        Assert.False(Directory.Exists(temp["my tuning"]));
    }
}
