using System.Globalization;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Exporters.Csv;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace AntMstVrp.Benchmarks;

/// <summary>Takes BenchmarkDotNet's options, such as <c>--filter</c>, and <c>--quick</c> for a smoke test; or <c>--speed-up</c>.</summary>
internal static class Program
{
    public static bool IsQuick { get; private set; }

    /// <summary>The sizes to measure: in a quick run, only the first two.</summary>
    public static IEnumerable<int> Sizes(params int[] all) => IsQuick ? all.Take(2) : all;

    private static int Main(string[] args)
    {
        if (args is ["--speed-up", .. var sizes])
            return SpeedUp.Run([.. sizes.Select(size => int.Parse(size, CultureInfo.InvariantCulture))]);
        IsQuick = args.Contains("--quick");
        // One process for all cases saves a build, and lets them share the states that take long to reach.
        Job job = Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(IsQuick ? 20 : 100))
            .WithUnrollFactor(1)
            .WithMinInvokeCount(1)
            .WithWarmupCount(IsQuick ? 1 : 3)
            .WithIterationCount(IsQuick ? 3 : 8);
        ManualConfig config = ManualConfig.CreateEmpty()
            .AddJob(job)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .AddLogger(ConsoleLogger.Default)
            .AddExporter(MarkdownExporter.GitHub, new CsvExporter(CsvSeparator.Comma))
            .AddValidator([.. DefaultConfig.Instance.GetValidators()])
            .WithCultureInfo(CultureInfo.InvariantCulture);

        Summary[] summaries = [.. BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run([.. args.Where(word => word != "--quick")], config)];
        return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
    }
}
