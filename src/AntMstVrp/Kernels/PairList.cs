using System.Numerics;
using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>
/// Pairs of nodes, given as one node and a word of a set of others. It is filled and read without branching on the
/// data: most words hold no node or one, and a wrong guess about which costs more than the work itself.
/// </summary>
internal readonly struct PairList(int capacity)
{
    private readonly Entry[] entries = new Entry[capacity];

    /// <summary>Returns the new length. The caller keeps it, so that it stays in a register.</summary>
    [MethodImpl(Compile.Inline)]
    public int Append(int length, int node, int word, ulong others)
    {
        entries.At(length) = new Entry(others, node, word * 64);
        return length + (others != 0 ? 1 : 0);
    }

    /// <summary>Gives the pairs in order, and uses them up.</summary>
    [MethodImpl(Compile.Inline)]
    public Reader Drain(int length) => new(entries, length);

    public record struct Entry(ulong Others, int Node, int Start);

    [method: MethodImpl(Compile.Inline)]
    public struct Reader(Entry[] entries, int length)
    {
        private int index;

        public (int Node, int Other) Current { get; private set; }

        public readonly Reader GetEnumerator() => this;

        [MethodImpl(Compile.Inline)]
        public bool MoveNext()
        {
            if (index >= length)
                return false;
            ref Entry entry = ref entries.At(index);
            Current = (entry.Node, entry.Start + BitOperations.TrailingZeroCount(entry.Others));
            index += (entry.Others &= entry.Others - 1) == 0 ? 1 : 0;
            return true;
        }
    }
}
