using System.Numerics;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tests.Reports;

namespace AntMstVrp.Experiments.Tests.Statistics;

public class RankTests
{
    [Fact]
    public void The_rank_sum_test_agrees_with_dealing_out_every_way()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 60; trial++)
        {
            double[] values = [.. Enumerable.Range(0, random.Next(2, 12)).Select(_ => (double)random.Next(6))];
            int count = random.Next(1, values.Length);
            uint[] deals = [.. Enumerable.Range(0, 1 << values.Length).Select(deal => (uint)deal).Where(deal => BitOperations.PopCount(deal) == count)];
            int seen = Lead(values, (1u << count) - 1);

            RankSum test = RankSum.Test(values[..count], values[count..]);

            Assert.Equal((double)deals.Count(deal => Math.Abs(Lead(values, deal)) >= Math.Abs(seen)) / deals.Length, test.P, 12);
            Assert.Equal(seen < 0, test.FirstIsLower);
        }
    }

    [Fact]
    public void Large_samples_follow_the_normal_curve_of_U()
    {
        // Of the 900 pairs the first is higher in 24·25/2 = 300, against a mean of 450 and a variance of 900·61/12.
        double[] first = [.. Enumerable.Range(0, 30).Select(value => value + 0.5)], second = [.. Enumerable.Range(6, 30).Select(value => (double)value)];
        double z = (450 - 300 - 0.5) / Math.Sqrt(900 * 61 / 12.0);
        Assert.Equal(MathNet.Numerics.SpecialFunctions.Erfc(z / Math.Sqrt(2)), RankSum.Test(first, second).P, 10);
    }

    [Theory]
    [InlineData(1, 4)]
    [InlineData(6, 5)]
    [InlineData(19, 6)]
    public void The_runs_needed_are_those_whose_clean_split_survives_the_correction(int instances, int runs) =>
        Assert.Equal(runs, InstanceTest.RunsNeeded(instances));

    [Fact]
    public void Friedmans_test_agrees_with_the_formula_for_ties()
    {
        // Rank sums 5.5, 7.5 and 11 give 12·207.5/48 − 48 = 3.875; one tied pair divides it by 1 − 6/96.
        Friedman test = Friedman.Test([[1, 2, 3], [10, 30, 20], [5, 5, 9], [2, 1, 7]]);
        Assert.Equal([5.5 / 4, 7.5 / 4, 11.0 / 4], test.MeanRanks);
        Assert.Equal(3.875 / (1 - 6.0 / 96), test.ChiSquared, 12);
        Assert.Equal(Math.Exp(-test.ChiSquared / 2), test.P, 10);
        Assert.Equal(1, Friedman.Test([[4, 4, 4]]).P);
    }

    [Fact]
    public void Main_effects_recover_the_terms_that_made_the_costs()
    {
        // The tree takes off 2, the weights add 1, and together they add 0.5 more.
        double[] costs = [109.5, 108, 111, 110];
        Assert.Equal(
            [("tree", "off to on", -1.75), ("weights", "off to on", 1.25), ("tree x weights", "interaction", 0.25)],
            Effects(["on on", "on off", "off on", "off off"], costs).Select(effect => (effect.Setting, effect.Change, effect.Gaps.Sample.Mean)));
    }

    [Theory]
    [InlineData("on on", "off off")]
    [InlineData("on on", "on off", "off off")]
    [InlineData("on on", "on off", "off off", "off off again")]
    public void Settings_that_are_not_fully_crossed_have_no_main_effects(params string[] labels) => Assert.Empty(Effects(labels, [101, 102, 103, 104]));

    private static IReadOnlyList<Effect> Effects(string[] labels, double[] costs) => new Analysis(
        MadeUp.Experiment(MadeUp.Instances(3), labels, 1, (instance, variant, _) => costs[variant] + instance).With(variant => variant with
        {
            Parameters = new OrderedDictionary<string, string> { ["tree"] = variant.Label.Split(' ')[0], ["weights"] = variant.Label.Split(' ')[1] },
        })).Effects;

    /// <summary>How many more of the pairs across the two hands the first wins than loses.</summary>
    private static int Lead(double[] values, uint firstHand) => (
        from a in values.Index()
        from b in values.Index()
        where (firstHand >> a.Index & 1) == 1 && (firstHand >> b.Index & 1) == 0
        select Math.Sign(a.Item - b.Item)).Sum();
}
