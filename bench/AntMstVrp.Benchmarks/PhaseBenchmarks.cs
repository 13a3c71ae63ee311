using BenchmarkDotNet.Attributes;

namespace AntMstVrp.Benchmarks;

/// <summary>One call of each phase in mid-run. An iteration builds ten tours, and runs each other phase once.</summary>
[BenchmarkCategory(Workload.Colony)]
public class PhaseBenchmarks
{
    private MidRun run = null!;

    public static IEnumerable<int> Sizes => Workload.Sizes(50, 200, 500, 1000, 2000);

    [ParamsSource(nameof(Sizes))]
    public int Customers { get; set; }

    [GlobalSetup]
    public void Setup() => run = MidRun.Of(Customers);

    [Benchmark]
    public void Tree() => run.GrowTree();

    [Benchmark]
    public void ScoreTable() => run.UpdateScores();

    [Benchmark]
    public void Construction() => run.BuildTour();

    [Benchmark]
    public void Pheromone() => run.UpdatePheromone();

    [Benchmark]
    public void Weights() => run.UpdateWeights();
}
