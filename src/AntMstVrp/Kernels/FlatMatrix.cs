using System.Diagnostics;
using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance;

namespace AntMstVrp.Kernels;

/// <summary>
/// A row-major matrix whose rows start on cache lines and are padded to whole vectors. It starts as zeros.
/// </summary>
internal readonly unsafe struct FlatMatrix
{
    /// <summary>The floats in a cache line, and in the widest vector.</summary>
    public const int Block = 16;

    private readonly float[] pinned;
    private readonly float* first;

    public FlatMatrix(int rows, int columns)
    {
        (Rows, Stride) = (rows, Pad(columns));
        pinned = GC.AllocateArray<float>(rows * Stride + Block, pinned: true);
        HugePages.Request(pinned);
        first = (float*)(((nuint)Unsafe.AsPointer(ref pinned[0]) + 63) & ~(nuint)63);
    }

    public int Rows { get; }

    /// <summary>The length of a row with its padding.</summary>
    public int Stride { get; }

    /// <summary>Every cell, padding included, with bounds checks.</summary>
    public Span2D<float> Cells => new(pinned, (int)(first - (float*)Unsafe.AsPointer(ref pinned[0])), Rows, Stride, pitch: 0);

    public Row this[int row]
    {
        [MethodImpl(Compile.Inline)]
        get => new(ref this[row, 0]);
    }

    public ref float this[int row, int column]
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            Debug.Assert((uint)row < Rows && (uint)column < Stride);
            return ref first[(uint)(row * Stride + column)];
        }
    }

    /// <summary>Blocks are numbered through the whole matrix.</summary>
    public int BlockCount => Rows * Stride / Block;

    [MethodImpl(Compile.Inline)]
    public int BlockOf(int row, int column) => (int)((uint)(row * Stride + column) / Block);

    [MethodImpl(Compile.Inline)]
    public Row BlockAt(int block) => new(ref first[(uint)(block * Block)]);

    public static int Pad(int columns) => (columns + Block - 1) / Block * Block;

    /// <summary>
    /// The rows from <paramref name="row"/> on as one span: <paramref name="count"/> of them, or all that are left.
    /// </summary>
    public Span<float> Band(int row, int count) => new(first + row * Stride, Math.Min(count, Rows - row) * Stride);
}
