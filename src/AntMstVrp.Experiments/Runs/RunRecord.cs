using System.Text.Json.Serialization;
using AntMstVrp.Algorithms;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Runs;

/// <summary>
/// One finished run: a line of <c>runs.jsonl</c>. Users keep these, so members may be added but never renamed or
/// removed.
/// </summary>
internal sealed record RunRecord
{
    private const int LongestMessage = 200;

    /// <summary>
    /// A record outside an experiment needs nothing of a later format, so it stays at 1 for the scripts that read it.
    /// </summary>
    public int FormatVersion { get; init; } = 1;

    /// <summary>The instance's name, which is unique within a plan.</summary>
    public required string Instance { get; init; }

    /// <summary>The name of one of ours, or <c>external</c> or <c>custom</c>.</summary>
    public required string Algorithm { get; init; }

    /// <summary>The label of the plan's variant; null outside an experiment.</summary>
    public string? Variant { get; init; }

    /// <summary>The repetition, from 1; null outside an experiment.</summary>
    public int? Run { get; init; }

    public required long Seed { get; init; }

    public required Rounding Rounding { get; init; }

    public required RunStatus Status { get; init; }

    /// <summary>What went wrong, if anything. A run with a cost may have one too.</summary>
    public string? Message { get; init; }

    /// <summary>
    /// Where another solver may not have had the same task as ours; null when there is no such doubt.
    /// </summary>
    public string[]? Caveats { get; init; }

    /// <summary>The checker's price; null without a feasible solution.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Cost { get; init; }

    public bool Feasible => Status is RunStatus.Ok or RunStatus.Late;

    /// <summary>The cost of a better answer that came after the time limit, and so does not count.</summary>
    public double? LateCost { get; init; }

    public double? BestKnown { get; init; }

    /// <summary>Null for an external solver.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public long? Iterations { get; init; }

    /// <summary>The wall time taken.</summary>
    public required double Seconds { get; init; }

    /// <summary>The processor time of all its threads and child processes; null where it cannot be measured.</summary>
    public double? CpuSeconds { get; init; }

    /// <summary>The most resident memory of its processes together; null for a run that shares its process.</summary>
    public long? PeakBytes { get; init; }

    /// <summary>The wall time allowed, in seconds; null when the run was not timed.</summary>
    public double? TimeLimit { get; init; }

    public StopReason? StopReason { get; init; }

    public required int Threads { get; init; }

    /// <summary>Customers by node number, without the depots; empty without a feasible solution.</summary>
    public required int[][] Routes { get; init; }

    /// <summary>Each route's vehicle, from 1. Release 1.0 wrote none.</summary>
    public int[]? RouteVehicles { get; init; }

    /// <summary>How many stops without a prize are left out; null for none.</summary>
    public int? Missed { get; init; }

    public IReadOnlyDictionary<string, string>? Parameters { get; init; }

    public string? InstanceHash { get; init; }

    /// <summary>The <see cref="Plan.Id"/> of the command that made it.</summary>
    public string? PlanId { get; init; }

    /// <summary>The <see cref="Plans.Variant.SettingsId"/> of the solver.</summary>
    public string? SettingsId { get; init; }

    /// <summary>Tells the code that made this run from any other build of the solver.</summary>
    public string? Fingerprint { get; init; }

    public string? ProductVersion { get; init; }

    public Machine? Machine { get; init; }

    /// <summary>Each improvement, in order. Of another solver, only those that it made known.</summary>
    public required TracePoint[] Trace { get; init; }

    /// <summary>In a reading with integer distances, the cost in those distances.</summary>
    public double? ApparentCost { get; init; }

    /// <summary>What a reproduction measured besides; only an instance's last run has it.</summary>
    public Evidence? Evidence { get; init; }

    /// <summary>The cost as the search saw it.</summary>
    [JsonIgnore]
    public double? SeenCost => ApparentCost ?? Cost;

    /// <summary>Whether the answer that counts came after the time limit. Format 1 logged such runs as ok.</summary>
    [JsonIgnore]
    public bool IsLate => Status == RunStatus.Late || (Trace is [.., var last] && Limits.IsLate(last.Seconds, TimeLimit));

    [JsonIgnore]
    public RunKey Key => new(Instance, Variant ?? Algorithm, Run ?? 1);

    /// <summary>The record of a run of one of our own solvers.</summary>
    public static RunRecord Of(Instance instance, SolveOptions options, SolveResult result) => new()
    {
        Instance = instance.Name,
        Algorithm = AlgorithmTable.Of(options.Algorithm).Name,
        Seed = options.Seed,
        Rounding = instance.Rounding,
        Status = result.IsFeasible ? RunStatus.Ok : RunStatus.NoSolution,
        Cost = result.IsFeasible ? result.Cost : null,
        Iterations = result.Iterations,
        Seconds = Round(result.Elapsed),
        TimeLimit = options.TimeLimit?.TotalSeconds,
        StopReason = result.StopReason,
        Threads = options.ThreadCount,
        Routes = RoutesOf(result.Solution),
        RouteVehicles = [.. result.Solution?.RouteVehicles ?? []],
        Missed = options.AllowUnserved && result.IsFeasible
            ? MissedOf(Checker.Check(instance, result.Solution, allowUnserved: true).Missed)
            : null,
        ProductVersion = Versions.Product,
        Trace = [.. result.Trace.Select(point => new TracePoint(Round(point.Elapsed), point.Iterations, point.BestCost))],
    };

    /// <summary>The record of another's solver before it has run.</summary>
    public static RunRecord Blank(LoadedInstance loaded, Variant variant, long seed) => new()
    {
        Instance = loaded.Entry.Name,
        Algorithm = variant.Algorithm,
        Seed = seed,
        Rounding = loaded.Instance.Rounding,
        Status = RunStatus.NoSolution,
        Seconds = 0,
        TimeLimit = variant.Limits.SecondsFor(loaded.Instance.CustomerCount),
        Threads = variant.Threads,
        Routes = [],
        RouteVehicles = [],
        Trace = [],
    };

    public static int? MissedOf(int count) => count > 0 ? count : null;

    public static int[][] RoutesOf(Solution? solution) => solution is null ? [] : [.. solution.Routes.Select(route => route.ToArray())];

    /// <summary>Seconds, to the microsecond.</summary>
    public static double Round(TimeSpan time) => Math.Round(time.TotalSeconds, 6);

    public Solution ToSolution() => RouteVehicles is null ? new Solution(Routes) : new Solution(Routes, RouteVehicles);

    /// <summary>This run, with no solution.</summary>
    public RunRecord Failed(RunStatus status, string message) =>
        Saying(message) with { Status = status, Cost = null, Routes = [], RouteVehicles = [], Trace = [] };

    /// <summary>
    /// This run with a message, which may quote a solver: short, on one line, and without this machine's folders.
    /// </summary>
    public RunRecord Saying(string message)
    {
        message = SafeText.Terminal(CommandText.WithoutFolders(message));
        return this with { Message = message == "" ? null : message.Length > LongestMessage ? message[..LongestMessage] + "..." : message };
    }
}
