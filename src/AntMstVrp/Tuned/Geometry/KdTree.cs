using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// An implicit k-d tree. It splits at the median item, so it stays balanced however many items share a point.
/// </summary>
internal sealed class KdTree
{
    private const int LeafSize = 16;

    private readonly TreePoint[] items;

    // Indexed by the middle of each inner node's range.
    private readonly (double Value, bool OnX)[] splits;

    public KdTree(ReadOnlySpan<Point> points, Func<bool> stop)
    {
        items = new TreePoint[points.Length];
        splits = new (double, bool)[points.Length / (LeafSize / 2) + 1];
        for (int i = 0; i < items.Length; i++)
            items[i] = new TreePoint(points[i].X, points[i].Y, i);
        Build(0, items.Length, stop);
    }

    /// <summary>The index of the point at a place in the tree's order, in which near points are mostly close.</summary>
    public int IndexAt(int place) => items[place].Index;

    /// <summary>The places of the points nearest to the one at <paramref name="place"/>, nearest first.</summary>
    /// <param name="place">Whose neighbours to find.</param>
    /// <param name="previous">The answer for the place before, which narrows the search; or empty.</param>
    /// <param name="nearest">Holds the answer.</param>
    [MethodImpl(Compile.Hot)]
    public ReadOnlySpan<int> Search(int place, ReadOnlySpan<int> previous, NearestList nearest)
    {
        TreePoint query = items[place];
        double reach = previous.IsEmpty ? double.PositiveInfinity : query.SquareTo(items[place - 1]);
        foreach (int other in previous)
            reach = double.MaxNative(reach, query.SquareTo(items[other]));
        nearest.Reset(Math.BitIncrement(reach));
        Search(0, items.Length, place, nearest);
        return nearest.Rank();
    }

    [MethodImpl(Compile.Hot)]
    private void Search(int low, int high, int place, NearestList nearest)
    {
        TreePoint query = items[place];
        if (high - low <= LeafSize)
        {
            for (int i = low; i < high; i++)
            {
                if (i != place)
                    nearest.Offer(i, query.SquareTo(items[i]));
            }
            return;
        }
        int middle = (low + high) / 2;
        (double value, bool onX) = splits[middle / (LeafSize / 2)];
        double gap = (onX ? query.X : query.Y) - value;
        // On a tie, the query's own side comes first: items at one point then link up with those beside them.
        bool lowFirst = gap < 0 || (gap == 0 && place < middle);
        Search(lowFirst ? low : middle, lowFirst ? middle : high, place, nearest);
        if (gap * gap < nearest.Bound)
            Search(lowFirst ? middle : low, lowFirst ? high : middle, place, nearest);
    }

    [MethodImpl(Compile.Hot)]
    private void Build(int low, int high, Func<bool> stop)
    {
        if (high - low <= LeafSize || (high - low > 10_000 && stop()))
            return;
        double left = double.MaxValue, right = double.MinValue, bottom = double.MaxValue, top = double.MinValue;
        foreach (TreePoint item in items.AsSpan(low..high))
        {
            (left, right) = (double.MinNative(left, item.X), double.MaxNative(right, item.X));
            (bottom, top) = (double.MinNative(bottom, item.Y), double.MaxNative(top, item.Y));
        }
        bool onX = right - left >= top - bottom;
        int middle = (low + high) / 2;
        Select(low, high - 1, middle, onX);
        splits[middle / (LeafSize / 2)] = (items[middle].On(onX), onX);
        Build(low, middle, stop);
        Build(middle, high, stop);
    }

    /// <summary>Hoare's selection, which halves a range of equal keys too.</summary>
    [MethodImpl(Compile.Hot)]
    private void Select(int low, int high, int wanted, bool onX)
    {
        while (low < high)
        {
            double pivot = items[wanted].On(onX);
            int i = low, j = high;
            while (i <= j)
            {
                while (items[i].On(onX) < pivot)
                    i++;
                while (items[j].On(onX) > pivot)
                    j--;
                if (i <= j)
                {
                    (items[i], items[j]) = (items[j], items[i]);
                    (i, j) = (i + 1, j - 1);
                }
            }
            (low, high) = (j < wanted ? i : low, wanted < i ? j : high);
        }
    }

    private readonly record struct TreePoint(double X, double Y, int Index)
    {
        public double On(bool x) => x ? X : Y;

        [MethodImpl(Compile.Inline)]
        public double SquareTo(TreePoint other) => (other.X - X) * (other.X - X) + (other.Y - Y) * (other.Y - Y);
    }
}
