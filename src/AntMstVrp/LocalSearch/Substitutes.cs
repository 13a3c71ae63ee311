using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// The nodes that would be cheaper than a customer between its two neighbours. That depends on the distances alone,
/// and ants put customers between the same neighbours again and again, so the sets are cached.
/// </summary>
internal sealed class Substitutes<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int SlotsPerNode = 64, MostWords = 1 << 20, NodeMask = (1 << 20) - 1;

    private readonly Network network;

    // A slot is a key followed by the words of a set.
    private readonly ulong[] slots;
    private readonly int slotLength, hashShift;

    public Substitutes(Network network)
    {
        this.network = network;
        slotLength = 1 + NodeSet.WordsFor(network.NodeCount);
        int bits = BitOperations.Log2((uint)Math.Min(SlotsPerNode * network.NodeCount, MostWords / slotLength));
        (slots, hashShift) = (new ulong[slotLength << bits], 64 - bits);
    }

    /// <summary>The words of the set, good until the next call.</summary>
    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<ulong> Of(int before, int customer, int after)
    {
        ulong key = (ulong)before << 40 | (ulong)after << 20 | (uint)customer;
        int slot = (int)(key * 0x9E3779B97F4A7C15 >> hashShift) * slotLength;
        if (slots.At(slot) != key)
            Fill(slot, key);
        return slots.Run(slot + 1, slotLength - 1);
    }

    [MethodImpl(Compile.Apart)]
    private void Fill(int slot, ulong key)
    {
        (int before, int after, int customer) = ((int)(key >> 40), (int)(key >> 20) & NodeMask, (int)key & NodeMask);
        var cheaper = new Cheaper(network.From[before], network.To[after], customer);
        slots[slot] = key;
        for (int word = 0; word < slotLength - 1; word++)
            slots[slot + 1 + word] = NodeSet.Test(cheaper, word, network.From.Stride);
        // The depot takes nobody's place.
        slots[slot + 1] &= ~1ul;
    }

    [method: MethodImpl(Compile.Inline)]
    private readonly ref struct Cheaper(Row fromBefore, Row toAfter, int customer) : INodeFilter
    {
        private readonly Row fromBefore = fromBefore, toAfter = toAfter;
        private readonly TLanes held = TLanes.Broadcast(fromBefore[customer] + toAfter[customer]);

        public static int Count => TLanes.Count;

        [MethodImpl(Compile.Inline)]
        public uint Test(int first) => TLanes.LessThan(fromBefore.Load<TLanes>(first) + toAfter.Load<TLanes>(first), held);
    }
}
