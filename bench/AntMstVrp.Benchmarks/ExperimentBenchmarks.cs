using AntMstVrp.Experiments.Data;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using static System.FormattableString;

namespace AntMstVrp.Benchmarks;

/// <summary>The paper's protocol on one bundled instance: ten runs of 200 iterations with ten ants, on one thread.</summary>
[Config(typeof(WithQuality))]
public class ExperimentBenchmarks
{
    private const int Runs = 10;

    private static readonly Dictionary<(string Instance, string Method), double> MeanGaps = [];

    private FoundInstance found = null!;

    public static IEnumerable<string> Names => Program.IsQuick ? ["uniform-50"] : ["uniform-50", "clustered-100", "uniform-150"];

    [ParamsSource(nameof(Names))]
    public string Instance { get; set; } = "";

    [GlobalSetup]
    public void Setup() => found = new InstanceStore().Load(Instance, new ReadOptions(), default);

    [Benchmark(Baseline = true)]
    public double AcoMst() => Run(Algorithm.AcoMst);

    [Benchmark]
    public double Aco() => Run(Algorithm.Aco);

    private double Run(Algorithm algorithm)
    {
        double mean = Enumerable.Range(1, Runs).Average(seed => Solver.Solve(found.Instance, new SolveOptions { Algorithm = algorithm, Seed = seed, Threads = 1 }).Cost);
        return MeanGaps[(Instance, algorithm.ToString())] = 100 * (mean / found.Reference!.Cost - 1);
    }

    private sealed class WithQuality : ManualConfig
    {
        public WithQuality() => AddColumn(new GapColumn());
    }

    /// <summary>It reads what the timed runs found, which is possible because they run in this process.</summary>
    private sealed class GapColumn : IColumn
    {
        public string Id => nameof(GapColumn);

        public string ColumnName => "Mean gap %";

        public string Legend => "The ten runs' mean cost above our best found";

        public bool AlwaysShow => true;

        public ColumnCategory Category => ColumnCategory.Custom;

        public int PriorityInCategory => 0;

        public bool IsNumeric => true;

        public UnitType UnitType => UnitType.Dimensionless;

        public string GetValue(Summary summary, BenchmarkCase benchmarkCase) =>
            MeanGaps.TryGetValue(((string)benchmarkCase.Parameters[nameof(Instance)], benchmarkCase.Descriptor.WorkloadMethod.Name), out double gap)
                ? Invariant($"{gap:F2}")
                : "-";

        public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) => GetValue(summary, benchmarkCase);

        public bool IsAvailable(Summary summary) => true;

        public bool IsDefault(Summary summary, BenchmarkCase benchmarkCase) => false;
    }
}
