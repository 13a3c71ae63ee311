using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>The best feasible solution that an anneal has passed through, stored without allocating.</summary>
internal sealed class BestRouting<TLanes>(SearchSpace space, WorkingRoutes<TLanes> routes)
    where TLanes : struct, ILanes<TLanes>
{
    private readonly int[] stops = new int[space.Customers], ends = new int[routes.RouteCount];

    public double Cost { get; private set; }

    private bool Exists { get; set; }

    /// <summary>Forgets the best; only solutions below <paramref name="bound"/> will count.</summary>
    public void Reset(double bound) => (Cost, Exists) = (bound, false);

    [MethodImpl(Compile.Inline)]
    public void Consider()
    {
        // The margin keeps rounding errors in the running distance from passing as improvements.
        if (routes.Score.Distance < Cost * (1 - 1e-10) && routes.IsFeasible)
            Record();
    }

    public Routing? ToRouting()
    {
        if (!Exists)
            return null;
        int[][] copy = new int[ends.Length][];
        for (int route = 0, start = 0; route < ends.Length; start = ends[route++])
            copy[route] = stops[start..ends[route]];
        return new Routing(copy, Cost, space.Customers);
    }

    [MethodImpl(Compile.Hot)]
    private void Record()
    {
        for (int route = 0; routes.IsTimed && route < ends.Length; route++)
        {
            if (routes.SpareTime(route) < 1e-6 * space.Instance.MaxDuration && !FitsExactly(route))
                return;
        }
        for (int route = 0, end = 0; route < ends.Length; route++)
            ends[route] = end += routes.Read(route, stops.AsSpan(end)).Length;
        (Cost, Exists) = (routes.Score.Distance, true);
    }

    /// <summary>Floats cannot decide for a route this close to the duration limit.</summary>
    private bool FitsExactly(int route)
    {
        Instance instance = space.Instance;
        double length = 0;
        for (int i = 0; i <= routes[route].Count; i++)
            length += instance.Distance(space.Nodes[routes.NodeBefore(route, i)], space.Nodes[routes.Slots.NodeAt(route, i)]);
        return Pricing.IsInTime(instance, space.Frames[route].Duration + length, routes[route].Count);
    }
}
