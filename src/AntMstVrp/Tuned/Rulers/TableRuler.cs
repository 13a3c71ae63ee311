using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Rulers;

/// <summary>Any distances or times, looked up. With the transpose beside the table, a scan reads only two rows.</summary>
internal readonly struct TableRuler : IRuler
{
    private readonly float[] rows, columns;
    private readonly int size;

    /// <param name="nodes">The instance's number for each node.</param>
    /// <param name="measure">In the instance's numbering.</param>
    /// <param name="isSymmetric">Whether it gives the same both ways.</param>
    [MethodImpl(Compile.Hot)]
    public TableRuler(int[] nodes, Func<int, int, double> measure, bool isSymmetric)
    {
        size = nodes.Length;
        IsSymmetric = isSymmetric;
        // Gathers take addresses, so the tables must not move.
        rows = GC.AllocateUninitializedArray<float>(size * size, pinned: true);
        columns = isSymmetric ? rows : GC.AllocateUninitializedArray<float>(size * size, pinned: true);
        for (int from = 0; from < size; from++)
        {
            for (int to = isSymmetric ? from : 0; to < size; to++)
            {
                float value = (float)measure(nodes[from], nodes[to]);
                rows[from * size + to] = value;
                columns[to * size + from] = value;
                Longest = float.MaxNative(Longest, value);
            }
        }
    }

    public bool IsSymmetric { get; }

    public float Longest { get; }

    [MethodImpl(Compile.Inline)]
    public float Distance(int from, int to) => rows[from * size + to];

    [MethodImpl(Compile.Inline)]
    public TLanes Outward<TLanes>(Probe probe, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes> => TLanes.Gather(in rows[probe.Node * size], stops.Nodes<TLanes>());

    [MethodImpl(Compile.Inline)]
    public TLanes Inward<TLanes>(Probe probe, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes> => TLanes.Gather(in columns[probe.Node * size], stops.Nodes<TLanes>());
}
