using AntMstVrp.Tuned;

namespace AntMstVrp.Tests.Tuned;

public class PackerTests
{
    private const long Ample = 300_000_000;

    [Theory]
    [InlineData(2, 1000, false)]
    [InlineData(3, 100, false)]
    [InlineData(3, 1000, false)]
    [InlineData(3, 1_000_000_000, false)]
    [InlineData(3, 100_000, true)]
    [InlineData(4, 1000, true)]
    [InlineData(5, 10_000, false)]
    [InlineData(8, 1_000_000, false)]
    [InlineData(15, 1000, false)]
    public void Planted_packings_of_twenty_vans_with_no_slack_are_found(int stopsPerVan, int capacity, bool mixed)
    {
        for (int seed = 0; seed < 3; seed++)
        {
            var planted = new Planted(20, stopsPerVan, capacity, mixed, seed);
            Assert.False(planted.Fits(planted.Routes));

            Assert.True(planted.BinPacker.TryFit(planted.Routes, Ample, seed));

            Assert.True(planted.Fits(planted.Routes));
            Assert.Equal(Enumerable.Range(1, 20 * stopsPerVan), planted.Routes.SelectMany(route => route).Order());
        }
    }

    [Theory]
    [InlineData(50, 4, 1_000_000)]
    [InlineData(10, 7, 1_000_000_000)]
    public void Packings_of_large_numbers_are_found(int vans, int stopsPerVan, int capacity)
    {
        var planted = new Planted(vans, stopsPerVan, capacity, mixed: false, seed: 1);
        Assert.True(planted.BinPacker.TryFit(planted.Routes, 3 * Ample, seed: 1));
        Assert.True(planted.Fits(planted.Routes));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    [InlineData(900)]
    public void Patterns_are_all_the_subsets_that_fill_a_bin(int waste)
    {
        var random = new Random(waste);
        long[] weights = [.. Enumerable.Range(0, 16).Select(_ => (long)random.Next(200, 3000)).OrderDescending()];
        long Weight(int set) => weights.Where((_, item) => (set >> item & 1) == 1).Sum();
        List<Pattern> patterns = [];
        Assert.True(new PatternEnumerator(weights, default, waste, new(Ample, null))
            .List(10_000, 100_000, Ample, patterns));
        Assert.NotEmpty(patterns);
        Assert.Equal(
            Enumerable.Range(0, 1 << 16).Where(set => 10_000 - Weight(set) is >= 0 and var room && room <= waste),
            patterns.Select(pattern => (int)pattern.Items.Low).Order());
    }

    [Fact]
    public void Small_fleets_agree_with_trying_every_assignment()
    {
        int fitted = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            var planted = new Planted(3, 2, 20, seed % 2 == 0, seed);
            planted.Demands[1] += seed % 3;
            planted.Demands[2] = Math.Max(0, planted.Demands[2] - seed % 4);
            List<int>[][] fitting = [.. Assignments(6, 3).Where(planted.Fits)];
            int[][] before = Array.ConvertAll(planted.Routes, route => route.ToArray());

            Assert.Equal(fitting.Length > 0, planted.BinPacker.TryFit(planted.Routes, 3_000_000, seed));
            if (fitting.Length == 0)
            {
                Assert.Equal(before, planted.Routes.Select(route => route.ToArray()));
                continue;
            }

            fitted++;
            planted.BinPacker.Shorten(planted.Routes, Ample, seed);
            Assert.True(planted.Fits(planted.Routes));
            Assert.Equal(Enumerable.Range(1, 6), planted.Routes.SelectMany(route => route).Order());

            // The order within a route is by insertion, so it is compared with plans whose order cannot matter.
            double shortest = fitting.Where(plan => plan.All(route => route.Count <= 2)).Select(planted.Length)
                .DefaultIfEmpty(1e9).Min();
            Assert.InRange(planted.Length(planted.Routes), 0, shortest + 1e-6);
        }

        Assert.InRange(fitted, 20, 55);
    }

    [Fact]
    public void Seven_full_vans_reach_the_best_known_length()
    {
        Instance instance =
            InstanceFile.Read(Repository.Public("cases/search/full-fleet-21.csv"), new ReadOptions { Capacity = 100 });
        var packer = new BinPacker([.. instance.Demands.Select(demand => (int)demand)], [.. Enumerable.Repeat(new Bin(100), 7)], instance.Distance);
        for (int seed = 1; seed <= 5; seed++)
        {
            List<int>[] routes = [.. Enumerable.Range(1, 21).Chunk(3).Select(route => route.ToList())];
            Assert.True(packer.TryFit(routes, Ample, seed));
            packer.Shorten(routes, Ample, seed);

            Verdict verdict = Checker.Check(instance, new Solution(routes));
            Assert.Empty(verdict.Faults);
            Assert.InRange(verdict.Cost, 0, 10069.955);
        }
    }

    [Fact]
    public void Overload_goes_to_the_van_next_door_and_the_rest_stay()
    {
        int[] places = [0, 100, 101, 110, 112, -100];
        var packer = new BinPacker([0, 1, 1, 1, 1, 1], [new(2), new(2), new(2)], (a, b) => Math.Abs(places[a] - places[b]));
        List<int>[] routes = [[1, 2, 3], [4], [5]];

        Assert.True(packer.TryFit(routes, Ample, 1));

        Assert.Equal([2, 2], routes[..2].Select(route => route.Count));
        Assert.Equal([5], routes[2]);
    }

    [Fact]
    public void A_search_that_cannot_succeed_ends_when_told_to()
    {
        var packer = new BinPacker([0, 6, 6, 6], [new(10), new(10)], (_, _) => 1);
        int asked = 0;
        Assert.False(packer.TryFit([[1, 2], [3]], long.MaxValue, 1, () => ++asked > 200));
    }

    private static IEnumerable<List<int>[]> Assignments(int stops, int vans) => stops == 0
        ? [[.. Enumerable.Range(0, vans).Select(_ => new List<int>())]]
        : Assignments(stops - 1, vans).SelectMany(plan => Enumerable.Range(0, vans)
            .Select(chosen => plan.Select((route, van) => van == chosen ? [.. route, stops] : route).ToArray()));

    /// <summary>Bins cut exactly into demands, which are then dealt out at random.</summary>
    private sealed class Planted
    {
        private readonly Bin[] vans;
        private readonly (int X, int Y)[] points;

        public Planted(int vanCount, int stopsPerVan, int capacity, bool mixed, int seed)
        {
            var random = new Random(seed);
            vans = [.. Enumerable.Range(0, vanCount)
                .Select(van => new Bin(mixed ? capacity / 4 * (2 + van % 3) : capacity))];
            Demands = [0, .. vans.SelectMany(van => Cut(van.Capacity, stopsPerVan, random))];
            random.Shuffle(Demands.AsSpan(1));
            points = [.. Demands.Select(_ => (random.Next(1000), random.Next(1000)))];
            Routes = [.. Enumerable.Range(1, Demands.Length - 1).Chunk(stopsPerVan).Select(route => route.ToList())];
            BinPacker = new BinPacker(Demands, vans, Arc);
        }

        public int[] Demands { get; }

        public List<int>[] Routes { get; }

        public BinPacker BinPacker { get; }

        public bool Fits(List<int>[] plan) =>
            plan.Zip(vans).All(pair => pair.First.Sum(stop => (long)Demands[stop]) <= pair.Second.Capacity);

        public double Length(List<int>[] plan) => plan.Sum(route => route.Prepend(0).Zip(route.Append(0), Arc).Sum());

        private static int[] Cut(int capacity, int parts, Random random)
        {
            int mean = capacity / parts;
            while (true)
            {
                int[] sizes = [.. Enumerable.Range(1, parts - 1).Select(_ => random.Next(mean / 2, mean + mean / 2))];
                int last = capacity - sizes.Sum();
                if (last >= mean / 2)
                    return [.. sizes, last];
            }
        }

        private double Arc(int a, int b) => double.Hypot(points[a].X - points[b].X, points[a].Y - points[b].Y);
    }
}
