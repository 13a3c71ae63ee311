namespace AntMstVrp.Decomposition;

/// <summary>Some routes of a plan, as an instance of their own.</summary>
internal sealed class Part
{
    private const int Customers = 50, FewestRoutes = 3;

    private readonly int[] nodes;

    private Part(Instance whole, int[][] routes, int? vehicles)
    {
        nodes = [0, .. routes.SelectMany(route => route)];
        int numbered = 0;
        Plan = new Solution(routes.Select(route => route.Select(_ => ++numbered)));
        double[]? matrix = whole.Matrix is { } all
            ? [.. nodes.SelectMany(from => nodes.Select(to => all[from * whole.NodeCount + to]))]
            : null;
        // The routes show that the part can be solved, so it needs no screening.
        InstanceOptions options = whole.Options with { NodeNames = null, Vehicles = vehicles, AllowUnserved = true };
        Instance = new Instance(
            whole.Coordinates.IsEmpty ? [] : [.. nodes.Select(node => whole.Coordinates[node])], whole.Metric, matrix,
            [.. nodes.Select(node => whole.Demands[node])], whole.Capacity, options)
        { IsOnGlobe = whole.IsOnGlobe };
    }

    public Instance Instance { get; }

    /// <summary>The routes that it was made of, in its own numbers.</summary>
    public Solution Plan { get; }

    /// <summary>
    /// Cuts a ring of routes into parts of about equal size. The first gets the vehicles that are not in use.
    /// </summary>
    public static Part[] Cut(Instance whole, int[][] ring)
    {
        int count = Math.Max(1, Math.Min((whole.CustomerCount + Customers / 2) / Customers, ring.Length / FewestRoutes));
        return
        [
            .. from part in Enumerable.Range(0, count)
               let routes = ring[(int)((long)ring.Length * part / count)..(int)((long)ring.Length * (part + 1) / count)]
               let spare = whole.Vehicles - (part == 0 ? ring.Length : whole.Vehicles)
               select new Part(whole, routes, routes.Length + spare),
        ];
    }

    /// <summary>The cheaper of its plan and another, in the numbers of the whole.</summary>
    public IEnumerable<IEnumerable<int>> BestRoutes(Solution? other)
    {
        bool isBetter = other is not null && Checker.Check(Instance, other).Cost < Checker.Check(Instance, Plan).Cost;
        return (isBetter ? other! : Plan).Routes.Select(route => route.Select(customer => nodes[customer]));
    }
}
