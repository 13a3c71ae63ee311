using AntMstVrp.Experiments.Data;
using AntMstVrp.Kernels;
using BenchmarkDotNet.Attributes;

namespace AntMstVrp.Benchmarks;

/// <summary>
/// A whole run on one thread at each vector width that the processor has. The routes are the same at all of them.
/// The passes of System.Numerics.Tensors keep the processor's own width.
/// </summary>
public class WidthBenchmarks
{
    private readonly Instance instance = new Generator { Customers = 150 }.Generate();

    public static IEnumerable<string> Widths => Enum.GetValues<VectorWidth>().Where(width => width <= Hardware.WidestVector).Select(width => width.ToString());

    [ParamsSource(nameof(Widths))]
    public string Width { get; set; } = "";

    [Benchmark(Description = "aco-mst, 150 customers")]
    public double Run() => Solver.Solve(instance, new SolveOptions { Algorithm = Algorithm.AcoMst, Threads = 1, Width = Enum.Parse<VectorWidth>(Width) }).Cost;
}
