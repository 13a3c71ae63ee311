using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Picks among the free vehicles. A depot is part of a vehicle's type, so this picks depots too.</summary>
internal sealed class VehicleChoice<TLanes>(SearchState<TLanes> search)
    where TLanes : struct, ILanes<TLanes>
{
    public const int None = -1;

    private readonly Subproblem problem = search.Problem;
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly FreeVehicles fleet = search.Routes.FreeVehicles;

    public bool HasChoice { get; } = search.Routes.FreeVehicles.Types > 1;

    /// <summary>The greatest capacity that a route has or could get.</summary>
    [MethodImpl(Compile.Inline)]
    public int LargestFor(int route)
    {
        int largest = routes[route].Capacity;
        for (int type = 0; HasChoice && type < fleet.Types; type++)
            largest = fleet.Has(type) ? Math.Max(largest, problem.Types[type].Capacities[0]) : largest;
        return largest;
    }

    /// <summary>Gives each route that this step has touched a cheaper vehicle, if one is free.</summary>
    [MethodImpl(Compile.Inline)]
    public void Refit()
    {
        for (int i = 0; HasChoice && i < routes.Touched.Length; i++)
            Refit(routes.Touched[i]);
    }

    /// <summary>
    /// The free type that would serve some stops most cheaply, going by its costs and first capacity alone.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public int CheapestFor(ReadOnlySpan<int> stops)
    {
        double between = 0;
        long load = problem.Demands[stops[0]];
        for (int i = 1; i < stops.Length; i++)
        {
            between += problem.Distance(stops[i - 1], stops[i]);
            load += problem.Demands[stops[i]];
        }
        return Cheapest(stops[0], stops[^1], between, load, double.PositiveInfinity);
    }

    [MethodImpl(Compile.Apart)]
    private void Refit(int route)
    {
        RouteState state = routes[route];
        if (state.IsIdle || state.Type >= fleet.Types)
            return;
        double between = state.Length - routes.Slots.ArcAt(route, 0) - routes.Slots.ArcAt(route, state.Count);
        double present = state.Cost + search.Penalties.Load * state.Overload;
        int type = Cheapest(routes.Slots.NodeAt(route, 0), routes.Slots.NodeAt(route, state.Count - 1), between, state.Load, present);
        if (type == None || type == state.Type)
            return;
        // Only a trial shows what the other rules make of it.
        double before = search.PenalisedCost;
        routes.ChangeVehicle(route, type);
        if (search.PenalisedCost > before)
            routes.ChangeVehicle(route, state.Type);
    }

    [MethodImpl(Compile.Hot)]
    private int Cheapest(int first, int last, double between, long load, double bound)
    {
        int cheapest = None;
        VehicleTypeData? measured = null;
        double length = 0;
        for (int index = 0; index < fleet.Types; index++)
        {
            if (!fleet.Has(index))
                continue;
            VehicleTypeData type = problem.Types[index];
            if (measured is null || type.Start != measured.Start || type.End != measured.End)
            {
                length = between + problem.Distance(type.Start, first) + problem.Distance(last, type.End);
                measured = type;
            }
            double price =
                type.FixedCost + type.Rate * length + search.Penalties.Load * Math.Max(0, load - type.Capacities[0]);
            if (price >= bound)
                continue;
            bound = price;
            cheapest = index;
        }
        return cheapest;
    }
}
