using System.Diagnostics.CodeAnalysis;

namespace AntMstVrp;

/// <summary>The outcome of a run. Its solution has passed <see cref="Checker"/>.</summary>
public sealed class SolveResult
{
    private readonly Lazy<Schedule?> schedule;

    internal SolveResult(Instance instance) => schedule = new(() => Solution is null ? null : Schedule.Of(instance, Solution));

    /// <summary>The best feasible solution; null when none was found.</summary>
    public Solution? Solution { get; internal init; }

    /// <summary>Whether a feasible solution was found.</summary>
    [MemberNotNullWhen(true, nameof(Solution), nameof(Schedule))]
    public bool IsFeasible => Solution is not null;

    /// <summary>
    /// The solution with each route's vehicle and each stop's times and load; null when there is no solution.
    /// </summary>
    public Schedule? Schedule => schedule.Value;

    /// <summary>
    /// The stops that the solution leaves out, by node number: optional ones, and any under
    /// <see cref="SolveOptions.AllowUnserved"/>.
    /// </summary>
    public IReadOnlyList<int> Unserved { get; internal init; } = [];

    /// <summary>Why not every required stop is served, as far as that can be shown; empty when they all are.</summary>
    public IReadOnlyList<Obstacle> Obstacles { get; internal init; } = [];

    /// <summary>What to try when not every required stop is served; null when they all are.</summary>
    public string? Advice { get; internal init; }

    /// <summary>
    /// The solution's true cost, as in <see cref="Verdict.Cost"/>; infinite when there is no solution.
    /// </summary>
    public double Cost { get; internal init; }

    /// <summary>What became of <see cref="SolveOptions.Initial"/>; null without one.</summary>
    public Replan? Replan { get; internal init; }

    /// <summary>The iterations done.</summary>
    public long Iterations { get; internal init; }

    /// <summary>The wall time taken.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason { get; internal init; }

    /// <summary>The improvements of the best cost, in order.</summary>
    public IReadOnlyList<SolveProgress> Trace { get; internal init; } = [];
}
