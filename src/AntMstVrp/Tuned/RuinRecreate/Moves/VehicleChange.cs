using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>Gives a route a vehicle of another type: a free one, or else another route's in exchange.</summary>
internal sealed class VehicleChange<TLanes>(SearchState<TLanes> search) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Subproblem problem = search.Problem;
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly RandomNumbers rng = search.Rng;
    private readonly int[] twice = new int[2 * search.Problem.Customers];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        int route = routes.RouteOf(customer), own = routes[route].Type, types = routes.FreeVehicles.Types;
        if (own >= types || types == 1)
            return;
        int wanted = (own + 1 + rng.Next(types - 1)) % types;
        bool takesFreeOne = routes.FreeVehicles.Has(wanted) && rng.Next(4) > 0;
        if (!takesFreeOne && AnyRouteOf(wanted) is { } other)
            Change(other, own);
        if (routes.FreeVehicles.Has(wanted))
            Change(route, wanted);
    }

    private int? AnyRouteOf(int type)
    {
        int first = rng.Next(routes.RouteCount);
        for (int offset = 0; offset < routes.RouteCount; offset++)
        {
            int route = (first + offset) % routes.RouteCount;
            if (routes[route].Type == type)
                return route;
        }
        return null;
    }

    [MethodImpl(Compile.Hot)]
    private void Change(int route, int type)
    {
        VehicleTypeData before = routes.TypeOf(route), after = problem.Types[type];
        routes.ChangeVehicle(route, type);
        if ((before.Start != after.Start || before.End != after.End) && problem.Data.CanReorderByLength)
            Rotate(route, after);
    }

    /// <summary>Closes the customers into a ring, and opens it again where the new ends join it most cheaply.</summary>
    [MethodImpl(Compile.Hot)]
    private void Rotate(int route, VehicleTypeData type)
    {
        Span<int> stops = routes.Read(route, twice);
        stops.CopyTo(twice.AsSpan(stops.Length));
        int best = 0;
        float least = float.PositiveInfinity;
        for (int i = 0; i < stops.Length; i++)
        {
            int first = twice[i], last = twice[i + stops.Length - 1];
            float detour =
                problem.Distance(type.Start, first) + problem.Distance(last, type.End) - problem.Distance(last, first);
            if (detour >= least)
                continue;
            least = detour;
            best = i;
        }
        if (best > 0)
            routes.Replace(route, twice.AsSpan(best, stops.Length));
    }
}
