using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Reads the substitutes off two rows of the matrix. They depend on the distances alone, and ants put customers
/// between the same neighbours again and again, so the sets are cached.
/// </summary>
internal sealed class CachedSubstitutes<TLanes> : ISubstitutes
    where TLanes : struct, ILanes<TLanes>
{
    private const int MostSlotsPerNode = 32, MostWords = 1 << 20;

    private readonly Network network;
    private readonly Routes routes;
    private readonly int slotBits;

    // Each customer has its own slots. A slot's key names the two neighbours in 16 bits each, and is 0 while the slot
    // is empty.
    private readonly uint[] keys;
    private readonly int[] misses;

    public CachedSubstitutes(Network network, Routes routes)
    {
        (this.network, this.routes) = (network, routes);
        int words = NodeSet.WordsFor(network.NodeCount);
        slotBits = BitOperations.Log2((uint)Math.Min(MostSlotsPerNode, MostWords / (network.NodeCount * words)));
        keys = new uint[network.NodeCount << slotBits];
        Sets = new NodeSetTable(keys.Length, network.NodeCount);
        misses = new int[ISubstitutes.Batch];
    }

    public NodeSetTable Sets { get; }

    public bool Confirm(int customer, int member) => true;

    /// <summary>
    /// Finds the slot of each customer's set. The misses are listed first and filled afterwards, so that no branch has
    /// to wait for memory.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    public void Find(ReadOnlySpan<int> customers, int[] slots)
    {
        (uint[] known, int[] missed, int bits) = (keys, misses, slotBits);
        ref Routes.Placement visits = ref Unsafe.AsRef(in routes[0]);
        int count = 0, unordered = network.Instance.IsSymmetric ? -1 : 0;
        for (int index = 0; index < customers.Length; index++)
        {
            int customer = customers[index];
            (_, _, int before, int after, _) = Unsafe.Add(ref visits, (uint)customer);
            // With symmetric distances the lower neighbour counts as the first, so both directions share a slot.
            int turn = (before ^ after) & (after - before) >> 31 & unordered;
            uint key = ~(uint)((before ^ turn) << 16 | after ^ turn);
            int slot = slots.At(index) = customer << bits | (int)((ulong)(key * 0x9E3779B1) << bits >> 32);
            missed.At(count) = slot;
            count += known.At(slot) != key ? 1 : 0;
            known.At(slot) = key;
        }
        if (count > 0)
            Fill(missed.Run(0, count));
    }

    [MethodImpl(Compile.Apart)]
    private void Fill(ReadOnlySpan<int> slots)
    {
        foreach (int slot in slots)
        {
            uint neighbours = ~keys.At(slot);
            Row fromBefore = network.From[(int)(neighbours >> 16)], toAfter = network.To[(ushort)neighbours];
            var cheaper = new Cheaper(fromBefore, toAfter, customer: slot >> slotBits);
            Span<ulong> set = Sets[slot];
            for (int word = 0; word < set.Length; word++)
                set[word] = NodeSet.Test(cheaper, word, network.From.Stride);
        }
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
