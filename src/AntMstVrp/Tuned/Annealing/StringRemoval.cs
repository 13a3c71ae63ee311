using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>Removes a string of consecutive customers from each of a few neighbouring routes (Christiaens and Vanden Berghe).</summary>
internal sealed class StringRemoval<TLanes>(SearchSpace space, WorkingRoutes<TLanes> routes, Dice dice)
    where TLanes : struct, ILanes<TLanes>
{
    public const int MostRemoved = 64;

    private const double MeanRemoved = 10;
    private const double LongestString = 7;
    private const float MeanKeptBlock = 10;
    private const int SplitPercent = 50, EndsOnlyPercent = 25;

    private readonly int[] removed = new int[MostRemoved];
    private readonly long[] ruinedAt = new long[routes.RouteCount];
    private long step;
    private double longest, mostStrings;

    /// <summary>Fits the strings to the present mean route size: shorter routes lose shorter strings, but more of them.</summary>
    public void Calibrate()
    {
        longest = Math.Min(LongestString, (double)space.Customers / Math.Max(1, routes.RouteCount - routes.UnusedCount));
        mostStrings = 4 * MeanRemoved / (1 + longest) - 1;
    }

    [MethodImpl(Compile.Hot)]
    public Span<int> RemoveAround(int seed)
    {
        int strings = 1 + (int)(dice.NextDouble() * mostStrings);
        ruinedAt[routes.RouteOf(seed)] = ++step;
        int count = RemoveString(seed, removed);
        foreach (int customer in space.Neighbours[seed])
        {
            if (strings == 1 || count + longest >= MostRemoved)
                break;
            // A removed customer still counts as in its route, which is marked.
            ref long mark = ref ruinedAt[routes.RouteOf(customer)];
            if (mark == step)
                continue;
            mark = step;
            count += RemoveString(customer, removed.AsSpan(count));
            strings--;
        }
        return removed.AsSpan(0, count);
    }

    [MethodImpl(Compile.Hot)]
    private int RemoveString(int customer, Span<int> output)
    {
        int route = routes.RouteOf(customer), size = routes[route].Count, position = routes.Slots.Find(route, customer);
        int length = 1 + (int)(dice.NextDouble() * double.MinNative(longest, size));
        int kept = length > 1 ? KeptBlock(size - length) : 0, span = length + kept;
        int earliest = Math.Max(0, position - span + 1), latest = Math.Min(position, size - span);
        int first = earliest + dice.Next(latest - earliest + 1);

        int before = kept > 0 ? 1 + dice.Next(length - 1) : length;
        if (kept > 0)
            routes.Remove(route, first + before + kept, output[before..length]);
        routes.Remove(route, first, output[..before]);
        return length;
    }

    /// <summary>How many customers stay in the middle of the string. Keeping all that can be kept frees the route's two ends.</summary>
    [MethodImpl(Compile.Inline)]
    private int KeptBlock(int most)
    {
        int draw = dice.Next(100);
        return draw >= SplitPercent ? 0 : draw < EndsOnlyPercent ? most : Math.Min(most, 1 + (int)(dice.NextExponential() * MeanKeptBlock));
    }
}
