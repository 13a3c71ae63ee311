using System.Globalization;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Plans;

/// <summary>What ends a run. With none of these, each algorithm does its default number of iterations.</summary>
internal sealed record Limits
{
    /// <summary>About eleven days, which is within what a wait for a process can hold.</summary>
    public const double MaxSeconds = 1e6;

    // A solver that stops on time by its own clock must still start, notice the limit and write its answer.
    private const double SecondsToAnswer = 0.1;
    private const double ClockDrift = 0.01;

    public long? Iterations { get; init; }

    public long? NoImprovement { get; init; }

    /// <summary>Seconds for each run.</summary>
    public double? TimeLimit { get; init; }

    /// <summary>Seconds for each customer of the run's instance.</summary>
    public double? TimePerCustomer { get; init; }

    /// <summary>The percentage above an instance's known cost at which a run ends early.</summary>
    public double? TargetGap { get; init; }

    internal bool IsTimed => TimeLimit is not null || TimePerCustomer is not null;

    /// <summary>The seconds allowed on an instance of this size; null when runs are not timed.</summary>
    public double? SecondsFor(int customers) =>
        TimePerCustomer is { } each ? Math.Clamp(Math.Round(each * customers, 6), 1e-6, MaxSeconds) : TimeLimit;

    /// <summary>Whether a setting of this name is a time limit.</summary>
    public static bool IsTime(string name) => name is "time-limit" or "time-per-customer";

    /// <summary>These limits with another time, in place of either kind.</summary>
    /// <exception cref="ArgumentException">The value is wrong.</exception>
    public Limits WithTime(string name, string value)
    {
        if (!double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds))
            throw new ExperimentException($"{name} must be a number of seconds such as 0.5, not '{value}'");
        bool isFixed = name == "time-limit";
        return (this with { TimeLimit = isFixed ? seconds : null, TimePerCustomer = isFixed ? null : seconds }).Checked();
    }

    /// <summary>Whether an answer at <paramref name="seconds"/> missed the limit.</summary>
    public static bool IsLate(double seconds, double? limit) => seconds > limit * (1 + ClockDrift) + SecondsToAnswer;

    /// <exception cref="ArgumentException">A value is out of range.</exception>
    public Limits Checked()
    {
        double? seconds = TimeLimit ?? TimePerCustomer;
        string? fault =
            Iterations < 1 ? "the number of iterations must be at least 1"
            : NoImprovement < 1 ? "the number of iterations without improvement must be at least 1"
            : TimeLimit is not null && TimePerCustomer is not null ? "give either --time-limit or --time-per-customer, not both"
            : seconds is not (null or (>= 1e-6 and <= MaxSeconds)) ? "a time limit must be from 0.000001 to 1000000 seconds"
            : null;
        return fault is null ? this : throw new ArgumentException(fault);
    }

    public override string ToString()
    {
        string?[] parts =
        [
            Iterations is null ? null : Invariant($"{Iterations} iterations"),
            NoImprovement is null ? null : Invariant($"{NoImprovement} iterations without improvement"),
            TimeLimit is null ? null : Invariant($"{TimeLimit} s"),
            TimePerCustomer is null ? null : Invariant($"{TimePerCustomer} s per customer"),
        ];
        string budget = parts.Any(part => part is not null) ? string.Join(" or ", parts.OfType<string>()) : "the default iterations";
        return TargetGap is null ? budget : Invariant($"{budget} or until a gap of {TargetGap}%");
    }
}
