using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Any distances or times, looked up. Where the way back differs it is stored beside the way there, so that a scan
/// reads only one row.
/// </summary>
internal readonly struct DistanceTable : IDistanceFunction
{
    private readonly float[] cells;
    private readonly int size, width;

    /// <param name="nodes">The instance's number for each node.</param>
    /// <param name="measure">In the instance's numbering.</param>
    /// <param name="isSymmetric">Whether it gives the same both ways.</param>
    [MethodImpl(Compile.Hot)]
    public DistanceTable(int[] nodes, Func<int, int, double> measure, bool isSymmetric)
    {
        size = nodes.Length;
        width = isSymmetric ? 1 : 2;
        // Gathers take addresses, so the table must not move.
        cells = GC.AllocateUninitializedArray<float>(size * size * width, pinned: true);
        for (int from = 0; from < size; from++)
        {
            for (int to = isSymmetric ? from : 0; to < size; to++)
            {
                float value = (float)measure(nodes[from], nodes[to]);
                cells[CellOf(from, to)] = value;
                Longest = float.MaxNative(Longest, value);
            }
        }
        FillWaysBack();
    }

    public bool IsSymmetric => width == 1;

    public float Longest { get; }

    public static bool IsTable => true;

    [MethodImpl(Compile.Inline)]
    public float Distance(int from, int to) => cells[CellOf(from, to)];

    [MethodImpl(Compile.Inline)]
    public TableRow RowOf(int node) => new(in cells[CellOf(node, 0)], width);

    [MethodImpl(Compile.Inline)]
    public TLanes Outward<TLanes>(QueryNode query, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes> => Gather<TLanes>(CellOf(query.Node, 0), stops);

    [MethodImpl(Compile.Inline)]
    public TLanes Inward<TLanes>(QueryNode query, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes> => Gather<TLanes>(CellOf(query.Node, 0) + width - 1, stops);

    /// <summary>It goes down a few columns at a time, so that each cache line is fetched once.</summary>
    [MethodImpl(Compile.Hot)]
    private void FillWaysBack()
    {
        const int Band = 16;
        for (int first = 0; first < size; first += Band)
        {
            for (int to = IsSymmetric ? first : 0; to < size; to++)
            {
                int end = Math.Min(first + Band, IsSymmetric ? to : size);
                for (int from = first; from < end; from++)
                    cells[CellOf(to, from) + width - 1] = cells[CellOf(from, to)];
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private int CellOf(int from, int to) => (from * size + to) * width;

    [MethodImpl(Compile.Inline)]
    private TLanes Gather<TLanes>(int first, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes> =>
        TLanes.Gather(in cells[first], stops.Nodes<TLanes>() * TLanes.Broadcast(width));
}
