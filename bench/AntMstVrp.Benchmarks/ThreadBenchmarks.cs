using BenchmarkDotNet.Attributes;

namespace AntMstVrp.Benchmarks;

/// <summary>A whole run of aco-mst with its ants on one thread or on two.</summary>
[BenchmarkCategory(Workload.Colony)]
public class ThreadBenchmarks
{
    private Instance instance = null!;

    public static IEnumerable<int> Sizes => Workload.Sizes(50, 200, 500);

    [ParamsSource(nameof(Sizes))]
    public int Customers { get; set; }

    [GlobalSetup]
    public void Setup() => instance = Workload.Of(Customers);

    [Benchmark(Baseline = true)]
    public double OneThread() => Run(1);

    [Benchmark]
    public double TwoThreads() => Run(2);

    private double Run(int threads) =>
        Solver.Solve(instance, new SolveOptions { Algorithm = Algorithm.AcoMst, Threads = threads }).Cost;
}
