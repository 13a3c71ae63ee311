using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Turns a route round. With uncertain demand that decides where its vehicle runs out.</summary>
internal sealed class RouteReversal<TLanes>(SearchState<TLanes> search) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly int[] buffer = new int[search.Problem.MostStops];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        int route = search.Routes.RouteOf(customer);
        Span<int> stops = search.Routes.Read(route, buffer);
        stops.Reverse();
        search.Routes.Replace(route, stops);
    }
}
