using AntMstVrp.Experiments.Data;
using BenchmarkDotNet.Running;

namespace AntMstVrp.Benchmarks;

/// <summary>
/// What the benchmarks work on: generated instances, or the one that the user gave. Each benchmark has a process of its
/// own, so the choice travels in the environment.
/// </summary>
internal static class Workload
{
    /// <summary>The category of benchmarks that run the colony.</summary>
    public const string Colony = nameof(Colony);

    /// <summary>The category of benchmarks that need the customers' coordinates.</summary>
    public const string Coordinates = nameof(Coordinates);

    /// <summary>The category of benchmarks that cannot take the user's instance.</summary>
    public const string Generated = nameof(Generated);

    private const string InstanceVariable = "ANTMST_BENCH_INSTANCE", QuickVariable = "ANTMST_BENCH_QUICK";

    private static readonly Lazy<FoundInstance?> Loaded = new(() =>
        Environment.GetEnvironmentVariable(InstanceVariable) is { } source ? Store.Load(source) : null);

    /// <summary>The user's instance, if any.</summary>
    public static FoundInstance? Given => Loaded.Value;

    public static bool IsQuick => Environment.GetEnvironmentVariable(QuickVariable) is not null;

    private static InstanceStore Store => new()
    {
        Folders = (Environment.GetEnvironmentVariable("ANTMST_DATA") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries),
    };

    /// <summary>Reads the instance at once, so that a mistake shows before anything is built.</summary>
    public static void Choose(string? instance, bool isQuick)
    {
        string? source = instance is null ? null : Store.Load(instance).Path is { } path ? Path.GetFullPath(path) : instance;
        Environment.SetEnvironmentVariable(InstanceVariable, source);
        Environment.SetEnvironmentVariable(QuickVariable, isQuick ? "1" : null);
    }

    public static IEnumerable<int> Sizes(params int[] usual) =>
        Given is { } given ? [given.Instance.CustomerCount] : IsQuick ? usual.Take(1) : usual;

    public static Instance Of(int customers) => Given?.Instance ?? new Generator { Customers = customers }.Generate();

    /// <summary>Why a benchmark cannot run on the user's instance; null when it can.</summary>
    public static string? Refusal(Descriptor benchmark)
    {
        if (Given?.Instance is not { } instance)
            return null;
        if (benchmark.HasCategory(Generated))
            return "it generates its own input";
        if (benchmark.HasCategory(Coordinates) && instance.Coordinates.IsEmpty)
            return $"{instance.Name} has no coordinates";
        try
        {
            if (benchmark.HasCategory(Colony))
                Solver.RequireSuited(instance, new SolveOptions { Algorithm = Algorithm.AcoMst });
            return null;
        }
        catch (ArgumentException error)
        {
            return error.Message;
        }
    }
}
