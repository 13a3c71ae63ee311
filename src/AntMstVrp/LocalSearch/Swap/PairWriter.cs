using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>Spells out words of partners as pairs, which are good until the next call.</summary>
internal sealed class PairWriter<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Overrun = 8;

    private readonly Routes routes;
    private readonly Partners[] chosen;
    private readonly SwapPair[] pairs;
    private readonly int words;

    public PairWriter(Routes routes, int nodes)
    {
        (this.routes, words) = (routes, NodeSet.WordsFor(nodes));
        (chosen, pairs) = (new Partners[MostWords], new SwapPair[MostWords * 64 + Overrun]);
    }

    /// <summary>The longest list that it takes: that of a batch.</summary>
    public int MostWords => ISubstitutes.Batch * words;

    /// <summary>The pairs whose customer may fit in the partner's place.</summary>
    [MethodImpl(Compile.Apart)]
    public ReadOnlySpan<SwapPair> Fitting(ReadOnlySpan<Partners> list)
    {
        (QuantisedLoads rooms, QuantisedLoads demands) = (routes.QuantisedRoom, routes.QuantisedDemands);
        (SwapPair[] written, int count) = (pairs, 0);
        foreach ((int customer, int word, ulong bits) in list)
        {
            ulong roomy = rooms.Above<TLanes>(word, (byte)(demands[customer] - 1));
            count += Write(ref written.At(count), new SwapPair(customer, word * 64), bits & roomy);
        }
        return written.Run(0, count);
    }

    /// <summary>All the pairs, word by word.</summary>
    [MethodImpl(Compile.Apart)]
    public ReadOnlySpan<SwapPair> ByWord(ReadOnlySpan<Partners> list)
    {
        int count = 0;
        for (int word = 0; word < words; word++)
        {
            foreach (Partners partners in list)
            {
                if (partners.Word == word)
                    count += Write(ref pairs.At(count), new SwapPair(partners.Customer, word * 64), partners.Bits);
            }
        }
        return pairs.Run(0, count);
    }

    /// <summary>The list with only those partners that are in a set.</summary>
    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<Partners> Among(ReadOnlySpan<Partners> list, NodeSet nodes)
    {
        (Partners[] kept, int count) = (chosen, 0);
        foreach ((int customer, int word, ulong all) in list)
        {
            ulong bits = all & nodes.Word(word);
            kept.At(count) = new Partners(customer, word, bits);
            count += bits != 0 ? 1 : 0;
        }
        return kept.Run(0, count);
    }

    /// <summary>Writes a pair for each bit, and counts them. Writing too many saves a mispredicted branch.</summary>
    [MethodImpl(Compile.Inline)]
    private static int Write(ref SwapPair next, SwapPair first, ulong bits)
    {
        int count = BitOperations.PopCount(bits);
        do
        {
            next = ref WriteFour(ref WriteFour(ref next, first, ref bits), first, ref bits);
        }
        while (bits != 0);
        return count;
    }

    [MethodImpl(Compile.Inline)]
    private static ref SwapPair WriteFour(ref SwapPair next, SwapPair first, scoped ref ulong bits)
    {
        next = first + TakeLowest(ref bits);
        Unsafe.Add(ref next, 1) = first + TakeLowest(ref bits);
        Unsafe.Add(ref next, 2) = first + TakeLowest(ref bits);
        Unsafe.Add(ref next, 3) = first + TakeLowest(ref bits);
        return ref Unsafe.Add(ref next, 4);
    }

    [MethodImpl(Compile.Inline)]
    private static int TakeLowest(ref ulong bits)
    {
        int lowest = BitOperations.TrailingZeroCount(bits);
        bits &= bits - 1;
        return lowest;
    }
}
