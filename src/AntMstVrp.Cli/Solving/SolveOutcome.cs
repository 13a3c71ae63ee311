using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>All that <c>solve</c> has to tell once its search has ended.</summary>
internal sealed record SolveOutcome(
    FoundInstance Found, FileReading Reading, SolveOptions Options, SolveResult Result, TimeSpan Elapsed)
{
    public Instance Instance => Found.Instance;

    /// <summary>Null without a solution.</summary>
    public Itinerary? Plan { get; } =
        Result.IsFeasible ? new Itinerary(Found.Instance, Result.Solution, Reading, Result.Obstacles) : null;

    /// <summary>The rules that the routes to keep break, where no plan was found that keeps them.</summary>
    public IReadOnlyList<string> KeptFaults => Plan is null && Options is { Keep: not Keep.None, Initial: { } kept }
        ? new Itinerary(Instance, kept, Reading).Verdict.Faults
        : [];

    /// <summary>
    /// The reference cost, unless this run had another aim or left out stops that the reference serves.
    /// </summary>
    public Reference? Reference => Result.Unserved.Any(stop => Instance.Prize(stop) is null)
        ? null
        : Found.ReferenceFor(Result.Solution?.Routes.Length ?? 0, Options.FewestVehicles);
}
