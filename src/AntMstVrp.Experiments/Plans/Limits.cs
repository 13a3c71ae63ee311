using static System.FormattableString;

namespace AntMstVrp.Experiments.Plans;

/// <summary>What ends a run. With none of these, each algorithm does its default number of iterations.</summary>
internal sealed record Limits
{
    public long? Iterations { get; init; }

    public long? NoImprovement { get; init; }

    /// <summary>Seconds for each run.</summary>
    public double? TimeLimit { get; init; }

    /// <summary>Seconds for each customer of the run's instance.</summary>
    public double? TimePerCustomer { get; init; }

    internal bool IsTimed => TimeLimit is not null || TimePerCustomer is not null;

    /// <summary>The seconds allowed on an instance of this size; null when runs are not timed.</summary>
    public double? SecondsFor(int customers) =>
        TimePerCustomer is { } each ? Math.Max(Math.Round(each * customers, 6), 1e-6) : TimeLimit;

    public override string ToString()
    {
        string?[] parts =
        [
            Iterations is null ? null : Invariant($"{Iterations} iterations"),
            NoImprovement is null ? null : Invariant($"{NoImprovement} iterations without improvement"),
            TimeLimit is null ? null : Invariant($"{TimeLimit} s"),
            TimePerCustomer is null ? null : Invariant($"{TimePerCustomer} s per customer"),
        ];
        return parts.Any(part => part is not null) ? string.Join(" or ", parts.OfType<string>()) : "the default iterations";
    }
}
