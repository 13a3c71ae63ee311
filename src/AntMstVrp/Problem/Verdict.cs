namespace AntMstVrp;

/// <summary>What <see cref="Checker"/> found.</summary>
public sealed class Verdict
{
    internal Verdict(double cost, IReadOnlyList<string> faults) => (Cost, Faults) = (cost, faults);

    /// <summary>The total distance, computed in double precision from the instance's own data.</summary>
    public double Cost { get; }

    /// <summary>Each broken constraint, in words.</summary>
    public IReadOnlyList<string> Faults { get; }

    /// <summary>Whether no constraint is broken.</summary>
    public bool IsFeasible => Faults.Count == 0;
}
