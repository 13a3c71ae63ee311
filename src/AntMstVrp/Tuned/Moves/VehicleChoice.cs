using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Moves;

/// <summary>Picks among the free vehicles. A depot is part of a vehicle's kind, so this picks depots too.</summary>
internal sealed class VehicleChoice<TLanes>(Workbench<TLanes> bench)
    where TLanes : struct, ILanes<TLanes>
{
    public const int None = -1;

    private readonly SearchSpace space = bench.Space;
    private readonly WorkingRoutes<TLanes> routes = bench.Routes;
    private readonly Garage garage = bench.Routes.Garage;

    public bool HasChoice { get; } = bench.Routes.Garage.Kinds > 1;

    /// <summary>The greatest capacity that a route has or could get.</summary>
    [MethodImpl(Compile.Inline)]
    public int LargestFor(int route)
    {
        int largest = routes[route].Capacity;
        for (int kind = 0; HasChoice && kind < garage.Kinds; kind++)
            largest = garage.Has(kind) ? Math.Max(largest, space.Kinds[kind].Capacities[0]) : largest;
        return largest;
    }

    /// <summary>Gives each route that this step has touched a cheaper vehicle, if one is free.</summary>
    [MethodImpl(Compile.Inline)]
    public void Refit()
    {
        for (int i = 0; HasChoice && i < routes.Touched.Length; i++)
            Refit(routes.Touched[i]);
    }

    /// <summary>The free kind that would serve some stops most cheaply, going by its costs and first capacity alone.</summary>
    [MethodImpl(Compile.Hot)]
    public int CheapestFor(ReadOnlySpan<int> stops)
    {
        double between = 0;
        long load = space.Demands[stops[0]];
        for (int i = 1; i < stops.Length; i++)
        {
            between += space.Distance(stops[i - 1], stops[i]);
            load += space.Demands[stops[i]];
        }
        return Cheapest(stops[0], stops[^1], between, load, double.PositiveInfinity);
    }

    [MethodImpl(Compile.Apart)]
    private void Refit(int route)
    {
        RouteState state = routes[route];
        if (state.IsIdle || state.Kind >= garage.Kinds)
            return;
        double between = state.Length - routes.Slots.LegAt(route, 0) - routes.Slots.LegAt(route, state.Count);
        double present = state.Cost + bench.Penalties.Load * state.Overload;
        int kind = Cheapest(routes.Slots.NodeAt(route, 0), routes.Slots.NodeAt(route, state.Count - 1), between, state.Load, present);
        if (kind == None || kind == state.Kind)
            return;
        // Only a trial shows what the other rules make of it.
        double before = bench.Price;
        routes.ChangeVehicle(route, kind);
        if (bench.Price > before)
            routes.ChangeVehicle(route, state.Kind);
    }

    [MethodImpl(Compile.Hot)]
    private int Cheapest(int first, int last, double between, long load, double bound)
    {
        int cheapest = None;
        VehicleKind? measured = null;
        double length = 0;
        for (int index = 0; index < garage.Kinds; index++)
        {
            if (!garage.Has(index))
                continue;
            VehicleKind kind = space.Kinds[index];
            if (measured is null || kind.Start != measured.Start || kind.End != measured.End)
            {
                length = between + space.Distance(kind.Start, first) + space.Distance(last, kind.End);
                measured = kind;
            }
            double price = kind.FixedCost + kind.Rate * length + bench.Penalties.Load * Math.Max(0, load - kind.Capacities[0]);
            if (price >= bound)
                continue;
            bound = price;
            cheapest = index;
        }
        return cheapest;
    }
}
