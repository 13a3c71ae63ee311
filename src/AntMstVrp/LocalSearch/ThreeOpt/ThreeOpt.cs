using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>Replaces up to three arcs inside each route until no such move improves.</summary>
internal sealed class ThreeOpt<TLanes>(Network network, Deadline deadline)
    where TLanes : struct, ILanes<TLanes>
{
    private readonly RouteMemo memo = new(network.NodeCount);
    private readonly ShortRouteSearch<TLanes> shortRoutes = new(network);
    private readonly LongRouteSearch<TLanes> longRoutes = new(network, deadline);
    private readonly DirectedSearch directed = new(network, deadline);

    [MethodImpl(Compile.Hot)]
    public void Improve(Tour tour)
    {
        for (Span<int> rest = tour.Stops; rest.Length > 1 && !deadline.HasPassed();)
        {
            int customers = rest[1..].IndexOf(0);
            if (customers > 1)
                Improve(rest[..(customers + 2)]);
            rest = rest[(customers + 1)..];
        }
    }

    [MethodImpl(Compile.Inline)]
    private void Improve(Span<int> route)
    {
        if (memo.Find(route, out Span<int> result))
        {
            result.CopyTo(route);
            return;
        }
        if (!network.Instance.IsSymmetric)
            directed.Improve(route);
        else if (route.Length <= ShortRouteSearch<TLanes>.MaxStops)
            shortRoutes.Improve(route);
        else
            longRoutes.Improve(route);
        route.CopyTo(result);
    }
}
