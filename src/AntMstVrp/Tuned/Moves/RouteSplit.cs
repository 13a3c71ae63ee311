using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Editing;

namespace AntMstVrp.Tuned.Moves;

/// <summary>
/// Gives a route's tail to a free vehicle. Insertion alone almost never opens a route, since one customer cannot
/// pay for it.
/// </summary>
internal sealed class RouteSplit<TLanes>(Workbench<TLanes> bench, VehicleChoice<TLanes> vehicles) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly WorkingRoutes<TLanes> routes = bench.Routes;
    private readonly int[] buffer = new int[bench.Space.Customers];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        int route = routes.RouteOf(customer), cut = routes.Slots.Find(route, customer) + bench.Dice.Next(2);
        if (cut == 0 || cut == routes[route].Count || !routes.Garage.CanOpenRoute)
            return;
        Span<int> stops = routes.Read(route, buffer);
        int kind = vehicles.CheapestFor(stops[cut..]);
        if (kind == VehicleChoice<TLanes>.None)
            return;
        routes.Replace(route, stops[..cut]);
        routes.Open(kind, stops[cut..]);
        vehicles.Refit();
    }
}
