using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Moves;

/// <summary>Gives a route a vehicle of another kind: a free one, or else another route's in exchange.</summary>
internal sealed class VehicleChange<TLanes>(Workbench<TLanes> bench) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly SearchSpace space = bench.Space;
    private readonly WorkingRoutes<TLanes> routes = bench.Routes;
    private readonly Dice dice = bench.Dice;
    private readonly int[] twice = new int[2 * bench.Space.Customers];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        int route = routes.RouteOf(customer), own = routes[route].Kind, kinds = routes.Garage.Kinds;
        if (own >= kinds)
            return;
        int wanted = (own + 1 + dice.Next(kinds - 1)) % kinds;
        bool takesFreeOne = routes.Garage.Has(wanted) && dice.Next(4) > 0;
        if (!takesFreeOne && AnyRouteOf(wanted) is { } other)
            Change(other, own);
        if (routes.Garage.Has(wanted))
            Change(route, wanted);
    }

    private int? AnyRouteOf(int kind)
    {
        int first = dice.Next(routes.RouteCount);
        for (int offset = 0; offset < routes.RouteCount; offset++)
        {
            int route = (first + offset) % routes.RouteCount;
            if (routes[route].Kind == kind)
                return route;
        }
        return null;
    }

    [MethodImpl(Compile.Hot)]
    private void Change(int route, int kind)
    {
        VehicleKind before = routes.KindOf(route), after = space.Kinds[kind];
        routes.ChangeVehicle(route, kind);
        if ((before.Start != after.Start || before.End != after.End) && !space.Terms.OrderMatters)
            Rotate(route, after);
    }

    /// <summary>Closes the customers into a ring, and opens it again where the new ends join it most cheaply.</summary>
    [MethodImpl(Compile.Hot)]
    private void Rotate(int route, VehicleKind kind)
    {
        Span<int> stops = routes.Read(route, twice);
        stops.CopyTo(twice.AsSpan(stops.Length));
        int best = 0;
        float least = float.PositiveInfinity;
        for (int i = 0; i < stops.Length; i++)
        {
            int first = twice[i], last = twice[i + stops.Length - 1];
            float detour = space.Distance(kind.Start, first) + space.Distance(last, kind.End) - space.Distance(last, first);
            if (detour >= least)
                continue;
            least = detour;
            best = i;
        }
        if (best > 0)
            routes.Replace(route, twice.AsSpan(best, stops.Length));
    }
}
