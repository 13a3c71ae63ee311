using AntMstVrp.Experiments.Data;
using AntMstVrp.Tuned;
using BenchmarkDotNet.Attributes;

namespace AntMstVrp.Benchmarks;

/// <summary>
/// One step of the tuned solver for the same customers on the plane, on the globe and on one-way roads; and with
/// windows.
/// </summary>
[BenchmarkCategory(Workload.Generated)]
public class TunedProblemBenchmarks
{
    private const int Iterations = 2000, Steps = Iterations * Budget.StepsPerIteration;

    private Instance plane = null!, globe = null!, roads = null!, windows = null!;

    public static IEnumerable<int> Sizes => Workload.Sizes(300, 1000);

    [ParamsSource(nameof(Sizes))]
    public int Customers { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var generator = new Generator { Customers = Customers, Rounding = Rounding.Exact };
        plane = generator.Generate();
        windows = (generator with { Family = new() { HasWindows = true } }).Generate();
        IEnumerable<Point> degrees = plane.Coordinates.Select(at => new Point(48 + at.X / 1e4, 11 + at.Y / 6.7e3));
        globe = Instance.FromCoordinates(degrees, plane.Demands, plane.Capacity, metric: Metric.GreatCircle);

        var random = new Random(1);
        double[,] distances = new double[Customers + 1, Customers + 1];
        for (int from = 0; from <= Customers; from++)
        {
            for (int to = 0; to <= Customers; to++)
                distances[from, to] = plane.Distance(from, to) * (1 + 0.05 * random.NextDouble());
        }
        roads = Instance.FromMatrix(distances, plane.Demands, plane.Capacity);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Steps)]
    public double Plane() => Solve(plane);

    [Benchmark(OperationsPerInvoke = Steps)]
    public double Globe() => Solve(globe);

    [Benchmark(OperationsPerInvoke = Steps)]
    public double Roads() => Solve(roads);

    [Benchmark(OperationsPerInvoke = Steps)]
    public double Windows() => Solve(windows);

    private static double Solve(Instance instance) => Solver.Solve(instance, new SolveOptions { Iterations = Iterations, Threads = 1 }).Cost;
}
