using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Tests.Reports;

public class ClaimsTests
{
    private const string NotTested = "not tested by this run";

    [Theory]
    [InlineData(true, 7, 0, "impossible")]
    [InlineData(true, 3, 0, "impossible")]
    [InlineData(true, 2, 0, NotTested)]
    [InlineData(true, 7, 5, NotTested)]
    [InlineData(false, 7, 5, "holds")]
    [InlineData(false, 7, 4, "does not hold")]
    [InlineData(false, 6, 4, NotTested)]
    public void The_claim_of_five_records_follows_the_runs_and_the_references(bool proven, int instances, int records, string verdict)
    {
        Experiment experiment = Reproduce(Christofides(proven ? ReferenceKind.Optimum : ReferenceKind.BestKnown)[..instances], ["aco-mst"], (instance, _, _) => instance < records ? 99 : 104);
        Assert.Equal((verdict, NotTested), (Claim(experiment, 1).Verdict, Claim(experiment, 2).Verdict));
    }

    [Fact]
    public void The_bundled_set_says_that_it_cannot_test_the_first_three()
    {
        Experiment experiment = Reproduce([MadeUp.Instance("b", 100, "bundled", ReferenceKind.OurBest)], ["aco-mst"], (_, _, _) => 90);
        Assert.All([1, 2, 3], number => Assert.Matches($"^The bundled set cannot test.*{NotTested}$", $"{Claim(experiment, number).Measured} {Claim(experiment, number).Verdict}"));
    }

    [Theory]
    [InlineData(0.7, 0.8, 0.4, "holds")]
    [InlineData(0.2, 0.8, 0.4, "holds in part")]
    [InlineData(0.45, 0.45, 0.1, "does not hold")]
    [InlineData(0.7, 0.8, 0.9, "does not hold")]
    public void Branch_mates_must_be_likely_and_likelier_than_without_a_tree(double first, double last, double sectors, string verdict)
    {
        var evidence = new Evidence
        {
            Classical = new Dictionary<string, ClassicalResult> { ["savings"] = new(105, 2) },
            Phases = new Dictionary<string, double>(),
            Branches = [],
            Mates = new(100, 0.1, new Dictionary<string, MateShares> { ["subtree"] = new(3, first, 0.1, sectors), ["learnt"] = new(9, last, 0.1, sectors) }),
        };
        Experiment experiment = Reproduce(Christofides(), ["aco-mst"], (instance, _, _) => 103 + instance).With(run: run => run with { Evidence = evidence });
        Assert.Equal(verdict, Claim(experiment, 4).Verdict);
        Assert.EndsWith("beats savings on 2 of 7.", Claim(experiment, 3).Measured, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(7, 1, 4, "holds")]
    [InlineData(7, 0, 4, "holds in part")]
    [InlineData(7, 1, 1, "holds in part")]
    [InlineData(7, -1, 2, "does not hold")]
    [InlineData(5, 1, 4, NotTested)]
    public void The_tree_must_win_on_both_cost_and_time(int instances, double extraCost, double seconds, string verdict)
    {
        Experiment experiment = Reproduce(Christofides()[..instances], ["aco-mst", "aco"], (_, variant, _) => 105 + variant * extraCost)
            .With(run: run => run.Variant == "aco" ? run with { Seconds = seconds } : run);
        Assert.Equal(verdict, Claim(experiment, 5).Verdict);
        Assert.Contains($"takes {Numbers.Fixed(2 / seconds, 2)} times as long", Claim(experiment, 5).Measured, StringComparison.Ordinal);
    }

    [Fact]
    public void Apparent_records_explain_and_do_not_change_the_verdict()
    {
        Experiment experiment = Reproduce(Christofides(), ["aco-mst", "cut"], (_, variant, run) => 104 + variant + run).With(
            variant => variant.Label == "cut" ? variant with { Role = SolverRole.Reading, Parameters = new Dictionary<string, string> { ["distances"] = "truncate" } } : variant,
            run => run.Variant == "cut" ? run with { ApparentCost = (run.Instance == "CMT1" ? 103 : 100) - run.Run } : run);

        string csv = CsvWriter.Write(ReadingTables.Summary(new Reproduction(new Analysis(experiment))));

        // The second run seems the best, and its routes really cost 106.
        Assert.Matches(@"\ntruncate,subtree,no,-1\.0714\d+,-1\.5714\d+,6,5\.5,6,", csv);
        Assert.Equal("impossible", Claim(experiment, 1).Verdict);
        Assert.Contains("up to 6 apparent records, a possible explanation", Claim(experiment, 1).Measured, StringComparison.Ordinal);
    }

    private static PlanInstance[] Christofides(ReferenceKind kind = ReferenceKind.Optimum) =>
        [.. Catalogue.Set("christofides").Select(name => MadeUp.Instance(name, 100, "CMT", kind))];

    private static Experiment Reproduce(PlanInstance[] instances, string[] labels, Func<int, int, int, double> cost) =>
        MadeUp.Experiment(instances, labels, 2, cost, ExperimentKind.Reproduce);

    private static (string Measured, string Verdict) Claim(Experiment experiment, int number)
    {
        var reproduction = new Reproduction(new Analysis(experiment));
        Table claims = ClaimsTable.Of(reproduction, MateSummary.Of(reproduction));
        return (claims.Columns[2].Cells[number - 1].Text, claims.Columns[3].Cells[number - 1].Text);
    }
}
