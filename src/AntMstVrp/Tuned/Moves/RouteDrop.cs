using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Moves;

/// <summary>Gives up a route whose prizes do not pay for it. Each of its customers may well pay for its own detour.</summary>
internal sealed class RouteDrop<TLanes>(Workbench<TLanes> bench) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly WorkingRoutes<TLanes> routes = bench.Routes;
    private readonly int[] buffer = new int[bench.Space.Customers];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        int route = routes.RouteOf(customer);
        Span<int> stops = routes.Read(route, buffer);
        double profit = -routes[route].Cost;
        foreach (int stop in stops)
        {
            double prize = bench.Space.Prizes[stop];
            if (prize == SearchSpace.Required)
                return;
            profit += prize + bench.PrizeBonus;
        }
        if (profit > allowance)
            return;
        routes.Replace(route, []);
        foreach (int stop in stops)
            routes.LeaveOut(stop);
    }
}
