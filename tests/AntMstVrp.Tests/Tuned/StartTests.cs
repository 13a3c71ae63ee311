using AntMstVrp.Tests.Colony;
using AntMstVrp.Tuned;

namespace AntMstVrp.Tests.Tuned;

public class StartTests
{
    [Theory]
    [InlineData("plain", 700)]
    [InlineData("coincident", 700)]
    [InlineData("one-point", 100)]
    [InlineData("non-metric", 100)]
    [InlineData("plain", 5)]
    public void Neighbour_lists_match_a_full_sort(string kind, int customers)
    {
        Instance instance = Samples.Make(kind, customers);
        int[] all = [.. Enumerable.Range(1, customers)];
        var lists = NeighbourLists.Among(instance, all, 12, firstNumber: 1, threads: 2);
        foreach (int customer in all)
        {
            int[] list = lists[customer].ToArray();
            Assert.Equal(list.Length, list.Except([customer]).Count());
            Assert.Equal(
                all.Except([customer]).Select(other => instance.Distance(customer, other)).Order().Take(12),
                list.Select(other => instance.Distance(customer, other)));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(64)]
    public void The_nearest_items_are_those_of_a_stable_sort(int width)
    {
        var random = new Random(width);
        var nearest = new NearestList(width);
        for (int count = 0; count < 300; count++)
        {
            int[] distances = [.. Enumerable.Range(0, count).Select(_ => random.Next(20))];
            nearest.Reset(double.PositiveInfinity);
            for (int item = 0; item < count; item++)
                nearest.Offer(item, distances[item]);
            Assert.Equal(Enumerable.Range(0, count).OrderBy(item => distances[item]).Take(width), nearest.Rank().ToArray());
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_table_holds_both_ways_and_ranks_neighbours_by_the_shorter(bool isSymmetric)
    {
        const int Customers = 50;
        int Arc(int from, int to) => isSymmetric ? (from + 1) * (to + 1) % 97 : (from * 31 + to * to) % 97;
        int[] nodes = [.. Enumerable.Range(0, Customers + 1)];
        var table = new DistanceTable(nodes, (from, to) => Arc(from, to), isSymmetric);
        var lists = NeighbourLists.InTable(table, Customers, 12);
        foreach (int node in nodes[1..])
        {
            Assert.Equal(nodes.Select(to => (float)Arc(node, to)), nodes.Select(to => table.RowOf(node).To(to)));
            Assert.Equal(nodes.Select(from => (float)Arc(from, node)), nodes.Select(from => table.RowOf(node).From(from)));
            int Apart(int other) => Math.Min(Arc(node, other), Arc(other, node));
            Assert.Equal(nodes.Except([0, node]).Select(Apart).Order().Take(12), lists[node].ToArray().Select(Apart));
        }
    }

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void Both_starts_are_feasible(string kind)
    {
        Instance instance = Samples.Make(kind, 200);
        var data = new ProblemData(instance, new());
        Assert.Empty(Checker.Check(instance, new Solution(CurveFill.Build(data))).Faults);
        Assert.Empty(Checker.Check(instance, new Solution(NeighbourSavings.Build(data, 1, () => false))).Faults);
    }

    [Fact]
    public void The_curve_visits_a_grid_in_unit_steps()
    {
        Point[] points = [new(0, 0), .. Enumerable.Range(0, 256).Select(i => new Point(i % 16, i / 16))];
        var instance = Instance.FromCoordinates(points, points.Select(_ => 0.0), 1);
        int[] route = Assert.Single(CurveFill.Build(new ProblemData(instance, new())));
        Assert.All(route.Zip(route.Skip(1), instance.Distance), leg => Assert.Equal(1, leg));
    }

    [Fact]
    public void Savings_match_the_textbook_method_when_the_lists_hold_everyone()
    {
        for (int seed = 1; seed <= 20; seed++)
        {
            Instance instance = Samples.Make("plain", 15, seed);
            List<List<int>> routes = [.. Enumerable.Range(1, 15).Select(customer => new List<int> { customer })];
            foreach ((int i, int j) in Enumerable.Range(1, 15)
                .SelectMany(i => Enumerable.Range(1, i - 1).Select(j => (i, j)))
                .OrderBy(pair => instance.Distance(pair.i, pair.j) - instance.Distance(0, pair.i) - instance.Distance(0, pair.j)))
            {
                List<int> a = routes.Find(route => route[0] == i || route[^1] == i), b = routes.Find(route => route[0] == j || route[^1] == j);
                if (a is null || b is null || a == b
                    || a.Concat(b).Sum(customer => instance.Demands[customer]) > instance.Capacity)
                    continue;
                if (a[0] == i)
                    a.Reverse();
                a.AddRange(b[0] == j ? b : Enumerable.Reverse(b));
                routes.Remove(b);
            }
            var built = new Solution(NeighbourSavings.Build(new ProblemData(instance, new()), 1, () => false));
            Assert.Equal(Checker.Check(instance, new Solution(routes)).Cost, Checker.Check(instance, built).Cost, 1e-9);
        }
    }
}
