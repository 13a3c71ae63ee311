using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>Passes the nodes whose entry in a row is below a limit.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly ref struct Below<TLanes>(Row row, float limit) : INodeFilter
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Row row = row;
    private readonly TLanes limit = TLanes.Broadcast(limit);

    public static int Count => TLanes.Count;

    [MethodImpl(Compile.Inline)]
    public uint Test(int first) => TLanes.LessThan(row.Load<TLanes>(first), limit);
}
