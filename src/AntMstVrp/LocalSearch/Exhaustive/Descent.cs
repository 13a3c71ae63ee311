using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>Makes moves between routes until none improves.</summary>
internal sealed class Descent<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Routes routes;
    private readonly RouteRemoval removal;
    private readonly IRouteMove[] moves;
    private readonly bool mayNeedRepair;

    public Descent(Network network, Moves wanted, Deadline deadline)
    {
        routes = new Routes(network, tracksBypasses: wanted.HasFlag(Moves.Relocate));
        removal = new RouteRemoval(network, routes, deadline);
        mayNeedRepair = network.LimitsDuration || network.Instance.Vehicles is not null;
        List<IRouteMove> chosen = [];
        if (wanted.HasFlag(Moves.Swap))
            chosen.Add(new Swap<TLanes>(network, network.Plane, routes, deadline));
        if (wanted.HasFlag(Moves.Relocate))
            chosen.Add(new Relocate<TLanes>(network, routes, deadline));
        if (wanted.HasFlag(Moves.Tails))
            chosen.Add(new Tails<TLanes>(network, routes, deadline));
        moves = [.. chosen];
    }

    [MethodImpl(Compile.Hot)]
    public void Improve(Tour tour)
    {
        routes.Attach(tour);
        if (mayNeedRepair)
            removal.Repair();
        for (int route = 0, calm = 0; calm < routes.Count; route = route + 1 == routes.Count ? 0 : route + 1)
        {
            bool improved = false;
            foreach (IRouteMove move in moves)
                improved |= move.Improve(route);
            calm = improved ? 0 : calm + 1;
        }
    }
}
