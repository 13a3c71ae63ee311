using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;
using AntMstVrp.Tests.Colony;

namespace AntMstVrp.Tests.LocalSearch;

/// <summary>Prices and splits are held against whole plans, priced afresh from the instance.</summary>
public class PricedMoveTests
{
    private const Moves All = Moves.Swap | Moves.Relocate | Moves.Tails | Moves.Strings | Moves.SwapStar;

    private static readonly Penalty Mild = new(Overload: 0.7, Overtime: 1.3);

    public static TheoryData<string> Kinds =>
        ["plain", "rounded", "coincident", "duration", "long-routes", "one-way", "one-way-duration", "non-metric"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_price_is_the_change_that_the_move_then_makes(string kind)
    {
        (RouteEditor editor, Tour tour) = RandomPlan(Samples.Make(kind, 30), Mild);
        var scan = new GranularScan(editor, NeighboursOf(editor), All);
        var random = new Random(1);
        HashSet<(int, int, bool)> shapes = [];
        for (int step = 0; step < 1500; step++)
        {
            var offers = new Offers([]);
            scan.Around(random.Next(1, 31), ref offers);
            (Move move, double price) = offers.All[random.Next(offers.All.Count)];
            double before = PenalisedCost(editor, tour);
            editor.Apply(move);
            Assert.Equal(PenalisedCost(editor, tour) - before, price, tolerance: 0.01);
            Assert.Equal(Enumerable.Range(1, 30), tour.ToSolution().Routes.SelectMany(route => route).Order());
            Assert.Equal(Checker.Check(editor.Network.Instance, tour.ToSolution()).IsFeasible, editor.KeepsLimits);
            shapes.Add((Math.Min(move.A.Count, 4), Math.Min(move.B.Count, 4), move.A.Route == move.B.Route));
        }
        Assert.True(shapes.Count > 15);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_swap_star_lowers_the_penalised_cost(string kind)
    {
        (RouteEditor editor, Tour tour) = RandomPlan(Samples.Make(kind, 70), Mild);
        var swapStar = new SwapStar(editor, NeighboursOf(editor));
        int swaps = 0;
        for (int customer = 1; customer <= 70; customer++)
        {
            if (swapStar.Best(customer) is not { } swap)
                continue;
            double before = PenalisedCost(editor, tour);
            swapStar.Apply(swap);
            Assert.True(PenalisedCost(editor, tour) < before);
            swaps++;
        }
        Assert.True(swaps > 0);
    }

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void A_descent_under_hard_limits_keeps_them_and_never_lengthens(string kind)
    {
        Instance instance = Samples.Make(kind, 50);
        (RouteEditor editor, Tour tour) = RandomPlan(instance, Penalty.Hard);
        double before = Checker.Check(instance, tour.ToSolution()).Cost;
        var descent = new GranularDescent(editor, NeighboursOf(editor), All, new Deadline(Samples.Monitor));
        descent.Enqueue([.. Enumerable.Range(1, 50)]);
        descent.Run();
        Verdict after = Checker.Check(instance, tour.ToSolution());
        Assert.Empty(after.Faults);
        Assert.True(kind == "one-point" ? after.Cost == before : after.Cost < before);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_optimal_split_is_the_best_of_all_cuts(string kind)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            Instance free = Samples.Make(kind, 9, seed);
            int fewest = (int)Math.Ceiling(free.Demands.Sum() / free.Capacity);
            Instance instance = seed % 2 == 0 ? free : free.With(free.Options with { Vehicles = fewest, AllowUnserved = true });
            int[] order = [.. Enumerable.Range(1, 9)];
            var tour = new Tour(10);
            new OptimalSplit(Samples.NetworkOf(instance)).Cut(order, tour);

            double best = Enumerable.Range(0, 1 << 8).Min(cuts => CostOf(instance, Cut(order, cuts)));
            Assert.Equal(order, tour.ToSolution().Routes.SelectMany(route => route));
            Assert.Equal(best, CostOf(instance, tour.ToSolution()), tolerance: 1e-3);
        }
    }

    private static double CostOf(Instance instance, Solution solution) =>
        Checker.Check(instance, solution) is { IsFeasible: true } verdict ? verdict.Cost : double.MaxValue;

    private static Solution Cut(int[] order, int cuts) =>
        new(order.GroupBy(customer => int.PopCount(cuts & ((1 << (customer - 1)) - 1))));

    private static Neighbours NeighboursOf(RouteEditor editor) => new(editor.Network, 12, Samples.Monitor);

    private static (RouteEditor, Tour) RandomPlan(Instance instance, Penalty penalty)
    {
        Network network = Samples.NetworkOf(instance);
        int[] order = [.. Enumerable.Range(1, instance.CustomerCount)];
        new Random(2).Shuffle(order);
        var tour = new Tour(network.NodeCount);
        Vehicle.Serve(network, order, tour);
        var editor = new RouteEditor(network) { Penalty = penalty };
        editor.Attach(tour);
        return (editor, tour);
    }

    private static double PenalisedCost(RouteEditor editor, Tour tour)
    {
        Instance instance = editor.Network.Instance;
        return tour.ToSolution().Routes.Sum(route =>
        {
            double length = route.Prepend(0).Zip(route.Append(0), instance.Distance).Sum();
            double overload = route.Sum(customer => instance.Demands[customer]) - instance.Capacity;
            double overtime = length + route.Length * instance.ServiceTime - instance.MaxDuration ?? 0;
            return length + Mild.Overload * Math.Max(0, overload) + Mild.Overtime * Math.Max(0, overtime);
        });
    }

    private readonly record struct Offers(List<(Move, double)> All) : IMoveChooser
    {
        public double Bound => double.PositiveInfinity;

        public void Offer(in Move move, double price) => All.Add((move, price));
    }
}
