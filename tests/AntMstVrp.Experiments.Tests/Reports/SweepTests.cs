using System.Globalization;
using System.Xml.Linq;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;
using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Tests.Reports;

public sealed class SweepTests : IDisposable
{
    private const string Betas = "beta=0,1,2,3,4,5,6,7,8,9", Q0s = "q0=0,0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8,0.9";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("lambda")]
    [InlineData("gamma")]
    [InlineData("delta")]
    public void A_variant_that_the_parameter_does_not_affect_runs_once(string name) => Assert.Equal(
        [$"aco-mst:{name}=1", $"aco-mst:{name}=2", "aco"],
        Variants("aco-mst,aco", $"{name}=1,2").Select(variant => variant.Label));

    [Fact]
    public void A_swept_switch_decides_where_another_parameter_applies() => Assert.Equal(
        ["aco-mst:gamma=1:weights=on", "aco-mst:weights=off", "aco-mst:gamma=2:weights=on"],
        Variants("aco-mst", "gamma=1,2", "weights=on,off").Select(variant => variant.Label));

    [Theory]
    [InlineData("aco", "lambda=1,2", "has no effect")]
    [InlineData("aco", "lambda=1,-2", "lambda must be")]
    [InlineData("aco-mst", "lambda=1,1", "the same solver twice")]
    public void A_sweep_that_can_show_nothing_is_refused(string algorithms, string sweep, string expected)
    {
        ArgumentException error = Assert.ThrowsAny<ArgumentException>(() => Variants(algorithms, sweep));
        Assert.Contains(expected, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_variant_that_ran_once_counts_for_every_point_that_it_stands_for()
    {
        // Only the weights matter. Without the tree and them, one variant stands for three values of lambda.
        Experiment experiment = Made(
            Variants("aco-mst", "tree=on,off", "weights=on,off", "lambda=1,2,3"), instances: 1,
            (_, variant) => variant.Parameters["weights"] == "on" ? 101 : 105);
        Assert.Equal(
            [("weights", 4), ("tree", 0), ("lambda", 0)],
            new Analysis(experiment).ParameterEffects.Select(effect => (effect.Parameter, Math.Round(effect.Range, 9))));
    }

    [Fact]
    public void A_parameters_effect_is_tested_as_friedman_test_in_R_does()
    {
        double[][] gaps = [[3, 2, 5], [4, 1, 6], [2, 3, 7], [5, 4, 4.5]];
        Experiment experiment = Made(
            Variants("aco", "beta=0,1,2"), gaps.Length,
            (instance, variant) => 100 + gaps[instance][(int)Value(variant, "beta")]);
        ParameterEffect effect = Assert.Single(new Analysis(experiment).ParameterEffects);
        Assert.Equal([("1", 2.5), ("0", 3.5), ("2", 5.625)], effect.Values);
        Assert.Equal(0.105399224562, effect.P, tolerance: 1e-10);
    }

    [Fact]
    public void A_grid_of_a_hundred_points_fits_a_screen_and_is_tested_against_the_defaults()
    {
        Experiment experiment = Made(Variants("aco-mst", Betas, Q0s), instances: 12, (instance, variant) =>
            101 + (1 + 0.01 * instance) * (Math.Abs(Value(variant, "beta") - 7) + Value(variant, "q0") / 10));
        using var terminal = new StringWriter();
        var grouped = new Experiment(experiment.Plan with { By = ["size"] }, experiment.Records);
        Report.Write(grouped, folder.Root, terminal, cancellation: TestContext.Current.CancellationToken);

        Assert.InRange(terminal.ToString().Count('\n'), 20, 70);
        Assert.Matches(@"1 +beta=7 q0=0 +1\.00", terminal.ToString());
        Assert.Matches(@"beta +7 +1\.05 +0 +8\.43", terminal.ToString());
        string[] pairs = File.ReadAllLines(folder["comparison-pairs.csv"])[1..];
        Assert.Equal(99, pairs.Length);
        Assert.All(pairs, line => Assert.Equal("aco-mst:beta=2:q0=0.5", line.Split(',')[1]));
        string verdict = Conclusion.Of(new Analysis(experiment));
        Assert.Contains("75 variants are better than it, 24 are worse", verdict, StringComparison.Ordinal);

        Assert.Subset(Texts("heat-aco-mst-beta-q0").ToHashSet(), new HashSet<string> { "1.00", "8.48" });
        Assert.Equal(6, Texts("gap-by-iteration").Count(text => text.StartsWith("beta=", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_baseline_of_many_is_the_variant_nearest_to_the_defaults() => Assert.Equal(
        "aco:ants=1:beta=2:q0=0",
        new Analysis(Made(Variants("aco:ants=1", Betas, "q0=0,1"), instances: 1, (_, _) => 101)).Baseline.Label);

    [Fact]
    public void Differences_on_single_instances_are_counted_among_many_variants()
    {
        string[] labels = [.. Enumerable.Range(0, 11).Select(index => $"v{index}")];
        Experiment experiment =
            MadeUp.Experiment(MadeUp.Instances(1), labels, 5, (_, variant, run) => (variant < 8 ? 110 : 120) + run);
        Assert.Contains("Of the last, 3 differ", Conclusion.Of(new Analysis(experiment)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_cancelled_report_stops_and_writes_no_page()
    {
        Experiment experiment = Made(Variants("aco", Betas, "q0=0,1"), instances: 2, (_, _) => 101);
        var cancelled = new CancellationToken(canceled: true);
        Assert.ThrowsAny<OperationCanceledException>(() => new Analysis(experiment, cancelled).Pairs);
        Assert.ThrowsAny<OperationCanceledException>(
            () => Report.Write(experiment, folder.Root, TextWriter.Null, cancellation: cancelled));
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void Runs_csv_has_one_header_a_row_for_each_run_and_a_column_for_each_parameter()
    {
        Experiment experiment = MadeUp
            .Experiment(MadeUp.Instances(1), ["x"], 1001, (_, _, run) => run == 1000 ? MadeUp.Crash : 102)
            .With(each => each with { SweptFrom = "peer", Swept = new Dictionary<string, string> { ["mu"] = "-1" } });
        using var text = new StringWriter();
        RunsCsv.Write(new Analysis(experiment), text, CancellationToken.None);

        string[][] rows = [.. text.ToString().TrimEnd().Split('\n').Select(line => line.Split(','))];
        string[] keys = ["instance", "solver", "seed", "status", "cost", "gap_percent", "mu"];
        IEnumerable<string> Fields(string[] row) => keys.Select(key => row[Array.IndexOf(rows[0], key)]);
        Assert.Equal(1 + 1001, rows.Length);
        Assert.Equal(["i0", "peer", "1", "ok", "102", "2", "-1"], Fields(rows[1]));
        Assert.Equal(["i0", "peer", "1001", "crash", "", "", "-1"], Fields(rows[^1]));
    }

    private static Variant[] Variants(string algorithms, params string[] sweeps)
    {
        VariantSpec[] specs = [.. VariantSpec.ParseList(algorithms, new Limits())];
        return [.. SolverFactory.Of(specs, [], ParameterSweep.Parse(sweeps), 1).Select(each => each.Variant)];
    }

    private static Experiment Made(Variant[] variants, int instances, Func<int, Variant, double> cost) => MadeUp
        .Experiment(
            MadeUp.Instances(instances), [.. variants.Select(variant => variant.Label)], 1,
            (instance, variant, _) => cost(instance, variants[variant]))
        .With(made => variants.Single(variant => variant.Label == made.Label));

    private static double Value(Variant variant, string name) =>
        double.Parse(variant.Parameters[name], CultureInfo.InvariantCulture);

    private IEnumerable<string> Texts(string chart) =>
        from element in XElement.Load(folder[$"charts/{chart}.svg"]).Elements()
        where element.Name.LocalName == "text"
        select element.Value;
}
