using System.Collections.Concurrent;
using AntMstVrp.Experiments.Data;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using static System.FormattableString;

namespace AntMstVrp.Benchmarks;

/// <summary>The paper's protocol on one instance: ten runs of 200 iterations with ten ants, on one thread.</summary>
[Config(typeof(WithQuality))]
[BenchmarkCategory(Workload.Colony)]
public class ExperimentBenchmarks
{
    private const int Runs = 10;

    private Instance instance = null!;

    public static IEnumerable<string> Names => Workload.Given is { } given ? [given.Instance.Name]
        : Workload.IsQuick ? ["uniform-50"] : ["uniform-50", "clustered-100", "uniform-150"];

    [ParamsSource(nameof(Names))]
    public string Instance { get; set; } = "";

    [GlobalSetup]
    public void Setup() => instance = Load(Instance).Instance;

    [Benchmark(Baseline = true)]
    public double AcoMst() => MeanCost(instance, Algorithm.AcoMst);

    [Benchmark]
    public double Aco() => MeanCost(instance, Algorithm.Aco);

    private static FoundInstance Load(string name) => Workload.Given ?? new InstanceStore().Load(name);

    private static double MeanCost(Instance instance, Algorithm algorithm) => Enumerable.Range(1, Runs)
        .Average(seed => Solver.Solve(instance, new() { Algorithm = algorithm, Seed = seed, Threads = 1 }).Cost);

    private sealed class WithQuality : ManualConfig
    {
        public WithQuality() => AddColumn(new GapColumn());
    }

    /// <summary>The timed runs are in other processes, so it makes them again: a seed fixes the routes.</summary>
    private sealed class GapColumn : IColumn
    {
        private static readonly ConcurrentDictionary<(string Instance, Algorithm Algorithm), string> Gaps = [];

        public string Id => nameof(GapColumn);

        public string ColumnName => "Mean gap %";

        public string Legend => "The ten runs' mean cost above the best known";

        public bool AlwaysShow => true;

        public ColumnCategory Category => ColumnCategory.Custom;

        public int PriorityInCategory => 0;

        public bool IsNumeric => true;

        public UnitType UnitType => UnitType.Dimensionless;

        public string GetValue(Summary summary, BenchmarkCase benchmarkCase)
        {
            string name = (string)benchmarkCase.Parameters[nameof(Instance)];
            Algorithm algorithm = Enum.Parse<Algorithm>(benchmarkCase.Descriptor.WorkloadMethod.Name);
            return Gaps.GetOrAdd((name, algorithm), _ => Load(name) is { Reference.Cost: var known } found
                ? Invariant($"{100 * (MeanCost(found.Instance, algorithm) / known - 1):F2}")
                : "-");
        }

        public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) =>
            GetValue(summary, benchmarkCase);

        public bool IsAvailable(Summary summary) => true;

        public bool IsDefault(Summary summary, BenchmarkCase benchmarkCase) => false;
    }
}
