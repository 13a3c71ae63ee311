using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>Many sets of nodes in one array, without bounds checks.</summary>
internal readonly struct NodeSetTable(int sets, int nodes)
{
    private readonly ulong[] words = new ulong[sets * NodeSet.WordsFor(nodes)];
    private readonly int stride = NodeSet.WordsFor(nodes);

    /// <summary>The words of one set.</summary>
    public Span<ulong> this[int set]
    {
        [MethodImpl(Compile.Inline)]
        get => words.Run(set * stride, stride);
    }
}
