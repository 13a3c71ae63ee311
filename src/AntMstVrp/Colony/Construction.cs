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
                at = left == 1 ? candidates.First() : Choose(scores[at], ref random);
                candidates.Remove(at);
                unvisited.Remove(at);
                vehicle.Visit(at, tour);
            }
        }
        tour.Add(0);
        return true;
    }

    [MethodImpl(Compile.Inline)]
    private int Choose(Row scores, ref RandomStream random)
    {
        int best = Selection<TLanes>.Largest(scores, candidates);
        if (random.NextDouble() < q0)
            return best;
        candidates.Remove(best);
        int drawn = Selection<TLanes>.Draw(scores, best, candidates, (float)random.NextDouble());
        candidates.Add(best);
        return drawn;
    }
}
