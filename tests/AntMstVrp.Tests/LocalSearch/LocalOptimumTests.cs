using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;
using AntMstVrp.Tests.Colony;

namespace AntMstVrp.Tests.LocalSearch;

public class LocalOptimumTests
{
    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void No_improving_move_between_routes_is_left(string kind)
    {
        foreach (Moves moves in new[] { Moves.Swap, Moves.Relocate, Moves.Tails, Moves.Swap | Moves.Relocate | Moves.Tails })
        {
            foreach (int customers in new[] { 2, 15, 63, 70 })
                EndsAtOptimum(Samples.Make(kind, customers, (int)moves), moves, network => new Descent<Lanes256>(network, moves, new Deadline(Samples.Monitor)).Improve);
        }
    }

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void No_improving_3opt_move_is_left(string kind)
    {
        foreach (int customers in new[] { 1, 2, 3, 4, 17, 24 })
            EndsAtOptimum(Samples.Make(kind, customers), Moves.ThreeOpt, network => new ThreeOpt<Lanes256>(network, new Deadline(Samples.Monitor)).Improve);
    }

    // 46 customers are the longest route that is searched through a table.
    [Theory]
    [InlineData("plain", 46)]
    [InlineData("plain", 47)]
    [InlineData("rounded", 50)]
    [InlineData("coincident", 48)]
    [InlineData("non-metric", 49)]
    [InlineData("closed-roads", 48)]
    [InlineData("closed-one-way", 25)]
    public void No_improving_3opt_move_is_left_in_a_long_route(string kind, int customers)
    {
        Instance instance = Samples.Make(kind, customers);
        Network network = Samples.NetworkOf(instance);
        Tour tour = Samples.TourOf(network, [.. Enumerable.Range(1, customers)]);
        new ThreeOpt<Lanes256>(network, new Deadline(Samples.Monitor)).Improve(tour);
        Assert.Equal(Enumerable.Range(1, customers), tour.ToSolution().Routes.Single().Order());
        Assert.Null(new EveryMove(Uncapacitated(instance)).Improvement(tour.ToSolution(), Moves.ThreeOpt));
    }

    [Fact]
    public void The_pruned_search_leaves_nothing_for_the_exhaustive_one()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            int customers = 3 + seed % 30;
            Network network = Samples.NetworkOf(Samples.Make(seed % 3 == 0 ? "non-metric" : "rounded", customers, seed));
            int[] route = [.. Enumerable.Range(0, customers + 1), 0];
            new LongRouteSearch<Lanes128>(network, new Deadline(Samples.Monitor)).Improve(route);
            int[] again = [.. route];
            new DirectedSearch(network, new Deadline(Samples.Monitor)).Improve(again);
            Assert.Equal(route, again);
        }
    }

    [Theory]
    [InlineData(Moves.Swap)]
    [InlineData(Moves.Relocate)]
    [InlineData(Moves.Tails)]
    [InlineData(Moves.ThreeOpt)]
    public void The_oracle_sees_a_move_in_random_routes(Moves move)
    {
        Instance instance = Samples.Make("plain", 40);
        Assert.NotNull(new EveryMove(instance).Improvement(new Solution(RandomRoutes(instance, 1)), move));
    }

    [Fact]
    public void The_memo_answers_only_for_the_same_route_and_survives_filling_up()
    {
        var memo = new RouteMemo(10);
        var random = new Random(1);
        int hits = 0;
        for (int round = 0; round < 100_000; round++)
        {
            int[] route = [0, .. Enumerable.Range(0, random.Next(1, 7)).Select(_ => random.Next(1, 10)), 0];
            int[] expected = [.. Enumerable.Reverse(route)];
            if (memo.Find(route, out Span<int> result))
                hits += result.SequenceEqual(expected) ? 1 : throw new InvalidOperationException($"a wrong answer in round {round}");
            else
                expected.CopyTo(result);
        }
        Assert.InRange(hits, 30_000, 90_000);
    }

    private static void EndsAtOptimum(Instance instance, Moves moves, Func<Network, Action<Tour>> newSearch)
    {
        Network network = Samples.NetworkOf(instance);
        Action<Tour> improve = newSearch(network);
        // The second and third tours meet the caches that the first has filled.
        foreach (int seed in new[] { 1, 2, 1 })
        {
            Tour tour = Samples.TourOf(network, RandomRoutes(instance, seed));
            double before = Checker.Check(instance, tour.ToSolution()).Cost;
            improve(tour);
            Verdict after = Checker.Check(instance, tour.ToSolution());
            Assert.Empty(after.Faults);
            Assert.True(after.Cost <= before);
            Assert.Null(new EveryMove(instance).Improvement(tour.ToSolution(), moves));
        }
    }

    private static int[][] RandomRoutes(Instance instance, int seed)
    {
        int[] customers = [.. Enumerable.Range(1, instance.CustomerCount)];
        new Random(seed).Shuffle(customers);
        List<int[]> routes = [[]];
        foreach (int customer in customers)
        {
            if (!new EveryMove(instance).Fits([.. routes[^1], customer]))
                routes.Add([]);
            routes[^1] = [.. routes[^1], customer];
        }
        return [.. routes];
    }

    private static Instance Uncapacitated(Instance instance)
    {
        double[,] matrix = new double[instance.NodeCount, instance.NodeCount];
        for (int cell = 0; cell < matrix.Length; cell++)
            matrix[cell / instance.NodeCount, cell % instance.NodeCount] = instance.Distance(cell / instance.NodeCount, cell % instance.NodeCount);
        return Instance.FromMatrix(matrix, instance.Demands, 1e9);
    }
}
