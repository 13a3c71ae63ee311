using AntMstVrp.Experiments.Data;
using AntMstVrp.Kernels;
using BenchmarkDotNet.Attributes;

namespace AntMstVrp.Benchmarks;

/// <summary>The time of one step of the tuned solver on one thread, averaged over a whole run with its set-up.</summary>
public class TunedBenchmarks
{
    private const int Iterations = 1000, Steps = Iterations * Tuned.Budget.StepsPerIteration;

    private Instance instance = null!;

    public static IEnumerable<int> Sizes => Program.Sizes(100, 300, 1000);

    public static IEnumerable<int> Widths => Enum.GetValues<VectorWidth>().Where(width => width <= Hardware.WidestVector).Select(width => (int)width).TakeLast(Program.IsQuick ? 1 : 4);

    [ParamsSource(nameof(Sizes))]
    public int Customers { get; set; }

    /// <summary>32 is scalar.</summary>
    [ParamsSource(nameof(Widths))]
    public int Bits { get; set; }

    [GlobalSetup]
    public void Setup() => instance = new Generator { Customers = Customers }.Generate();

    [Benchmark(OperationsPerInvoke = Steps)]
    public double Step() => Solver.Solve(instance, new SolveOptions { Iterations = Iterations, Threads = 1, Width = (VectorWidth)Bits }).Cost;
}
