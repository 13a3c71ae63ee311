using System.Numerics;
using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>A set of nodes, one bit each, without bounds checks. Copies of the struct share the set.</summary>
internal readonly struct NodeSet(int nodes)
{
    private readonly ulong[] words = new ulong[WordsFor(nodes)];

    /// <summary>The number of nodes, padded as the rows of a <see cref="FlatMatrix"/> are.</summary>
    public int Stride { get; } = FlatMatrix.Pad(nodes);

    public static int WordsFor(int nodes) => (nodes + 63) / 64;

    /// <summary>What a filter says of the nodes of one word.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Test<TFilter>(TFilter filter, int word, int stride)
        where TFilter : INodeFilter, allows ref struct
    {
        ulong passed = 0;
        for (int first = word * 64, end = Math.Min(first + 64, stride); first < end; first += TFilter.Count)
            passed |= (ulong)filter.Test(first) << first;
        return passed;
    }

    /// <summary>The same for rows that are padded to whole words. It tests four vectors at a time.</summary>
    [MethodImpl(Compile.Inline)]
    public static ulong Test<TFilter>(TFilter filter, int word)
        where TFilter : INodeFilter, allows ref struct
    {
        ulong passed = 0;
        int step = TFilter.Count;
        for (int offset = 0; offset < 64; offset += 4 * step)
        {
            int first = word * 64 + offset;
            ulong low = filter.Test(first) | filter.Test(first + step) << step;
            ulong high = filter.Test(first + 2 * step) | filter.Test(first + 3 * step) << step;
            passed |= (low | high << 2 * step) << offset;
        }
        return passed;
    }

    public ulong Word(int word) => words.At(word);

    [MethodImpl(Compile.Inline)]
    public void Add(int node) => WordOf(node) |= 1ul << node;

    [MethodImpl(Compile.Inline)]
    public void Remove(int node) => WordOf(node) &= ~(1ul << node);

    [MethodImpl(Compile.Inline)]
    public void UnionWith(NodeSet other)
    {
        for (int word = 0; word < words.Length; word++)
            words[word] |= other.Word(word);
    }

    [MethodImpl(Compile.Inline)]
    public void ExceptWith(NodeSet other)
    {
        for (int word = 0; word < words.Length; word++)
            words[word] &= ~other.Word(word);
    }

    /// <summary>The bits of one vector of nodes, from <paramref name="first"/> on.</summary>
    [MethodImpl(Compile.Inline)]
    public uint BitsAt(int first) => (uint)(WordOf(first) >> first);

    [MethodImpl(Compile.Inline)]
    public void Assign(ReadOnlySpan<int> members)
    {
        Clear();
        foreach (int node in members)
            Add(node);
    }

    public void Assign(ReadOnlySpan<ulong> other) => other.CopyTo(words);

    [MethodImpl(Compile.Inline)]
    public void Clear()
    {
        // Most sets have a few words, too few to be worth a call.
        for (int word = 0; word < words.Length; word++)
            words[word] = 0;
    }

    [MethodImpl(Compile.Hot)]
    public void AssignCustomers(int count)
    {
        Clear();
        words.AsSpan(0, (count + 1) / 64).Fill(ulong.MaxValue);
        if ((count + 1) % 64 != 0)
            WordOf(count) = (1ul << (count + 1)) - 1;
        Remove(0);
    }

    /// <summary>
    /// Becomes the nodes that pass <paramref name="filter"/> and are outside <paramref name="other"/>, or else inside
    /// it.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public void Assign<TFilter>(TFilter filter, NodeSet other, bool inside = false)
        where TFilter : INodeFilter, allows ref struct
    {
        for (int word = 0; word < words.Length; word++)
            words[word] = Test(filter, word, Stride) & (inside ? other.Word(word) : ~other.Word(word));
    }

    /// <summary>Becomes the nodes that are in both sets.</summary>
    [MethodImpl(Compile.Inline)]
    public void AssignCommon(NodeSet one, ReadOnlySpan<ulong> other)
    {
        for (int word = 0; word < other.Length; word++)
            words.At(word) = one.Word(word) & other[word];
    }

    [MethodImpl(Compile.Inline)]
    public Enumerator GetEnumerator() => new(words, 0, words.Length);

    /// <summary>
    /// The members in the words that hold <paramref name="start"/> up to, but not, <paramref name="end"/>.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public Enumerator Between(int start, int end) => new(words, start / 64, WordsFor(end));

    [MethodImpl(Compile.Inline)]
    private ref ulong WordOf(int node) => ref words.At(node >> 6);

    /// <summary>Gives the members in increasing order.</summary>
    [method: MethodImpl(Compile.Inline)]
    public struct Enumerator(ulong[] words, int index, int end)
    {
        private int index = index;
        private ulong rest = words[index];

        public int Current { get; private set; }

        public readonly Enumerator GetEnumerator() => this;

        [MethodImpl(Compile.Inline)]
        public bool MoveNext()
        {
            while (rest == 0)
            {
                if (++index >= end)
                    return false;
                rest = words[index];
            }
            Current = index * 64 + BitOperations.TrailingZeroCount(rest);
            rest &= rest - 1;
            return true;
        }
    }
}
