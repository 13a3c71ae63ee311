using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;

namespace AntMstVrp.Experiments.Tests.Paper;

public class PaperTests
{
    private static readonly VariantSpec Colony = VariantSpec.Parse("aco-mst", new Limits { Iterations = 12 });

    private static readonly LoadedInstance Fifty = LoadedInstance.Load(["uniform-50"], new InstanceStore(), new ReadOptions(), CancellationToken.None)[0];

    [Fact]
    public void The_share_of_mates_is_that_of_counting_every_pair()
    {
        var random = new Random(1);
        int[] branches = [.. Enumerable.Range(0, 51).Select(_ => random.Next(7))], routes = [.. Enumerable.Range(0, 51).Select(_ => random.Next(4))];
        (int A, int B)[] pairs = [.. from a in Enumerable.Range(1, 50) from b in Enumerable.Range(1, a - 1) select (a, b)];
        double Share(IEnumerable<(int A, int B)> some) => some.Average(pair => routes[pair.A] == routes[pair.B] ? 1 : 0);

        var mates = new BranchMates(Fifty.Instance, new Solution(Enumerable.Range(1, 50).GroupBy(customer => routes[customer])));

        Assert.Equal(Share(pairs.Where(pair => branches[pair.A] == branches[pair.B])), mates.Of(branches).Branches, 6);
        Assert.Equal(Share(pairs), mates.Chance, 12);
    }

    [Fact]
    public void The_controls_see_the_sizes_of_the_branches_and_nothing_else()
    {
        // Two routes, each on a ray of its own. Sectors that start halfway along a ray mix them, in two of the four
        // draws.
        Point[] places = [new(0, 0), new(10, 1), new(11, 1), new(-10, 1), new(-11, 1)];
        var mates = new BranchMates(Instance.FromCoordinates(places, [0, 1, 1, 1, 1], 2), new Solution([[1, 2], [3, 4]]));
        Assert.Equal(new MateShares(2, Branches: 1, Clusters: 1, Sectors: 0.5), mates.Of([0, 0, 0, 1, 1]));
        Assert.Equal(new MateShares(2, Branches: 0, Clusters: 1, Sectors: 0.5), mates.Of([0, 0, 1, 0, 1]));
        Assert.Null(mates.Of([0, 0, 1, 2, 3]));
    }

    [Fact]
    public void Watching_a_run_changes_no_route_and_only_that_run_has_evidence()
    {
        var solver = new BuiltInSolver(Colony);
        var observed = new ObservedColony(solver, watchedSeed: 2);
        RunRecord run = observed.Run(Fifty, 2, CancellationToken.None);
        Assert.Equal(solver.Run(Fifty, 2, CancellationToken.None).Routes, run.Routes);
        Assert.Null(observed.Run(Fifty, 1, CancellationToken.None).Evidence);

        Evidence evidence = run.Evidence;
        Assert.Equal(Fifty.Entry.Reference.Cost, evidence.Mates.SolutionCost);
        Assert.Equal((1, 12), (evidence.Branches[0].Iteration, evidence.Branches[^1].Iteration));
        Assert.Equal(evidence.Mates.Trees["subtree"].Groups, evidence.Branches[0].Count);
        Assert.Equal(evidence.Mates.Trees[MateTest.Learnt].Groups, evidence.Branches[^1].Count);
    }

    [Fact]
    public void The_trees_of_parts_are_not_taken_for_the_instances()
    {
        var solver = new BuiltInSolver(Colony.With("decompose", "sectors"));
        Evidence evidence = new ObservedColony(solver, watchedSeed: 1).Run(Fifty, 1, CancellationToken.None).Evidence;
        Assert.Empty(evidence.Branches);
        Assert.DoesNotContain(MateTest.Learnt, evidence.Mates.Trees.Keys);
    }

    [Fact]
    public void The_warm_up_reaches_every_part_of_the_page()
    {
        string page = WarmUp.Run();
        Assert.All(["claims", "branches", "phases", "chart-branch-count", "chart-routes-uniform-50"], id => Assert.Contains($"id=\"{id}\"", page, StringComparison.Ordinal));
    }

    [Fact]
    public void A_reading_logs_the_cost_that_it_saw_and_the_true_cost_of_the_same_routes()
    {
        Reading[] readings = [.. Reading.Beside(Colony, timedThreads: 1)];
        Assert.Equal(11, readings.DistinctBy(reading => reading.Variant.Label).Count());
        LoadedInstance unrounded = LoadedInstance.Load(["uniform-50"], new InstanceStore(), new() { Rounding = Rounding.Exact }, CancellationToken.None)[0];

        RunRecord run = readings.Single(reading => reading.Variant.Label == "truncate-subtree").Run(unrounded, 1, CancellationToken.None);

        double[] legs = [.. run.Routes.SelectMany(route => route.Prepend(0).Zip(route.Append(0), unrounded.Instance.Distance))];
        Assert.Equal(legs.Sum(Math.Floor), run.ApparentCost);
        Assert.Equal(legs.Sum(), run.Cost.Value, 9);
    }

    [Fact]
    public void Routes_that_only_shortened_distances_allow_have_no_true_cost()
    {
        // Both customers on one route are 1 + 2 + 1 when cut, and 6.49 in truth.
        var instance = Instance.FromCoordinates([new(0, 0), new(1.9, 0), new(0, 1.9)], [0, 1, 1], 2, new() { MaxDuration = 4.5 });
        var loaded = new LoadedInstance(new FoundInstance(instance, null, null, null), "tight");
        RunRecord run = Reading.Beside(Colony, 1).First(reading => reading.Variant.Label == "truncate-subtree").Run(loaded, 1, CancellationToken.None);
        Assert.Equal((RunStatus.Infeasible, null, 4), (run.Status, run.Cost, run.ApparentCost));
    }
}
