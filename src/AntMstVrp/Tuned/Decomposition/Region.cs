using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>Some parts as a small problem of their own, in a numbering of their own.</summary>
internal sealed class Region
{
    private readonly ProblemData data;
    private readonly int[] customers;
    private readonly RoutePart[] segments;

    public Region(ProblemData data, List<RoutePart> parts)
    {
        this.data = data;
        customers = [.. parts.SelectMany(part => part.Stops)];
        segments = [.. parts.Where(part => part.Segment is not null)];
        Routes = [.. parts.Where(part => part.IsWholeRoute).Select(part => new VehicleRoute(part.Type, part.Stops))];
        LeftOut = parts.Count(part => part.IsLeftOut);
        Missed = parts.Where(part => part.IsLeftOut && data.Instance.Prize(part.Stops[0]) is null)
            .Sum(part => data.Instance.Priority(part.Stops[0]));
        SpareVehicles = new int[data.Types.Length];
    }

    public int Customers => customers.Length;

    public int LeftOut { get; }

    /// <summary>Those left out that have no prize.</summary>
    public int Missed { get; }

    /// <summary>Its whole routes.</summary>
    public VehicleRoute[] Routes { get; private set; }

    /// <summary>The vehicles of each type that it may use besides its own.</summary>
    public int[] SpareVehicles { get; }

    /// <summary>Whether it is to do with one route fewer.</summary>
    public bool MustShrink { get; set; }

    /// <summary>The free capacity of its whole routes, beyond that of the smallest vehicle.</summary>
    public long ResidualWithOneFewer() => Routes.Length < 2
        ? -1
        : Routes.Sum(route => Capacity(route) - data.Load(route.Stops)) - Routes.Min(Capacity);

    /// <summary>The subproblem, and the present routes in it, the lightest last.</summary>
    /// <param name="moreRoutes">How many routes it may add; −1 to lose one.</param>
    public (Subproblem Problem, VehicleRoute[] Routes) Open(int moreRoutes)
    {
        int[] counts = [.. SpareVehicles];
        foreach (VehicleRoute route in Routes)
            counts[route.Type]++;
        VehicleTypeData[] types =
        [
            .. data.Types.Select((type, index) => type with { Count = counts[index] }),
            .. segments.Select(part => part.Segment!),
        ];
        var problem = new Subproblem(data, customers, types, Math.Max(1, segments.Length + Routes.Length + moreRoutes));
        IEnumerable<VehicleRoute> pinned = segments.Select((part, index) => new VehicleRoute(data.Types.Length + index, part.Stops));
        return (problem, problem.ToLocal(pinned.Concat(Routes.OrderByDescending(route => data.Fullness(route.Stops)))));
    }

    /// <summary>Takes over a solution of the subproblem.</summary>
    public void Close(Subproblem problem, FeasibleSolution solution)
    {
        VehicleRoute[] routes = problem.ToInstance(solution.Routes);
        foreach (VehicleRoute route in routes.Where(route => route.Type >= data.Types.Length))
            segments[route.Type - data.Types.Length].Stops = route.Stops;
        Routes = Array.FindAll(routes, route => route.Type < data.Types.Length);
    }

    private long Capacity(VehicleRoute route) => data.Types[route.Type].Capacities[0];
}
