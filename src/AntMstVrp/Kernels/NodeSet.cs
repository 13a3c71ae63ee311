using System.Numerics;
using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance;

namespace AntMstVrp.Kernels;

/// <summary>A set of nodes, one bit each, without bounds checks. Copies of the struct share the set.</summary>
internal readonly struct NodeSet(int nodes)
{
    private readonly ulong[] words = new ulong[(nodes + 63) / 64];

    /// <summary>The number of nodes, padded as the rows of a <see cref="FlatMatrix"/> are.</summary>
    public int Stride { get; } = FlatMatrix.Pad(nodes);

    [MethodImpl(Compile.Inline)]
    public void Add(int node) => WordOf(node) |= 1ul << node;

    [MethodImpl(Compile.Inline)]
    public void Remove(int node) => WordOf(node) &= ~(1ul << node);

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

    [MethodImpl(Compile.Inline)]
    public void Clear() => words.AsSpan().Clear();

    public void AssignCustomers(int count)
    {
        Clear();
        words.AsSpan(0, (count + 1) / 64).Fill(ulong.MaxValue);
        if ((count + 1) % 64 != 0)
            WordOf(count) = (1ul << (count + 1)) - 1;
        Remove(0);
    }

    /// <summary>Becomes the nodes that pass <paramref name="filter"/> and are outside <paramref name="other"/>, or else inside it.</summary>
    [MethodImpl(Compile.Inline)]
    public void Assign<TFilter>(TFilter filter, NodeSet other, bool inside = false)
        where TFilter : INodeFilter, allows ref struct
    {
        for (int start = 0; start < Stride; start += 64)
        {
            ulong passed = 0;
            for (int first = start, end = Math.Min(start + 64, Stride); first < end; first += TFilter.Count)
                passed |= (ulong)filter.Test(first) << first;
            WordOf(start) = passed & (inside ? other.WordOf(start) : ~other.WordOf(start));
        }
    }

    /// <summary>The lowest member, or 0 when there is none.</summary>
    [MethodImpl(Compile.Inline)]
    public int First()
    {
        foreach (int node in this)
            return node;
        return 0;
    }

    [MethodImpl(Compile.Inline)]
    public Enumerator GetEnumerator() => new(words);

    [MethodImpl(Compile.Inline)]
    private ref ulong WordOf(int node) => ref words.DangerousGetReferenceAt(node >> 6);

    /// <summary>Gives the members in increasing order.</summary>
    [method: MethodImpl(Compile.Inline)]
    public struct Enumerator(ulong[] words)
    {
        private int index;
        private ulong rest = words[0];

        public int Current { get; private set; }

        [MethodImpl(Compile.Inline)]
        public bool MoveNext()
        {
            while (rest == 0)
            {
                if (++index >= words.Length)
                    return false;
                rest = words[index];
            }
            Current = index * 64 + BitOperations.TrailingZeroCount(rest);
            rest &= rest - 1;
            return true;
        }
    }
}
