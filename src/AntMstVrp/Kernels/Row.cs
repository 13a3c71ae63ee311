using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AntMstVrp.Kernels;

/// <summary>One row of a <see cref="FlatMatrix"/>, without bounds checks.</summary>
internal readonly ref struct Row
{
    private readonly ref float first;

    [MethodImpl(Compile.Inline)]
    public Row(ref float first) => this.first = ref first;

    public ref float this[int column]
    {
        [MethodImpl(Compile.Inline)]
        get => ref Unsafe.Add(ref first, (uint)column);
    }

    [MethodImpl(Compile.Inline)]
    public Span<float> Take(int count) => MemoryMarshal.CreateSpan(ref first, count);

    [MethodImpl(Compile.Inline)]
    public TLanes Load<TLanes>(int column) where TLanes : struct, ILanes<TLanes> => TLanes.Load(in first, column);

    [MethodImpl(Compile.Inline)]
    public void Store<TLanes>(int column, TLanes value) where TLanes : struct, ILanes<TLanes> => TLanes.Store(value, ref first, column);
}
