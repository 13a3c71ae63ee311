using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Splits a trip beside a customer, joins it to the trip before or after, or does both and so moves a reload.
/// </summary>
internal sealed class ReloadShift<TLanes>(SearchState<TLanes> search) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly List<int> stops = [];
    private readonly int[] buffer = new int[search.Problem.MostStops];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        int route = routes.RouteOf(customer), reload = routes.TypeOf(route).Reload;
        stops.Clear();
        stops.AddRange(routes.Read(route, buffer));
        int position = stops.IndexOf(customer), choice = search.Rng.Next(3);
        int nearest = search.Rng.Next(2) == 0 ? stops.IndexOf(reload, position) : stops.LastIndexOf(reload, position);
        if (choice > 0 && nearest >= 0)
            stops.RemoveAt(nearest);
        if (choice < 2 || nearest < 0)
            stops.Insert(stops.IndexOf(customer) + search.Rng.Next(2), reload);
        routes.Replace(route, CollectionsMarshal.AsSpan(stops));
    }
}
