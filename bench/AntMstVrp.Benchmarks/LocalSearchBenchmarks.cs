using AntMstVrp.LocalSearch;
using BenchmarkDotNet.Attributes;

namespace AntMstVrp.Benchmarks;

/// <summary>
/// The local search of one ant in mid-run. Repeating a tour would time only the caches, so each measurement takes a new
/// ant, warms it on the older tours, and times the newer ones once. The few bytes shown are
/// BenchmarkDotNet's own, spread over that single call.
/// </summary>
[InvocationCount(1)]
[BenchmarkCategory(Workload.Colony)]
public class LocalSearchBenchmarks
{
    private const int Timed = 150;

    private MidRun run = null!;
    private List<Tour> tours = [];
    private Action<Tour> improve = null!;

    public static IEnumerable<int> Sizes => PhaseBenchmarks.Sizes;

    [ParamsSource(nameof(Sizes))]
    public int Customers { get; set; }

    [GlobalSetup]
    public void Setup() => run = MidRun.Of(Customers);

    [IterationSetup(Target = nameof(Swap))]
    public void WarmSwap() => Warm(run.Built, run.NewLocalSearch().Swap);

    [IterationSetup(Target = nameof(ThreeOpt))]
    public void WarmThreeOpt() => Warm(run.Swapped, run.NewLocalSearch().ThreeOpt);

    [Benchmark(OperationsPerInvoke = Timed)]
    public void Swap() => Improve(tours.Count - Timed, tours.Count);

    [Benchmark(OperationsPerInvoke = Timed)]
    public void ThreeOpt() => Improve(tours.Count - Timed, tours.Count);

    private void Warm(List<Tour> input, Action<Tour> search)
    {
        (tours, improve) = (input, search);
        Improve(0, tours.Count - Timed);
    }

    private void Improve(int start, int end)
    {
        for (int tour = start; tour < end; tour++)
            improve(tours[tour]);
    }
}
