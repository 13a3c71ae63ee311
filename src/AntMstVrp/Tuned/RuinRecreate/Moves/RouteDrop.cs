using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Gives up a route whose prizes do not pay for it. Each of its customers may well pay for its own detour.
/// </summary>
internal sealed class RouteDrop<TLanes>(SearchState<TLanes> search) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly int[] buffer = new int[search.Problem.MostStops];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        int route = routes.RouteOf(customer);
        Span<int> stops = routes.ReadCustomers(route, buffer);
        double profit = -routes[route].Cost;
        foreach (int stop in stops)
        {
            double prize = search.Problem.Prizes[stop];
            if (prize == Subproblem.Required)
                return;
            profit += prize + search.PrizeBonus;
        }
        if (profit > allowance)
            return;
        routes.Replace(route, []);
        foreach (int stop in stops)
            routes.LeaveOut(stop);
    }
}
