using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>
/// Step 2: an ant visits the customers branch by branch, and starts a new vehicle whenever the next one does not fit.
/// </summary>
internal sealed class Construction<TLanes>(Network network, SpanningTree tree, ScoreTable<TLanes> table, double q0, Deadline deadline)
    where TLanes : struct, ILanes<TLanes>
{
    private readonly NodeSet unvisited = new(network.NodeCount), candidates = new(network.NodeCount);
    private readonly int[] order = new int[network.NodeCount - 1];
    private readonly long greed = RandomStream.Odds(q0);

    /// <summary>Returns false when the run is interrupted before the tour is whole.</summary>
    [MethodImpl(Compile.Hot)]
    public bool Build(Tour tour, RandomStream random)
    {
        tour.Clear();
        unvisited.AssignCustomers(order.Length);
        table.CandidateLists.Preload();
        for (int visited = 0, at = 0; visited < order.Length; at = order[visited - 1])
        {
            int branch = at == 0
                ? random.Next(tree.BranchCount)
                : tree.Branches[Selection<TLanes>.Smallest(network.From[at], unvisited)];
            Span<int> visits = order.AsSpan(visited, tree.MembersOf(branch).Length);
            if (!Finish(branch, at, visits, ref random))
                return false;
            visited += visits.Length;
        }
        Vehicle.Serve(network, order, tour);
        return true;
    }

    /// <summary>Writes the members of a branch in the order of their visits.</summary>
    [MethodImpl(Compile.Apart)]
    private bool Finish(int branch, int at, Span<int> visits, ref RandomStream stream)
    {
        (CandidateLists<TLanes> candidateLists, NodeSet open, RandomStream random) = (table.CandidateLists, unvisited, stream);
        // What is left of the members' sum names the last of them.
        int last = tree.SumOf(branch);
        for (int step = 0; step < visits.Length - 1; step++)
        {
            // Taking the best candidate is a draw with the number 0.
            float uniform = (float)random.NextOrZero(greed);
            // The ant enters from outside the branch, as from the depot, whose shortlist is empty.
            if (!candidateLists.Settles(step == 0 ? 0 : at, open, uniform, out int next))
            {
                if (deadline.HasPassed())
                    return false;
                next = Draw(branch, at, next, uniform);
            }
            open.Remove(at = visits[step] = next);
            last -= next;
        }
        open.Remove(visits[^1] = last);
        stream = random;
        return !deadline.HasPassed();
    }

    /// <summary>Looks at every candidate. <paramref name="best"/> is 0 when it is not yet known.</summary>
    [MethodImpl(Compile.Apart)]
    private int Draw(int branch, int at, int best, float uniform)
    {
        candidates.AssignCommon(unvisited, tree.SetOf(branch));
        if (best == 0)
            best = Selection<TLanes>.Largest(table.Scores[at], candidates);
        if (uniform == 0)
            return best;
        candidates.Remove(best);
        return Selection<TLanes>.Draw(table.Scores[at], best, candidates, uniform);
    }
}
