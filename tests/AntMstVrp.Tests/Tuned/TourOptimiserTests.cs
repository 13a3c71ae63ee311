using AntMstVrp.Tuned;

namespace AntMstVrp.Tests.Tuned;

public class TourOptimiserTests
{
    private const int Anywhere = TourOptimiser<Arcs>.Anywhere;

    [Theory]
    [InlineData("plane")]
    [InlineData("few-places")]
    [InlineData("symmetric")]
    [InlineData("one-way")]
    [InlineData("closed-roads")]
    public void Short_routes_reach_the_optimum_of_Held_and_Karp(string kind)
    {
        var optimiser = new TourOptimiser<Arcs>(11);
        for (int seed = 0; seed < 108; seed++)
        {
            int count = seed % 12;
            int end = (seed / 12 % 3) switch { 0 => 0, 1 => count + 1, _ => Anywhere };
            Arcs legs = Make(kind, count + 2, seed);
            int[] stops = Shuffled(count, seed);
            double before = legs.Length(stops, end);

            optimiser.Load(legs, legs.IsSymmetric, 0, stops, end, seed);
            optimiser.Improve(300);
            bool improved = optimiser.CopyTo(stops);

            Assert.Equal(Enumerable.Range(1, count), stops.Order());
            Assert.Equal(HeldKarp(legs, count, end), legs.Length(stops, end), 1e-3);
            Assert.Equal(before - legs.Length(stops, end), optimiser.Gain, 1e-3);
            Assert.Equal(legs.Length(stops, end) < before, improved);
        }
    }

    [Theory]
    [InlineData("asym-25.vrp", 260)]
    [InlineData("asym-60.vrp", 610)]
    [InlineData("asym-random-60.vrp", 2221)]
    [InlineData("one-way-grid.vrp", 18416)]
    [InlineData("same-address-one-van.csv", 4778.39)]
    public void Hard_shapes_reach_their_known_lengths(string file, double known)
    {
        Instance instance =
            InstanceFile.Read(Repository.Public($"cases/search/{file}"), new ReadOptions { Capacity = 600 });
        var legs = new Arcs((from, to) => (float)instance.Distance(from, to), instance.IsSymmetric);
        var optimiser = new TourOptimiser<Arcs>(instance.CustomerCount);
        for (int seed = 1; seed <= 5; seed++)
        {
            int[] stops = Shuffled(instance.CustomerCount, seed);
            double needed = legs.Length(stops, 0) - known;
            optimiser.Load(legs, legs.IsSymmetric, 0, stops, 0, seed);
            optimiser.Improve(3000, () => optimiser.Gain >= needed);
            optimiser.CopyTo(stops);
            Assert.InRange(legs.Length(stops, 0), 0, known);
        }
    }

    [Fact]
    public void A_lattice_too_long_to_compare_every_pair_ends_near_its_optimum()
    {
        const int Side = 50;
        const int Count = Side * Side - 1;
        var legs = new Arcs((from, to) => float.Hypot(from / Side - to / Side, from % Side - to % Side), true);
        int[] stops = Shuffled(Count, 1);
        var optimiser = new TourOptimiser<Arcs>(Count);

        optimiser.Load(legs, true, 0, stops, 0, 1);
        optimiser.Improve(500);
        optimiser.CopyTo(stops);

        Assert.Equal(Enumerable.Range(1, Count), stops.Order());
        Assert.InRange(legs.Length(stops, 0), Side * Side, 1.005 * Side * Side);
    }

    [Theory]
    [InlineData("plane")]
    [InlineData("one-way")]
    public void Slices_and_an_earlier_route_do_not_change_the_result(string kind)
    {
        Arcs legs = Make(kind, 201, 1);
        int[] whole = Shuffled(200, 1);
        int[] sliced = [.. whole];
        var optimiser = new TourOptimiser<Arcs>(200);
        optimiser.Load(legs, legs.IsSymmetric, 0, whole, 0, 7);
        optimiser.Improve(60);
        optimiser.CopyTo(whole);

        optimiser.Load(legs, legs.IsSymmetric, 0, sliced, 0, 7);
        Assert.False(optimiser.Improve(60, () => true));
        for (int slice = 0; slice < 20; slice++)
            Assert.True(optimiser.Improve(3));
        optimiser.CopyTo(sliced);

        Assert.Equal(whole, sliced);
    }

    [Fact]
    public void Nothing_is_allocated_after_construction()
    {
        Arcs legs = Make("plane", 101, 1);
        Assert.Equal(0, Allocation.Of(() =>
        {
            var optimiser = new TourOptimiser<Arcs>(100);
            int[] stops = Shuffled(100, 1);
            return () =>
            {
                optimiser.Load(legs, true, 0, stops, 0, 1);
                optimiser.Improve(100);
                optimiser.CopyTo(stops);
            };
        }));
    }

    private static int[] Shuffled(int count, int seed)
    {
        int[] stops = [.. Enumerable.Range(1, count)];
        new Random(seed).Shuffle(stops);
        return stops;
    }

    private static Arcs Make(string kind, int nodes, int seed)
    {
        var random = new Random(seed);
        int side = kind == "few-places" ? 2 : 1000;
        (int X, int Y)[] points = [.. Enumerable.Range(0, nodes).Select(_ => (random.Next(side), random.Next(side)))];
        int[] draws = [.. Enumerable.Range(0, nodes * nodes).Select(_ => random.Next(1000))];
        return kind switch
        {
            "one-way" => new((a, b) => draws[a * nodes + b], false),
            "closed-roads" => new((a, b) => draws[a * nodes + b] < 500 ? 1e9f : draws[a * nodes + b], false),
            "symmetric" => new((a, b) => draws[Math.Min(a, b) * nodes + Math.Max(a, b)], true),
            _ => new((a, b) => float.Hypot(points[a].X - points[b].X, points[a].Y - points[b].Y), true),
        };
    }

    private static double HeldKarp(Arcs legs, int count, int end)
    {
        // The shortest way to finish from a node, given the set of stops visited.
        double[,] rest = new double[1 << count, count + 1];
        for (int visited = (1 << count) - 1; visited >= 0; visited--)
        {
            int[] left = [.. Enumerable.Range(1, count).Where(stop => (visited >> (stop - 1) & 1) == 0)];
            for (int at = 0; at <= count; at++)
            {
                rest[visited, at] = left.Length == 0
                    ? legs.To(at, end)
                    : left.Min(next => legs.Between(at, next) + rest[visited | 1 << (next - 1), next]);
            }
        }

        return rest[0, 0];
    }

    private readonly record struct Arcs(Func<int, int, float> Measure, bool IsSymmetric) : IArcs
    {
        public float Between(int origin, int destination) => Measure(origin, destination);

        public double To(int origin, int end) => end == Anywhere ? 0 : Measure(origin, end);

        public double Length(int[] stops, int end) => stops.Prepend(0).Zip(stops.Append(end), To).Sum();
    }
}
