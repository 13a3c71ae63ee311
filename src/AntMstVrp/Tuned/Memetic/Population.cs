using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>A solution, and the penalties that its annealer had settled on.</summary>
internal sealed record Individual(FeasibleSolution Solution, Penalties Penalties)
{
    public double Cost => Solution.Cost;
}

/// <summary>
/// The solutions that exchange routes. A radius keeps them apart, so that the first good one does not take over.
/// </summary>
internal sealed class Population(Individual[] members)
{
    public int Count => members.Length;

    public double WorstCost => members.Max(member => member.Cost);

    /// <summary>Solutions that disagree on no more customers than this compete for one place.</summary>
    public double Radius { get; set; }

    public ref Individual this[int index] => ref members[index];

    /// <summary>The mean distance between members, sampled round a ring.</summary>
    public double Spread() =>
        Enumerable.Range(0, Count).Average(i => members[i].Solution.DistanceTo(members[(i + 1) % Count].Solution));

    /// <summary>
    /// A child must beat every member near it, and replaces the worst of them. With none near, it competes with the
    /// worst of all.
    /// </summary>
    public void Admit(Individual child)
    {
        int worst = 0, worstNear = -1;
        for (int i = 0; i < Count; i++)
        {
            if (members[i].Cost > members[worst].Cost)
                worst = i;
            if (!members[i].Solution.IsWithin(Radius, child.Solution))
                continue;
            if (members[i].Cost <= child.Cost)
                return;
            if (worstNear < 0 || members[i].Cost > members[worstNear].Cost)
                worstNear = i;
        }
        int loser = worstNear >= 0 ? worstNear : worst;
        if (child.Cost < members[loser].Cost)
            members[loser] = child;
    }
}
