using AntMstVrp.Tuned;
using BenchmarkDotNet.Attributes;

namespace AntMstVrp.Benchmarks;

/// <summary>
/// What the optimiser of one route takes to load it, to descend, and to kick, on a route that is already good.
/// </summary>
[BenchmarkCategory(Workload.Coordinates)]
public class TourBenchmarks
{
    private const int Kicks = 100;

    private TourOptimiser<Plane> optimiser = null!;
    private Plane plane;
    private int[] route = [];

    public static IEnumerable<int> Sizes => Workload.Sizes(20, 150, 1000);

    [ParamsSource(nameof(Sizes))]
    public int Stops { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        plane = new Plane([.. Workload.Of(Stops).Coordinates]);
        route = [.. Enumerable.Range(1, Stops)];
        optimiser = new TourOptimiser<Plane>(Stops);
        Load();
        optimiser.Improve(Kicks);
        optimiser.CopyTo(route);
    }

    [Benchmark]
    public void Load() => optimiser.Load(plane, symmetric: true, 0, route, 0, seed: 1);

    [Benchmark]
    public bool Descent()
    {
        Load();
        return optimiser.Improve(0);
    }

    [Benchmark(OperationsPerInvoke = Kicks)]
    public bool Kick()
    {
        Load();
        optimiser.SkipDescent();
        return optimiser.Improve(Kicks);
    }

    private readonly struct Plane(Point[] points) : IArcs
    {
        public float Between(int origin, int destination)
        {
            double dx = points[origin].X - points[destination].X;
            double dy = points[origin].Y - points[destination].Y;
            return MathF.Sqrt((float)(dx * dx + dy * dy));
        }
    }
}
