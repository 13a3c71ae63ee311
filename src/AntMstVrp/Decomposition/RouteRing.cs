using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Decomposition;

/// <summary>
/// Puts a plan's routes in a ring in which those near each other stand together. Parts are cut from it.
/// </summary>
internal sealed class RouteRing(Instance instance, DecompositionRule rule, RandomNumbers random, SearchMonitor monitor)
{
    private ShortestPathTree? tree;

    public int[][] Of(Solution plan)
    {
        int[][] routes = [.. plan.Routes.Select(route => route.ToArray())];
        int[][] ring = rule == DecompositionRule.Arborescence ? ByTree(routes)
            : instance.Coordinates.IsEmpty ? ByNearness(routes)
            : [.. routes.OrderBy(Bearing)];
        int first = random.Next(ring.Length);
        return [.. ring[first..], .. ring[..first]];
    }

    /// <summary>
    /// It grows with the angle of the route's centre, and needs nothing from the system's maths library.
    /// </summary>
    private double Bearing(int[] route)
    {
        double x = route.Average(customer => instance.Coordinates[customer].X) - instance.Coordinates[0].X;
        double y = route.Average(customer => instance.Coordinates[customer].Y) - instance.Coordinates[0].Y;
        double along = x / Math.Max(Math.Abs(x) + Math.Abs(y), double.Epsilon);
        return y < 0 ? 3 + along : 1 - along;
    }

    /// <summary>A nearest-neighbour walk over the routes' middle customers.</summary>
    private int[][] ByNearness(int[][] routes)
    {
        for (int placed = 0; placed < routes.Length && !monitor.IsInterrupted; placed++)
        {
            int next = placed == 0
                ? random.Next(routes.Length)
                : Enumerable.Range(placed, routes.Length - placed).MinBy(other => Apart(routes[placed - 1], routes[other]));
            (routes[placed], routes[next]) = (routes[next], routes[placed]);
        }
        return routes;
    }

    private double Apart(int[] a, int[] b) => instance.Distance(a[a.Length / 2], b[b.Length / 2]);

    /// <summary>Each route stands where the median of its customers comes in a walk round the tree.</summary>
    private int[][] ByTree(int[][] routes)
    {
        tree ??= new ShortestPathTree(instance, monitor);
        int[] ranks = tree.RanksInWalk(random);
        return [.. routes.OrderBy(route => route.Select(customer => ranks[customer]).Order().ElementAt(route.Length / 2))];
    }
}
