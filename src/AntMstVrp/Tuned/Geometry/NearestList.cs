using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Keeps the nearest of the items offered. Of two at the same distance, the earlier stays ahead. Offers pile up and are
/// ranked together, since putting each in its place would cost a mispredicted branch.
/// </summary>
internal sealed class NearestList(int width)
{
    private readonly int room = 2 * width;
    private readonly int[] items = new int[2 * width], ties = new int[2 * width], rankedItems = new int[width];
    private readonly double[] distances = new double[2 * width + Vector<double>.Count];
    private readonly double[] rankedDistances = new double[width];
    private int count;

    /// <summary>An item must be nearer than this to be kept.</summary>
    public double Bound { get; private set; } = double.PositiveInfinity;

    /// <summary>Empties the list. Enough items to fill it must be nearer than <paramref name="bound"/>.</summary>
    public void Reset(double bound)
    {
        count = 0;
        Bound = bound;
    }

    [MethodImpl(Compile.Inline)]
    public void Offer(int item, double distance)
    {
        items[count] = item;
        distances[count] = distance;
        count += distance < Bound ? 1 : 0;
        if (count == room)
            Rank();
    }

    /// <summary>Drops all but the nearest and returns those, nearest first.</summary>
    [MethodImpl(Compile.Apart)]
    public ReadOnlySpan<int> Rank()
    {
        distances.AsSpan(count, Vector<double>.Count).Fill(double.PositiveInfinity);
        Array.Clear(ties);
        for (int i = 0; i < count; i++)
        {
            int nearer = CountNearerThan(distances[i]);
            int rank = nearer + ties[nearer]++;
            if (rank >= width)
                continue;
            rankedItems[rank] = items[i];
            rankedDistances[rank] = distances[i];
        }
        count = Math.Min(count, width);
        rankedItems.CopyTo(items, 0);
        rankedDistances.CopyTo(distances, 0);
        if (count == width)
            Bound = distances[count - 1];
        return items.AsSpan(0, count);
    }

    [MethodImpl(Compile.Inline)]
    private int CountNearerThan(double distance)
    {
        var limit = new Vector<double>(distance);
        Vector<long> nearer = default;
        ref double first = ref distances[0];
        // A comparison that holds gives −1.
        for (int i = 0; i < count; i += Vector<double>.Count)
            nearer -= Vector.LessThan(Vector.LoadUnsafe(ref first, (nuint)i), limit);
        return (int)Vector.Sum(nearer);
    }
}
