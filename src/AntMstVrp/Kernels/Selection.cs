using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>Picks one member of a set by its entry in a row. Every width picks the same one.</summary>
internal static class Selection<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Block = FlatMatrix.Block;

    /// <summary>The member with the largest entry; the lowest of equals.</summary>
    [MethodImpl(Compile.Inline)]
    public static int Largest(Row row, NodeSet members) => Extreme(row, members, smallest: false);

    /// <summary>The member with the smallest entry; the lowest of equals.</summary>
    [MethodImpl(Compile.Hot)]
    public static int Smallest(Row row, NodeSet members) => Extreme(row, members, smallest: true);

    /// <summary>
    /// Draws <paramref name="favourite"/> or one of <paramref name="others"/> in proportion to their positive scores.
    /// </summary>
    /// <param name="scores">The score of each node.</param>
    /// <param name="favourite">The first on the wheel. A colony that has learnt seldom gets past it.</param>
    /// <param name="others">The other candidates.</param>
    /// <param name="uniform">A random number from 0 to 1.</param>
    [MethodImpl(Compile.Hot)]
    [SkipLocalsInit]
    public static int Draw(Row scores, int favourite, NodeSet others, float uniform)
    {
        Unsafe.SkipInit(out ColumnBlock sums);
        float total = Sum(scores, others, ref sums);
        float left = uniform * (total + scores[favourite]) - scores[favourite];
        if (left < 0)
            return favourite;
        for (int column = 0; column < Block; column++)
        {
            if (left < sums[column])
                return DrawInColumn(scores, others, column, left);
            left -= sums[column];
        }
        return favourite;
    }

    /// <summary>The sum of the members' entries.</summary>
    [MethodImpl(Compile.Inline)]
    public static float Sum(Row row, NodeSet members)
    {
        ColumnBlock sums = default;
        return Sum(row, members, ref sums);
    }

    /// <summary>Sums run down 16 columns whatever the width, so that they round alike on every processor.</summary>
    [MethodImpl(Compile.Inline)]
    private static float Sum(Row row, NodeSet members, ref ColumnBlock sums)
    {
        for (int column = 0; column < Block; column += TLanes.Count)
        {
            TLanes zero = TLanes.Broadcast(0), sum = zero;
            for (int first = column; first < members.Stride; first += Block)
                sum += TLanes.Select(members.BitsAt(first), row.Load<TLanes>(first), zero);
            TLanes.Store(sum, ref sums[0], column);
        }
        float total = 0;
        for (int column = 0; column < Block; column += 4)
            total += sums[column] + sums[column + 1] + (sums[column + 2] + sums[column + 3]);
        return total;
    }

    [MethodImpl(Compile.Inline)]
    private static int DrawInColumn(Row scores, NodeSet members, int node, float point)
    {
        for (float sum = 0; ; node += Block)
        {
            sum += scores[node] * (int)(members.BitsAt(node) & 1);
            if (point < sum)
                return node;
        }
    }

    [MethodImpl(Compile.Inline)]
    private static int Extreme(Row row, NodeSet members, bool smallest)
    {
        var argMax = new ArgMax<TLanes>(float.NegativeInfinity);
        TLanes absent = TLanes.Broadcast(float.NegativeInfinity), nodes = TLanes.Indices();
        for (int first = 0; first < members.Stride; first += TLanes.Count)
        {
            TLanes entries = smallest ? TLanes.Broadcast(0) - row.Load<TLanes>(first) : row.Load<TLanes>(first);
            argMax.Offer(TLanes.Select(members.BitsAt(first), entries, absent), nodes);
            nodes += TLanes.Broadcast(TLanes.Count);
        }
        return argMax.Label;
    }

    [InlineArray(Block)]
    private struct ColumnBlock
    {
        private float first;
    }
}
