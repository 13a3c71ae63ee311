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

    // Of eight instances, five sevenths round up to six, and six twelfths are four.
    [Theory]
    [InlineData(3, "does not hold", "does not hold")]
    [InlineData(5, "does not hold", "holds")]
    [InlineData(6, "holds", "holds")]
    public void Other_instances_need_the_papers_share_of_records(int records, string first, string second)
    {
        PlanInstance[] bundled =
            [.. Enumerable.Range(0, 8).Select(index => MadeUp.Instance($"b{index}", 100, "bundled", ReferenceKind.OurBest))];
        Experiment experiment = Reproduce(bundled, ["aco-mst"], (instance, _, _) => instance < records ? 99 : 104);
        Assert.Equal((first, second), (Claim(experiment, 1).Verdict, Claim(experiment, 2).Verdict));
        Assert.Contains("These are not the paper's instances", Claim(experiment, 1).Measured, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_a_known_cost_there_is_no_record_to_test()
    {
        Experiment experiment = Reproduce([MadeUp.Instance("own", reference: null)], ["aco-mst"], (_, _, _) => 90);
        Assert.Equal(("No instance of this experiment has a known cost to beat.", NotTested), Claim(experiment, 1));
    }

    [Theory]
    [InlineData(4, 6, "holds", "2 of 2 methods", "genetic, on 6 of 7")]
    [InlineData(4, 3, "holds in part", "1 of 2 methods", "tabu, on 4 of 7")]
    [InlineData(3, 0, "does not hold", "0 of 2 methods", "tabu, on 3 of 7")]
    public void The_colony_must_beat_each_metaheuristic_on_most_instances(
        int overTabu, int overGenetic, string verdict, string beaten, string atBest)
    {
        int[] wins = [0, overTabu, overGenetic];
        string[] labels = ["aco-mst", "tabu:iterations=9", "genetic:iterations=9"];
        Experiment experiment = Reproduce(Christofides(), labels, Cost).With(
            variant => variant with { Role = variant.Role ?? SolverRole.Metaheuristic },
            run => run with { CpuSeconds = 2 + Array.IndexOf(labels, run.Variant) });

        string expected = $"The colony beats {beaten} on most instances, given 1.5 to 2.0 times its CPU time. "
            + $"It does best against {atBest}.";
        Assert.Equal((expected, verdict), Claim(experiment, 3));

        // Where the colony does not win it ties, which is no win.
        double Cost(int instance, int variant, int run) => instance < wins[variant] ? 106 : 105;
    }

    [Theory]
    [InlineData(4, "too few runs for a test on a single instance to succeed, which takes 6")]
    [InlineData(6, "7 of 7 instances are significantly better")]
    public void Single_instances_are_counted_only_when_their_tests_can_succeed(int runs, string expected)
    {
        Experiment experiment = MadeUp.Experiment(
            Christofides(), ["aco-mst", "aco"], runs, (_, variant, run) => 101 + 10 * variant + run, ExperimentKind.Reproduce);
        Assert.Contains(expected, Claim(experiment, 5).Measured, StringComparison.Ordinal);
    }

    [Fact]
    public void Table_2_sets_published_costs_apart_and_names_their_source()
    {
        Experiment experiment = Reproduce(Christofides()[1..3], ["aco-mst"], (_, _, _) => 836);
        Contents contents = PaperContents.Of(new Reproduction(new Analysis(experiment)));
        string table = contents.Files.Single(file => file.Name == "table2.md").Text;
        Assert.Contains(@"| \[835.26, 870.80\] |", table, StringComparison.Ordinal);
        Assert.Contains(
            @"| Osman, annealing | \[838.62\] | \[829.18\] | 1/2 | Gendreau et al. 2002, Table 6.1 |",
            table, StringComparison.Ordinal);
        Assert.Contains("Toth and Vigo (eds.), The Vehicle Routing Problem", table, StringComparison.Ordinal);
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
        Assert.Contains("up to 6 apparent records", Claim(experiment, 1).Measured, StringComparison.Ordinal);
    }

    private static PlanInstance[] Christofides(ReferenceKind kind = ReferenceKind.Optimum) =>
        [.. Catalogue.Set("christofides").Select(name => MadeUp.Instance(name, 100, "CMT", kind))];

    private static Experiment Reproduce(PlanInstance[] instances, string[] labels, Func<int, int, int, double> cost) =>
        MadeUp.Experiment(instances, labels, 2, cost, ExperimentKind.Reproduce);

    private static (string Measured, string Verdict) Claim(Experiment experiment, int number)
    {
        Claim claim = Claims.Of(new Reproduction(new Analysis(experiment)))[number - 1];
        return (claim.Measured, claim.Verdict);
    }
}
