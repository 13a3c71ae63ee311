using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>Step 2 as a plain loop, in which a rule makes each choice.</summary>
internal sealed class HookedConstruction
{
    private readonly HookRunner hooks;
    private readonly Network network;
    private readonly SpanningTree tree;
    private readonly FlatMatrix scores;
    private readonly RandomNumbers random;
    private readonly NodeSet unvisited;
    private readonly AntStep step;

    public HookedConstruction(HookRunner hooks, Network network, SpanningTree tree, FlatMatrix scores, RandomNumbers random)
    {
        (this.hooks, this.network, this.tree, this.scores, this.random) = (hooks, network, tree, scores, random);
        unvisited = new NodeSet(network.NodeCount);
        step = new AntStep(hooks.State, random);
    }

    /// <summary>Returns false when the run is interrupted before the tour is whole.</summary>
    public bool Build(Tour tour, Deadline deadline)
    {
        tour.Clear();
        unvisited.AssignCustomers(network.NodeCount - 1);
        var vehicle = new Vehicle(network);
        (int at, int branch, double load) = (0, random.Next(tree.BranchCount), 0);
        for (int left = network.NodeCount - 1; left > 0; left--)
        {
            if (deadline.HasPassed())
                return false;
            if (!Offer(branch, at, load))
                Offer(branch = tree.Branches[Selection<Lanes128>.Smallest(network.From[at], unvisited)], at, load);
            at = hooks.Choose(step);
            unvisited.Remove(at);
            vehicle.Visit(at, tour);
            bool isNewVehicle = tour.Stops[^2] == 0;
            load = (isNewVehicle ? 0 : load) + network.Instance.Demands[at];
        }
        tour.Add(0);
        return true;
    }

    /// <summary>Lists the branch's unvisited members, and says whether there are any.</summary>
    private bool Offer(int branch, int at, double load)
    {
        step.MoveTo(at, load);
        foreach (int member in tree.MembersOf(branch))
        {
            if ((unvisited.BitsAt(member) & 1) != 0)
                step.Offer(member, scores[at, member]);
        }
        return !step.Candidates.IsEmpty;
    }
}
