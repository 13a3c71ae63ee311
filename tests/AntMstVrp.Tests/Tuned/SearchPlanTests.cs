using AntMstVrp.Algorithms;
using AntMstVrp.Search;
using AntMstVrp.Solving;
using AntMstVrp.Tests.Colony;
using AntMstVrp.Tuned;
using static AntMstVrp.Tests.Tuned.TunedSolverTests;
using static AntMstVrp.Tuned.StageKind;

namespace AntMstVrp.Tests.Tuned;

public class SearchPlanTests
{
    [Fact]
    public void A_small_instance_gets_a_population()
    {
        SearchPlan plan = PlanFor("plain", customers: 100, routeLength: 5);
        AssertStages(plan, StageKind.Annealing, Crossover);
        Assert.Equal((38, 50, 0), (plan.Members, plan.Moves.SwapStar, plan.Moves.OrOpt));
    }

    [Fact]
    public void A_short_budget_gets_one_warm_anneal()
    {
        SearchPlan plan = PlanFor("plain", customers: 100, routeLength: 5, new() { Iterations = 10 });
        AssertStages(plan, StageKind.Annealing);
        Assert.Equal((1, false), (plan.Members, plan.Reheats));
    }

    [Fact]
    public void A_large_instance_is_searched_in_regions()
    {
        AssertStages(PlanFor("plain", customers: 1600, routeLength: 10), Regions);
        AssertStages(PlanFor("plain", customers: 1600, routeLength: 100), Regions, Polish);
    }

    [Theory]
    [InlineData(100, 10, true)]
    [InlineData(100, 60, false)]
    [InlineData(10, 10, false)]
    public void Regions_start_warm_only_where_large_demands_fill_short_routes(int large, int routeLength, bool isWarm)
    {
        double[] demands = [0, .. Enumerable.Range(0, 1600).Select(customer => customer % 10 == 0 ? large : 5)];
        var instance = Instance.FromCoordinates(demands.Select((_, x) => new Point(x, 0)), demands, 1000);
        SearchPlan plan = PlanFor(instance, routeLength);
        Assert.Equal((isWarm, isWarm), (plan.Moves.HasLongStrings, plan.StartTemperature < 0.7));
    }

    [Fact]
    public void One_tour_is_mostly_polished()
    {
        SearchPlan plan = PlanFor("one-route", customers: 100, routeLength: 100);
        Assert.Equal(new Stage(Polish, 0.9), plan.Stages[^1]);
        Assert.Equal((0, 10), (plan.Moves.SwapStar, plan.Moves.OrOpt));
    }

    [Fact]
    public void Windows_rule_out_whatever_prices_only_arcs()
    {
        SearchPlan plan = PlanFor("every-rule", customers: 100, routeLength: 50, missing: 10);
        AssertStages(plan, Completion, StageKind.Annealing, Crossover);
        Assert.Equal((0, 0, 15), (plan.Moves.SwapStar, plan.Moves.OrOpt, plan.Moves.VehicleChange));
    }

    [Fact]
    public void The_aims_come_in_their_order()
    {
        SearchPlan plan = PlanFor("plain", 100, 5, new() { Iterations = 25_000, FewestVehicles = true }, missing: 1);
        AssertStages(plan, BinPacking, Completion, FleetReduction, StageKind.Annealing, Crossover);
    }

    [Fact]
    public void A_run_explains_its_plan_once()
    {
        List<string> lines = [];
        var options = new SolveOptions { NoImprovement = 20, Explain = (label, text) => lines.Add($"{label}: {text}") };
        Solve(Samples.Make("duration", 30), options);
        Assert.Equal("Rules: capacity, duration limit", lines[0]);
        Assert.StartsWith("Steps: string removal, SWAP*", lines[1], StringComparison.Ordinal);
        Assert.Equal(["Stage 1: annealing of 1 solution, 100% of the budget"], lines[2..]);
    }

    [Fact]
    public void Every_parameter_works_at_the_ends_of_its_range_and_changes_some_run()
    {
        (Instance Instance, SolveOptions Options)[] runs =
        [
            (Samples.Make("plain", 110), new() { Iterations = 70, Tuned = new() { StepsPerAnneal = 10 } }),
            (Samples.Make("plain", 700), new() { Iterations = 40, Tuned = new() { RegionsAbove = 200 } }),
            (Samples.Make("one-route", 110), new() { Iterations = 70 }),
            (RichSamples.Make("no-clock", 110), new() { Iterations = 70 }),
            (Samples.Make("plain", 110), new() { Iterations = 900, Tuned = new() { MaxPopulation = 6, StepsPerAnneal = 10 } }),
            (Samples.Make("plain", 1600), new() { Iterations = 100 }),
        ];
        string[] usual = Array.ConvertAll(runs, run => Samples.Text(Solve(run.Instance, run.Options).Solution));
        foreach (Parameter parameter in AlgorithmTable.Of(Algorithm.Tuned).Parameters)
        {
            string[] ends = parameter.Domain switch
            {
                RealRange range => [RealRange.Format(range.Min), RealRange.Format(range.Max)],
                WholeRange range => [WholeRange.Format(range.Min), WholeRange.Format(range.Max)],
                _ => [],
            };
            bool Changes(int run) => ends.Any(end =>
                Samples.Text(Solve(runs[run].Instance, parameter.Set(runs[run].Options, end)).Solution) != usual[run]);
            Assert.True(ends.Length == 0 || Enumerable.Range(0, runs.Length).Any(Changes), parameter.Name);
        }
    }

    private static void AssertStages(SearchPlan plan, params StageKind[] kinds)
    {
        Assert.Equal(kinds, plan.Stages.Select(stage => stage.Kind));
        Assert.Equal(1, plan.Stages.Sum(stage => stage.Share), 1e-12);
    }

    private static SearchPlan PlanFor(
        string kind, int customers, int routeLength, SolveOptions options = null, int missing = 0) =>
        PlanFor(RichSamples.Make(kind, customers), routeLength, options, missing);

    private static SearchPlan PlanFor(Instance instance, int routeLength, SolveOptions options = null, int missing = 0)
    {
        options ??= new() { Iterations = 25_000 };
        var data = new ProblemData(instance, options);
        VehicleRoute[] start =
            [.. data.Customers().Skip(missing).Chunk(routeLength).Select(stops => new VehicleRoute(0, stops))];
        var monitor = new SearchMonitor(options, null, TestContext.Current.CancellationToken);
        return new(data, [start], isStartGood: false, Budget.For(monitor, 1, options.Iterations, double.PositiveInfinity));
    }
}
