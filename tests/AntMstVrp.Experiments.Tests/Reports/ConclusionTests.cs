using AntMstVrp.Experiments.Plans;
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
    public void No_detectable_difference_comes_with_how_large_a_one_could_have_been_missed()
    {
        // The differences are ±1, so their standard deviation is 1.07. R needs 1.27 of those for 8 instances.
        Assert.Matches(
            @"; a true difference of up to 1\.3\d points could have been missed\.$",
            Verdict(MadeUp.Experiment(MadeUp.Instances(8), ["x", "y"], 1, (at, variant, _) => 105 + (at + variant) % 2)));

        // Here it is 0.53 among the runs, and R needs 1.40 of those for 10 runs each.
        Assert.Matches(
            @"on a single instance a true difference of up to 0\.7\d points could have been missed\.$",
            Verdict(MadeUp.Experiment(MadeUp.Instances(1), ["x", "y"], 10,
                (_, variant, run) => 105 + run % 2 + 0.01 * variant)));
    }

    [Fact]
    public void A_tie_on_too_few_instances_shows_nothing() => Assert.EndsWith(
        "so one of any size could have been missed.",
        Verdict(MadeUp.Experiment(MadeUp.Instances(2), ["x", "y"], 1, (_, _, _) => 105)), StringComparison.Ordinal);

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
        Assert.Each(analysis.Pairs, pair => Assert.Equal((2 / 64.0, 6 / 64.0, null), (pair.Gaps.Test.P, pair.Gaps.CorrectedP, pair.Winner)));
    }

    [Fact]
    public void A_field_has_a_leader_and_its_equals() => Assert.Equal(
        "y has the lowest mean gap, 1.00%; after Holm's correction it is better than x, "
            + "and shows no detectable difference from z; the mean gaps are equal on every instance.",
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
        Assert.Equal([1, 6], analysis.Summaries.Select(summary => Math.Round(summary.MeanGap.Value, 9)));
    }

    [Fact]
    public void Differences_that_cancel_over_instances_are_still_reported()
    {
        // x is better on i0 and i1, worse on i2 and i3, and the same on the rest.
        int[] lead = [5, 5, -5, -5, 0, 0];
        string verdict = Verdict(MadeUp.Experiment(MadeUp.Instances(6), ["x", "y"], 10, (instance, variant, run) => 110 + 0.1 * run + variant * lead[instance]));
        Assert.StartsWith(
            "Tested one by one, with Holm's correction, 4 of 6 instances show a significant difference: x is better on 2 (i0 and i1), "
            + "and y is better on 2 (i2 and i3). Over all instances neither is detectably better",
            verdict, StringComparison.Ordinal);
    }

    [Fact]
    public void One_instance_in_many_must_survive_the_correction()
    {
        // Four runs all below four others give p = 2/70, which is significant alone and not among six.
        Pair PairOn(int instances) => new Analysis(MadeUp.Experiment(MadeUp.Instances(instances), ["x", "y"], 4,
            (instance, variant, run) => 110 + run + (instance == 0 ? 10 * variant : 0))).Pairs[0];
        Assert.Equal((1, 0), (PairOn(1).Differing, PairOn(6).Differing));
        Assert.Equal(12 / 70.0, PairOn(6).Instances[0].CorrectedP, 12);
    }

    [Fact]
    public void A_baseline_is_the_only_variant_tested_against_so_fewer_instances_do()
    {
        Experiment all = MadeUp.Experiment(MadeUp.Instances(7), ["x", "y", "z", "w"], 1, (_, variant, _) => 105 + variant);
        var against = new Experiment(all.Plan with { Baseline = "y" }, all.Records);
        Assert.Equal([("x", "y"), ("z", "y"), ("w", "y")], new Analysis(against).Pairs.Select(pair => (pair.First.Label, pair.Second.Label)));
        Assert.Equal(
            "The baseline, y, has a mean gap of 6.00%; after Holm's correction it is better than w and z, and is worse than x.", Verdict(against));
        Assert.Each(new Analysis(all).Pairs, pair => Assert.Null(pair.Winner));
    }

    [Fact]
    public void A_cost_below_a_proven_optimum_is_in_the_verdict_and_one_below_a_best_known_is_not()
    {
        string On(ReferenceKind kind) => Verdict(MadeUp.Experiment([MadeUp.Instance("a", kind: kind)], ["x", "y"], 2, (_, _, run) => run == 0 ? 99.9 : 120));
        Assert.Contains("Warning: a cost is below the proven optimum on a", On(ReferenceKind.Optimum), StringComparison.Ordinal);
        Assert.DoesNotContain("Warning", On(ReferenceKind.BestKnown), StringComparison.Ordinal);
    }

    private static string Verdict(Experiment experiment) => Conclusion.Of(new Analysis(experiment));
}
