using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Gives a route's tail to a free vehicle. Insertion alone almost never opens a route, since one customer cannot
/// pay for it.
/// </summary>
internal sealed class RouteSplit<TLanes>(SearchState<TLanes> search, VehicleChoice<TLanes> vehicles) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly int[] buffer = new int[search.Problem.MostStops];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        int route = routes.RouteOf(customer), cut = routes.Slots.Find(route, customer) + search.Rng.Next(2);
        if (cut == 0 || cut == routes[route].Count || !routes.FreeVehicles.CanOpenRoute || !routes.CanCut(route, cut))
            return;
        Span<int> stops = routes.Read(route, buffer);
        int type = vehicles.CheapestFor(stops[cut..]);
        if (type == VehicleChoice<TLanes>.None)
            return;
        routes.Replace(route, stops[..cut]);
        routes.Open(type, stops[cut..]);
        vehicles.Refit();
    }
}
