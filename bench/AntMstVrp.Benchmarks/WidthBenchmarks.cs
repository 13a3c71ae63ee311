using AntMstVrp.Kernels;
using BenchmarkDotNet.Attributes;

namespace AntMstVrp.Benchmarks;

/// <summary>
/// A whole run on one thread at each vector width that the processor has. The routes are the same at all of them.
/// The passes of System.Numerics.Tensors keep the processor's own width.
/// </summary>
[BenchmarkCategory(Workload.Colony)]
public class WidthBenchmarks
{
    private Instance instance = null!;

    public static IEnumerable<int> Sizes => Workload.Sizes(150);

    public static IEnumerable<string> Widths => Available.Select(width => width.ToString());

    internal static IEnumerable<VectorWidth> Available => Workload.IsQuick
        ? [Hardware.WidestVector]
        : Enum.GetValues<VectorWidth>().Where(width => width <= Hardware.WidestVector);

    [ParamsSource(nameof(Sizes))]
    public int Customers { get; set; }

    [ParamsSource(nameof(Widths))]
    public string Width { get; set; } = "";

    [GlobalSetup]
    public void Setup() => instance = Workload.Of(Customers);

    [Benchmark(Description = "aco-mst")]
    public double Run()
    {
        VectorWidth width = Enum.Parse<VectorWidth>(Width);
        return Solver.Solve(instance, new() { Algorithm = Algorithm.AcoMst, Threads = 1, Width = width }).Cost;
    }
}
