using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AntMstVrp.Kernels;

/// <summary>
/// One byte for each node, so that a whole word of a <see cref="NodeSet"/> is compared at once. It starts as zeros.
/// </summary>
internal readonly struct QuantisedLoads(int nodes)
{
    private readonly byte[] levels = new byte[NodeSet.WordsFor(nodes) * 64];

    public ref byte this[int node]
    {
        [MethodImpl(Compile.Inline)]
        get => ref levels.At(node);
    }

    /// <summary>
    /// Bit i is set when node 64 · <paramref name="word"/> + i has a grade above <paramref name="limit"/>.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public ulong Above<TLanes>(int word, byte limit)
        where TLanes : struct, ILanes<TLanes>
    {
        if (TLanes.Count == Lanes512.Count)
            return Vector512.GreaterThan(Vector512.LoadUnsafe(ref this[word * 64]), Vector512.Create(limit)).ExtractMostSignificantBits();
        ulong above = 0;
        for (int offset = 0; offset < 64; offset += TLanes.Count == 1 ? 1 : TLanes.Count * sizeof(float))
        {
            ref byte first = ref this[word * 64 + offset];
            ulong bits =
                TLanes.Count == Lanes256.Count ? Vector256.GreaterThan(Vector256.LoadUnsafe(ref first), Vector256.Create(limit)).ExtractMostSignificantBits()
                : TLanes.Count == Lanes128.Count ? Vector128.GreaterThan(Vector128.LoadUnsafe(ref first), Vector128.Create(limit)).ExtractMostSignificantBits()
                : first > limit ? 1u : 0u;
            above |= bits << offset;
        }
        return above;
    }
}
