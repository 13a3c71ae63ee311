namespace AntMstVrp;

/// <summary>
/// An ant's routes as one walk that returns to the depot after each: 0 3 1 0 2 0. They keep the capacity.
/// </summary>
public sealed class AntTour
{
    private readonly int[] stops;
    private int count;

    internal AntTour(Instance instance) => stops = new int[2 * instance.NodeCount];

    /// <summary>The walk. Each two entries in a row are an arc.</summary>
    public ReadOnlySpan<int> Stops => stops.AsSpan(0, count);

    /// <summary>The total distance, from the instance's own data.</summary>
    public double Cost { get; private set; }

    /// <summary>Whether it also keeps the fleet and the duration limit.</summary>
    public bool IsFeasible { get; private set; }

    /// <summary>A copy of the routes, which you may keep.</summary>
    public Solution ToSolution()
    {
        List<int[]> routes = [];
        foreach (Range route in Stops.Split(0))
            routes.Add(Stops[route].ToArray());
        return new Solution(routes);
    }

    /// <summary>Empty routes are left out.</summary>
    internal void Set(ReadOnlySpan<int> walk, double cost, bool isFeasible)
    {
        (Cost, IsFeasible, count) = (cost, isFeasible, 1);
        foreach (int stop in walk)
        {
            if (stop != stops[count - 1])
                stops[count++] = stop;
        }
    }
}
