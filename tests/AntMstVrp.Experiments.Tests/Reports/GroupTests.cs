using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Tests.Reports;

/// <summary>The expected statistics are from R 4.2.2.</summary>
public class GroupTests
{
    [Fact]
    public void Kruskal_wallis_allows_for_ties_as_kruskal_test_does() => Assert.Equal(
        0.0240594787453,
        KruskalWallis.P([[1.2, -0.4, 0.3, 2.2, 0.3], [-1.1, -0.4, -2.5, 0.1], [], [-3, -1.7, -2.5, -0.9, 0.3, -4]]).Value,
        tolerance: 1e-10);

    [Fact]
    public void Each_group_has_its_interval_and_its_corrected_p()
    {
        double[] differences = [0.5, -0.6, 1.3, 0.8, -0.2, 0.9, 0.4, -1, -1.5, -0.7, -2.1, -0.3, -1.1, -0.9, -1.8, 0.2];
        Analysis analysis = Duel(differences, instance => instance < 8 ? 50 : 500, "size");
        Breakdown breakdown = Assert.Single(analysis.Breakdowns);
        GroupDifference[] groups = [.. breakdown.ByPair[analysis.Pairs[0]]];

        // p.adjust of wilcox.test on each group; t.test; kruskal.test
        Assert.Equal(
            [("50", 0.4609375, null), ("500", 0.03125, "x")],
            groups.Select(each => (each.Group.Name, each.Gaps.CorrectedP, each.Winner?.Label)));
        Assert.Equal(-1.66754845377, groups[1].Gaps.Sample.ConfidenceInterval().Low, tolerance: 1e-8);
        Assert.Equal(0.00865154153395, breakdown.Homogeneity(analysis.Pairs[0]).Value, tolerance: 1e-10);
        Assert.Contains(
            "By size, x is better in the group 500; there is no detectable difference in the group 50 (a true difference",
            Conclusion.Of(analysis), StringComparison.Ordinal);
    }

    [Fact]
    public void The_verdict_says_unasked_that_the_difference_goes_with_size()
    {
        double[] differences = [1.2, -0.4, 0.3, 0.3, -1.1, 0.1, -2.5, -0.4, -0.9, -3, -1.7, -2.5];
        int[] sizes = [50, 100, 200, 500];
        Analysis analysis = Duel(differences, instance => sizes[instance / 3]);

        // cor(method = "spearman"), and 2 * pnorm(-abs(rho) * sqrt(11))
        SizeTrend trend = Assert.Single(analysis.Trends);
        Assert.Equal(-0.824821071363, trend.Correlation, tolerance: 1e-10);
        Assert.Equal(0.00622624992369, trend.P, tolerance: 1e-10);
        Assert.Contains(
            "larger instances favour x: x less y is 0.37 points at 50 customers and -2.40 at 500",
            Conclusion.Of(analysis), StringComparison.Ordinal);
        Assert.Contains("chart-difference-by-size", Report.Page(analysis.Experiment), StringComparison.Ordinal);

        Analysis shuffled = Duel(differences, instance => sizes[instance % 4]);
        Assert.DoesNotContain("with size", Conclusion.Of(shuffled), StringComparison.Ordinal);
        Assert.DoesNotContain("chart-difference-by-size", Report.Page(shuffled.Experiment), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(new[] { 100, 50, 100, 50 }, "50|100")]
    [InlineData(new[] { 1000, 100, 101, 75, 199, 5 }, "1 to 5|51 to 100|101 to 200|501 to 1000")]
    public void Sizes_that_repeat_are_groups_and_others_fall_into_round_ranges(int[] sizes, string expected)
    {
        PlanInstance[] instances = [.. sizes.Select(size => MadeUp.Instance("a") with { Customers = size })];
        Assert.Equal(expected.Split('|'), Grouping.Size.Groups(instances).Select(group => group.Name));
    }

    [Fact]
    public void Instances_without_features_are_a_group_called_unknown()
    {
        Analysis analysis = Duel([1, 2], _ => 50, "route-size", "layout", "depot", "set");
        Assert.Equal(
            ["unknown", "unknown", "unknown", "own"],
            analysis.Breakdowns.Select(each => each.ByPair[analysis.Pairs[0]].Single().Group.Name));
    }

    private static Analysis Duel(double[] differences, Func<int, int> sizeOf, params string[] by)
    {
        IEnumerable<PlanInstance> instances =
            MadeUp.Instances(differences.Length).Select((each, index) => each with { Customers = sizeOf(index) });
        Experiment made = MadeUp.Experiment(
            [.. instances], ["x", "y"], 1, (instance, variant, _) => 110 + (variant == 0 ? differences[instance] : 0));
        return new(new Experiment(made.Plan with { By = by }, made.Records));
    }
}
