using AntMstVrp.Kernels;
using BenchmarkDotNet.Attributes;

namespace AntMstVrp.Benchmarks;

/// <summary>
/// The time of one step of the tuned solver on one thread, averaged over a whole run with its set-up.
/// </summary>
public class TunedBenchmarks
{
    private const int Iterations = 1000, Steps = Iterations * Tuned.Budget.StepsPerIteration;

    private Instance instance = null!;

    public static IEnumerable<int> Sizes => Workload.Sizes(100, 300, 1000);

    public static IEnumerable<int> Widths => WidthBenchmarks.Available.Select(width => (int)width);

    [ParamsSource(nameof(Sizes))]
    public int Customers { get; set; }

    /// <summary>32 is scalar.</summary>
    [ParamsSource(nameof(Widths))]
    public int Bits { get; set; }

    [GlobalSetup]
    public void Setup() => instance = Workload.Of(Customers);

    [Benchmark(OperationsPerInvoke = Steps)]
    public double Step() =>
        Solver.Solve(instance, new() { Iterations = Iterations, Threads = 1, Width = (VectorWidth)Bits }).Cost;
}
