using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AntMstVrp.Kernels;

/// <summary>Many sets of nodes in one array, each padded to whole quads: four words that are handled as one vector.</summary>
internal readonly struct NodeSetTable
{
    public const int Words = 4, Nodes = 64 * Words;

    private readonly ulong[] words;

    public NodeSetTable(int sets, int nodes)
    {
        Stride = StrideFor(nodes);
        words = new ulong[sets * Stride];
    }

    /// <summary>The words of each set.</summary>
    public int Stride { get; }

    public ref ulong this[int set, int word]
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            Debug.Assert((uint)word < Stride);
            return ref words.At(set * Stride + word);
        }
    }

    public static int StrideFor(int nodes) => (nodes + Nodes - 1) / Nodes * Words;

    [MethodImpl(Compile.Inline)]
    public Vector256<ulong> Load(int set, int word) => Vector256.LoadUnsafe(ref this[set, word]);
}
