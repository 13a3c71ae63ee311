using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Tests.Reports;

public class ConclusionTests
{
    [Theory]
    [InlineData(1, "x is better than y")]
    [InlineData(-1, "y is better than x")]
    public void A_clean_sweep_of_six_instances_names_the_winner(int step, string start) => Assert.Equal(
        start + ": it wins on 6 of 6 instances, with a difference in mean gap of -1.00 points (95% interval -1.00 to -1.00, p = 0.0312).",
        Verdict(MadeUp.Experiment(MadeUp.Instances(6), ["x", "y"], 2, (_, variant, run) => 105 + run + step * variant)));

    [Fact]
    public void Five_instances_are_too_few_and_the_verdict_says_so()
    {
        string verdict = Verdict(MadeUp.Experiment(MadeUp.Instances(5), ["x", "y"], 1, (_, variant, _) => 105 + variant));
        Assert.StartsWith("There is no detectable difference", verdict, StringComparison.Ordinal);
        Assert.Contains("at least 6 instances", verdict, StringComparison.Ordinal);
    }

    [Fact]
    public void Costs_that_differ_only_in_their_last_bit_tie() => Assert.EndsWith(
        "they tie on every instance.",
        Verdict(MadeUp.Experiment(MadeUp.Instances(20), ["x", "y"], 1, (_, variant, _) => variant == 0 ? 105 : Math.BitIncrement(105.0))),
        StringComparison.Ordinal);

    [Fact]
    public void Holm_takes_back_what_three_tests_on_six_instances_cannot_show()
    {
        var analysis = new Analysis(MadeUp.Experiment(MadeUp.Instances(6), ["x", "y", "z"], 1, (_, variant, _) => 105 + variant));
        Assert.Equal(3, analysis.Pairs.Count);
        Assert.All(analysis.Pairs, pair => Assert.Equal((2 / 64.0, 6 / 64.0, null), (pair.Test.P, pair.CorrectedP, pair.Winner)));
    }

    [Fact]
    public void A_field_has_a_leader_and_its_equals() => Assert.Equal(
        "y has the lowest mean gap, 1.00%; after Holm's correction it is better than x, and shows no detectable difference from z.",
        Verdict(MadeUp.Experiment(MadeUp.Instances(10), ["x", "y", "z"], 1, (_, variant, _) => variant == 0 ? 107 : 101)));

    [Fact]
    public void A_variant_does_not_lead_by_failing_on_hard_instances()
    {
        string verdict = Verdict(MadeUp.Experiment(MadeUp.Instances(2), ["x", "y", "z"], 1,
            (instance, variant, _) => instance == 0 ? 101 + variant : variant == 0 ? MadeUp.Crash : 150));
        Assert.StartsWith("y has the lowest mean gap of those that solved the most", verdict, StringComparison.Ordinal);
        Assert.Contains("Of 6 planned runs, 1 failed (crash: 1)", verdict, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_known_cost_gaps_count_from_the_best_run()
    {
        var analysis = new Analysis(MadeUp.Experiment([MadeUp.Instance("a", null)], ["x", "y"], 2, (_, variant, run) => 200 + 10 * variant + 4 * run));
        Assert.Equal([1, 6], analysis.Contenders.Select(contender => Math.Round(contender.MeanGap.Value, 9)));
    }

    private static string Verdict(Experiment experiment) => Conclusion.Of(new Analysis(experiment));
}
