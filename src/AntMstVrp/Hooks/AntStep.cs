using System.Runtime.InteropServices;
using AntMstVrp.Search;

namespace AntMstVrp;

/// <summary>
/// One choice of an ant, for <see cref="ColonyRules.Transition"/>. When an ant rebuilds part of a plan, it stands at a
/// freed customer, and chooses the customer beside which that one goes.
/// </summary>
public sealed class AntStep
{
    private readonly List<int> candidates = [];
    private readonly List<double> scores = [];
    private readonly RandomNumbers random;

    internal AntStep(ColonyState colony, RandomNumbers random) => (Colony, this.random) = (colony, random);

    /// <summary>The run, to read.</summary>
    public ColonyState Colony { get; }

    /// <summary>Where the ant stands.</summary>
    public int Node { get; private set; }

    /// <summary>What its vehicle has been given so far. A choice that does not fit starts a new vehicle.</summary>
    public double Load { get; private set; }

    /// <summary>
    /// The customers that it may choose, such as the unvisited ones of its branch. There is at least one.
    /// </summary>
    public ReadOnlySpan<int> Candidates => CollectionsMarshal.AsSpan(candidates);

    /// <summary>The score of each candidate, in their order. They are positive, and only their ratios count.</summary>
    public ReadOnlySpan<double> Scores => CollectionsMarshal.AsSpan(scores);

    /// <summary>The next number of the ant's own random stream: at least 0, and below 1.</summary>
    public double NextDouble() => random.NextDouble();

    internal void MoveTo(int node, double load)
    {
        (Node, Load) = (node, load);
        candidates.Clear();
        scores.Clear();
    }

    internal void Offer(int candidate, double score)
    {
        candidates.Add(candidate);
        scores.Add(score);
    }
}
