using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.ConsoleArguments.ListBenchmarks;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Exporters.Csv;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;
using static System.Globalization.CultureInfo;

namespace AntMstVrp.Benchmarks;

/// <summary>Exits with 1 when a benchmark fails, and with 2 on a mistake in the command.</summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        try
        {
            return Options.Parse(args) is { } options ? Run(options) : 0;
        }
        catch (Exception error) when (error is ArgumentException or IOException or VrpFormatException)
        {
            Console.Error.WriteLine($"error: {error.Message}");
            return 2;
        }
    }

    private static int Run(Options options)
    {
        Workload.Choose(options.Instance, options.Quick);
        if (options.SpeedUp)
            return SpeedUp.Run(options.Sizes);

        // The tool runs without profile-guided optimisation too, so the figures carry over.
        PassOn("DOTNET_TieredPGO", "0");
        PassOn("RunAnalyzers", "false");
        if (options.Kernels)
            PassOn("DOTNET_TieredCompilation", "0");
        ManualConfig config = ConfigFor(options);
        RequireMatches(options.Filters);
        BenchmarkSwitcher switcher = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly);
        Summary[] summaries = [.. switcher.Run(options.ForBenchmarkDotNet, config)];
        if (options.PrintInformation || options.ListBenchmarkCaseMode != ListBenchmarkCaseMode.Disabled)
            return 0;
        if (summaries.Length == 0)
            throw new ArgumentException("no benchmark ran; --filter \"*\" runs all, and --list flat names them");
        return summaries.Any(HasFailed) ? 1 : 0;
    }

    /// <summary>Gives the build and the benchmarks' processes a variable, unless the user has set it.</summary>
    private static void PassOn(string name, string value) =>
        Environment.SetEnvironmentVariable(name, Environment.GetEnvironmentVariable(name) ?? value);

    private static bool HasFailed(Summary summary) =>
        summary.HasCriticalValidationErrors || summary.Reports.IsEmpty || summary.Reports.Any(run => !run.Success);

    private static ManualConfig ConfigFor(Options options)
    {
        HashSet<string> told = [];
        ManualConfig config = ManualConfig.CreateEmpty()
            .AddFilter(new SimpleFilter(Applies))
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddColumnProvider(DefaultColumnProviders.Instance)
            .AddLogger(ConsoleLogger.Default)
            .AddExporter(MarkdownExporter.GitHub, new CsvExporter(CsvSeparator.Comma))
            .AddValidator([.. DefaultConfig.Instance.GetValidators()])
            .WithBuildTimeout(TimeSpan.FromMinutes(20))
            .WithCultureInfo(InvariantCulture);

        // BenchmarkDotNet would ignore --job beside a default job.
        return options.NamesJob ? config : config.AddJob(DefaultJob(options.Quick || options.Kernels));

        bool Applies(BenchmarkCase benchmark)
        {
            if (benchmark.Descriptor.Type == typeof(KernelListing) && !options.Kernels)
                return false;
            string? refusal = Workload.Refusal(benchmark.Descriptor);
            string name = benchmark.Descriptor.DisplayInfo;
            if (refusal is not null && IsAskedFor(benchmark, options.Filters) && told.Add(name))
                Console.Error.WriteLine($"{name} is left out: {refusal}");
            return refusal is null;
        }
    }

    private static Job DefaultJob(bool isQuick) => Job.Default
        .WithIterationTime(TimeInterval.FromMilliseconds(isQuick ? 20 : 100))
        .WithUnrollFactor(1)
        .WithMinInvokeCount(1)
        .WithWarmupCount(isQuick ? 1 : 5)
        .WithIterationCount(isQuick ? 3 : 8)
        .AsDefault();

    private static bool IsAskedFor(BenchmarkCase benchmark, IEnumerable<string> patterns) =>
        new GlobFilter([.. patterns]).Predicate(benchmark);

    /// <summary>
    /// BenchmarkDotNet passes over a wrong pattern, or a stray word after the patterns, if another matches.
    /// </summary>
    private static void RequireMatches(IEnumerable<string> patterns)
    {
        BenchmarkCase[] all =
        [
            .. typeof(Program).Assembly.GetExportedTypes()
                .SelectMany(type => BenchmarkConverter.TypeToBenchmarks(type).BenchmarksCases),
        ];
        foreach (string pattern in patterns)
        {
            if (!all.Any(benchmark => IsAskedFor(benchmark, [pattern])))
                throw new ArgumentException($"--filter {pattern} matches no benchmark; --list flat names them");
        }
    }
}
