using System.Text.Json.Serialization;

namespace AntMstVrp.Experiments.Runs;

/// <summary>
/// What a reproduction measures on an instance besides its runs. It is stored with one of them, so that the claims
/// can be judged again from the log alone.
/// </summary>
internal sealed record Evidence
{
    /// <summary>The solutions of savings and sweep, in logs of release 1.1. They are now runs of their own.</summary>
    [JsonRequired]
    public IReadOnlyDictionary<string, ClassicalResult> Classical { get; init; } =
        new Dictionary<string, ClassicalResult>();

    /// <summary>The seconds that the run spent in each phase.</summary>
    public required IReadOnlyDictionary<string, double> Phases { get; init; }

    /// <summary>The tree at some of the run's iterations; empty without the tree.</summary>
    public required IReadOnlyList<BranchPoint> Branches { get; init; }

    /// <summary>Null when no good solution was found to test against.</summary>
    public MateTest? Mates { get; init; }
}

internal sealed record ClassicalResult(double Cost, int Vehicles);

/// <summary>The number of branches in an iteration, from 1, and the customers of the largest.</summary>
internal sealed record BranchPoint(long Iteration, int Count, int Largest);

/// <summary>How often two customers of one branch share a route in a good solution.</summary>
/// <param name="SolutionCost">The cost of that solution.</param>
/// <param name="Chance">The share of all pairs of customers that share a route.</param>
/// <param name="Trees">
/// For the first tree by the name of each rule for branches, and for the run's last as <see cref="Learnt"/>.
/// </param>
internal sealed record MateTest(double SolutionCost, double Chance, IReadOnlyDictionary<string, MateShares> Trees)
{
    public const string Learnt = "learnt";
}

/// <summary>Of the pairs of customers within a group, the share that are also on one route.</summary>
/// <param name="Groups">The number of branches.</param>
/// <param name="Branches">When the groups are the branches.</param>
/// <param name="Clusters">When groups of the same sizes are formed from near customers.</param>
/// <param name="Sectors">When they are sectors round the depot; null without coordinates.</param>
internal sealed record MateShares(int Groups, double Branches, double Clusters, double? Sectors = null);
