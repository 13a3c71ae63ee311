using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>Some parts as a small problem of their own, in a numbering of their own.</summary>
internal sealed class Region
{
    /// <summary>Every step weighs each free type, so a region is lent vehicles only of the nearest.</summary>
    public const int MostSpareTypes = 40;

    private readonly ProblemData data;
    private readonly int[] customers;
    private readonly RoutePart[] segments;

    // The problem's vehicle types that the subproblem has, in order.
    private int[] ownTypes = [];

    public Region(ProblemData data, List<RoutePart> parts)
    {
        this.data = data;
        customers = [.. parts.SelectMany(part => part.Stops).Where(stop => !data.IsReload(stop))];
        segments = [.. parts.Where(part => part.Segment is not null)];
        Routes = [.. parts.Where(part => part.IsWholeRoute).Select(part => new VehicleRoute(part.Type, part.Stops))];
        LeftOut = parts.Count(part => part.IsLeftOut);
        Missed = parts.Where(part => part.IsLeftOut && data.Instance.Prize(part.Stops[0]) is null)
            .Sum(part => part.Stops.Sum(data.Instance.Priority));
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

    /// <summary>Some of the available vehicle types, those that start nearest to its customers.</summary>
    public IEnumerable<int> Nearest(int count, Func<int, bool> isAvailable)
    {
        const int Samples = 8;
        int[] types = [.. Enumerable.Range(0, data.Types.Length).Where(isAvailable)];
        int[] sample = [.. customers.Where((_, index) => index % (1 + customers.Length / Samples) == 0)];
        double Gap(int type) => sample.Min(customer => data.Distance(data.Types[type].Start, customer));
        return types.Length <= count ? types : types.OrderBy(Gap).Take(count);
    }

    /// <summary>The subproblem, and the present routes in it, the lightest last.</summary>
    /// <param name="moreRoutes">How many routes it may add; −1 to lose one.</param>
    public (Subproblem Problem, VehicleRoute[] Routes) Open(int moreRoutes)
    {
        int[] counts = [.. SpareVehicles];
        foreach (VehicleRoute route in Routes)
            counts[route.Type]++;
        ownTypes = [.. Enumerable.Range(0, counts.Length).Where(type => counts[type] > 0).DefaultIfEmpty()];
        VehicleTypeData[] types =
        [
            .. ownTypes.Select(type => data.Types[type] with { Count = counts[type] }),
            .. segments.Select(part => part.Segment!),
        ];
        var problem = new Subproblem(data, customers, types, Math.Max(1, segments.Length + Routes.Length + moreRoutes));
        IEnumerable<VehicleRoute> pinned =
            segments.Select((part, index) => new VehicleRoute(ownTypes.Length + index, part.Stops));
        IEnumerable<VehicleRoute> whole = Routes.OrderByDescending(route => data.Fullness(route.Stops))
            .Select(route => route with { Type = Array.BinarySearch(ownTypes, route.Type) });
        return (problem, problem.ToLocal(pinned.Concat(whole)));
    }

    /// <summary>Takes over a solution of the subproblem.</summary>
    public void Close(Subproblem problem, FeasibleSolution solution)
    {
        ILookup<bool, VehicleRoute> isWhole =
            problem.ToInstance(solution.Routes).ToLookup(route => route.Type < ownTypes.Length);
        foreach (VehicleRoute route in isWhole[false])
            segments[route.Type - ownTypes.Length].Stops = route.Stops;
        Routes = [.. isWhole[true].Select(route => route with { Type = ownTypes[route.Type] })];
    }

    private long Capacity(VehicleRoute route) => data.Types[route.Type].Capacities[0];
}
