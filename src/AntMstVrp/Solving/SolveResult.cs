using System.Diagnostics.CodeAnalysis;

namespace AntMstVrp;

/// <summary>The outcome of a run. Its solution has passed <see cref="Checker"/>.</summary>
public sealed class SolveResult
{
    internal SolveResult()
    {
    }

    /// <summary>The best feasible solution; null when none was found.</summary>
    public Solution? Solution { get; internal init; }

    /// <summary>Whether a feasible solution was found.</summary>
    [MemberNotNullWhen(true, nameof(Solution))]
    public bool IsFeasible => Solution is not null;

    /// <summary>The solution's total distance, as the checker prices it; infinite when there is no solution.</summary>
    public double Cost { get; internal init; }

    /// <summary>The iterations done.</summary>
    public long Iterations { get; internal init; }

    /// <summary>The wall time taken.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason { get; internal init; }

    /// <summary>The improvements of the best cost, in order.</summary>
    public IReadOnlyList<SolveProgress> Trace { get; internal init; } = [];
}
