namespace AntMstVrp;

/// <summary>What <see cref="Checker"/> found.</summary>
public sealed class Verdict
{
    internal Verdict(double cost, IReadOnlyList<string> faults) => (Cost, Faults) = (cost, faults);

    /// <summary>
    /// Each used vehicle's <see cref="ScheduledRoute.Cost"/>, plus the prizes of the stops left out: on a plain
    /// problem, the total distance. It is computed in double precision from the instance's own data.
    /// </summary>
    public double Cost { get; }

    /// <summary>The total distance.</summary>
    public double Distance { get; internal init; }

    /// <summary>The stops on no route, optional ones included, by node number.</summary>
    public IReadOnlyList<int> Unserved { get; internal init; } = [];

    /// <summary>How many of <see cref="Unserved"/> have no prize.</summary>
    internal int Missed { get; init; }

    /// <summary>Each broken constraint, in words.</summary>
    public IReadOnlyList<string> Faults { get; }

    /// <summary>Whether no constraint is broken.</summary>
    public bool IsFeasible => Faults.Count == 0;
}
