using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>Step 2: an ant visits the customers branch by branch, and starts a new vehicle whenever the next one does not fit.</summary>
internal sealed class Construction<TLanes>(Network network, SpanningTree tree, FlatMatrix scores, double q0, Watch watch)
    where TLanes : struct, ILanes<TLanes>
{
    private readonly NodeSet unvisited = new(network.NodeCount), candidates = new(network.NodeCount);
    private readonly (int, int)[] pastBests = new (int, int)[network.NodeCount];

    /// <summary>Returns false when the run is interrupted before the tour is whole.</summary>
    [MethodImpl(Compile.Hot)]
    public bool Build(Tour tour, RandomStream random)
    {
        tour.Clear();
        unvisited.AssignCustomers(network.NodeCount - 1);
        var vehicle = new Vehicle(network);
        int at = 0, branch = random.Next(tree.BranchCount);
        for (int branchesLeft = tree.BranchCount; branchesLeft > 0; branchesLeft--)
        {
            if (at != 0)
                branch = tree.Branches[Selection<TLanes>.Smallest(network.From[at], unvisited)];
            ReadOnlySpan<int> members = tree.MembersOf(branch);
            candidates.Assign(members);
            for (int left = members.Length; left > 0; left--)
            {
                if (watch.IsUp())
                    return false;
                at = left == 1 ? candidates.First() : TakeNext(at, ref random);
                unvisited.Remove(at);
                vehicle.Visit(at, tour);
            }
        }
        tour.Add(0);
        return true;
    }

    [MethodImpl(Compile.Inline)]
    private int TakeNext(int at, ref RandomStream random)
    {
        int best = TakeBest(at);
        if (random.NextDouble() < q0)
            return best;
        int drawn = Selection<TLanes>.Draw(scores[at], best, candidates, (float)random.NextDouble());
        if (drawn == best)
            return best;
        candidates.Add(best);
        candidates.Remove(drawn);
        return drawn;
    }

    /// <summary>
    /// The best candidate is mostly one that was best here before. The processor can run ahead while it confirms
    /// such a guess, but must wait for a search.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private int TakeBest(int at)
    {
        ref (int Latest, int Earlier) past = ref pastBests[at];
        int best = past.Earlier + (past.Latest - past.Earlier) * (int)(candidates.BitsAt(past.Latest) & 1);
        if (candidates.Contains(best))
        {
            candidates.Remove(best);
            if (candidates.All(new Below<TLanes>(scores[at], scores[at, best])))
                return best;
            candidates.Add(best);
        }
        best = Selection<TLanes>.Largest(scores[at], candidates);
        candidates.Remove(best);
        past = (best, past.Latest);
        return best;
    }
}
