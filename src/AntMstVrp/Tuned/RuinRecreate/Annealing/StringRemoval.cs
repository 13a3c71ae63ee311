using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// Removes a string of consecutive customers from each of a few neighbouring routes (Christiaens and Vanden Berghe),
/// and takes up the customers around there that were left out.
/// </summary>
internal sealed class StringRemoval<TLanes>(SearchState<TLanes> search, Neighbourhood near, bool hasLongStrings)
    where TLanes : struct, ILanes<TLanes>
{
    public const int MostRemoved = 128;

    private const float MeanKeptBlock = 10;
    private const int SplitPercent = 50, EndsOnlyPercent = 25;
    private const int MostRecalled = 24;

    // At a shared address, one step in so many measures its strings in clusters, and takes up to so many clusters from
    // a route.
    private const int ClusterOdds = 10, MostClusters = 3;

    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly RandomNumbers rng = search.Rng;
    private readonly TunedOptions tuning = search.Problem.Data.Tuning;
    private readonly int[] removed = new int[MostRemoved];
    private readonly long[] ruinedAt = new long[search.Routes.RouteCount];
    private readonly bool hasLinkedStops = search.Problem.Data.HasLinkedStops;
    private long step;
    private double longest, mostStrings;

    /// <summary>
    /// Fits the strings to the present mean route size: shorter routes lose shorter strings, but more of them.
    /// </summary>
    public void Calibrate()
    {
        double routeLength = (double)search.Problem.Customers / Math.Max(1, routes.FreeVehicles.RoutesInUse);
        longest = Math.Min(tuning.LongestString * (hasLongStrings ? 2 : 1), routeLength);
        mostStrings = 4 * tuning.MeanRemoved * (hasLongStrings ? 1.5 : 1) / (1 + longest) - 1;
    }

    [MethodImpl(Compile.Apart)]
    public Span<int> RemoveAround(int seed)
    {
        int strings = 1 + (int)(rng.NextDouble() * mostStrings), count = 0;
        // Around a customer that is left out, a new route may be worth it, and needs enough to choose from.
        int recalls = MostRecalled, wanted = routes.RouteOf(seed) == FeasibleSolution.Unassigned
            ? rng.Next(MostRecalled)
            : 0;
        bool byClusters = near.SharesCluster(seed) && rng.Next(ClusterOdds) == 0;
        ReadOnlySpan<int> neighbours = near[seed];
        step++;
        for (int rank = -1; rank < neighbours.Length && (strings > 0 || wanted > 0) && count + longest < MostRemoved; rank++)
        {
            int customer = rank < 0 ? seed : neighbours[rank], route = routes.RouteOf(customer);
            if (route == FeasibleSolution.Unassigned)
            {
                wanted--;
                if (recalls-- > 0
                    && !(hasLinkedStops && removed.AsSpan(0, count).Contains(search.Problem.Partners[customer])))
                    routes.TakeUpJob(removed[count++] = customer);
                continue;
            }
            // A removed customer still counts as in its route, which is marked.
            if (ruinedAt[route] == step || strings == 0)
                continue;
            ruinedAt[route] = step;
            int position = routes.Slots.Find(route, customer);
            Span<int> output = removed.AsSpan(count);
            count += byClusters ? RemoveClusters(route, position, output) : RemoveString(route, position, output);
            strings--;
        }
        return removed.AsSpan(0, count);
    }

    [MethodImpl(Compile.Apart)]
    private int RemoveString(int route, int position, Span<int> output)
    {
        int stops = routes[route].Count;
        int length = 1 + (int)(rng.NextDouble() * double.MinNative(longest, stops));
        int kept = length > 1 ? KeptBlock(stops - length) : 0, span = length + kept;
        int earliest = Math.Max(0, position - span + 1), latest = Math.Min(position, stops - span);
        int first = earliest + rng.Next(latest - earliest + 1);
        int before = kept > 0 ? 1 + rng.Next(length - 1) : length;
        return Remove(route, first, before, kept, output[..length]);
    }

    /// <summary>
    /// How many customers stay in the middle of the string. Keeping all that can be kept frees the route's two
    /// ends.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private int KeptBlock(int most)
    {
        int draw = rng.Next(100);
        return draw >= SplitPercent ? 0 : draw < EndsOnlyPercent ? most : Math.Min(most, 1 + (int)(rng.NextExponential() * MeanKeptBlock));
    }

    /// <summary>
    /// Removes whole visits to clusters: while one order stays behind, the others have no reason to go elsewhere.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    private int RemoveClusters(int route, int position, Span<int> output)
    {
        RouteNodes nodes = routes.Slots.Nodes(route);
        int[] clusterOf = near.ClusterOf;
        int clusters = 1 + rng.Next(MostClusters), clustersBefore = rng.Next(clusters), clustersAfter = clusters - 1 - clustersBefore;
        int first = position, last = position;
        int lowest = Math.Max(0, last - output.Length + 1);
        while (first > lowest && (clusterOf[nodes[first - 1]] == clusterOf[nodes[first]] || clustersBefore-- > 0))
            first--;
        int highest = Math.Min(routes[route].Count, first + output.Length) - 1;
        while (last < highest && (clusterOf[nodes[last + 1]] == clusterOf[nodes[last]] || clustersAfter-- > 0))
            last++;
        int length = last - first + 1;
        return Remove(route, first, length, gap: 0, output[..length]);
    }

    [MethodImpl(Compile.Inline)]
    private int Remove(int route, int first, int before, int gap, Span<int> output)
    {
        if (hasLinkedStops)
            return routes.RemoveJobs(route, first, before, gap, output);
        routes.Remove(route, first, before, gap, output);
        return output.Length;
    }
}
