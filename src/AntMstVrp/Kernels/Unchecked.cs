using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;

namespace AntMstVrp.Kernels;

internal static class Unchecked
{
    /// <summary>An element, with its bounds checked in debug builds only.</summary>
    [MethodImpl(Compile.Inline)]
    public static ref T At<T>(this T[] array, int index)
    {
        Debug.Assert((uint)index < array.Length);
        return ref array.DangerousGetReferenceAt(index);
    }

    /// <inheritdoc cref="At{T}(T[], int)"/>
    [MethodImpl(Compile.Inline)]
    public static ref T At<T>(this Span<T> span, int index)
    {
        Debug.Assert((uint)index < span.Length);
        return ref span.DangerousGetReferenceAt(index);
    }

    /// <summary>Consecutive elements, with their bounds checked in debug builds only.</summary>
    [MethodImpl(Compile.Inline)]
    public static Span<T> Run<T>(this T[] array, int start, int length)
    {
        Debug.Assert(start + length <= array.Length);
        return MemoryMarshal.CreateSpan(ref array.At(start), length);
    }
}
