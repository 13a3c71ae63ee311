using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Remembers what 3-opt made of recent routes, since ants build the same ones again and again. It answers only for
/// the very same order, so what it holds never changes a result.
/// </summary>
internal sealed class RouteMemo(int nodes)
{
    private const int SlotBits = 13;

    // An entry is a route followed by its result. The log starts afresh when it is full.
    private readonly int[] log = new int[Math.Max(1 << 16, 16 * nodes)];
    private readonly int[] entries = new int[1 << SlotBits], optima = new int[1 << SlotBits];
    private int end = 1;

    /// <summary>Finds the result for <paramref name="route"/>, or else the place where the caller must write it.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Find(ReadOnlySpan<int> route, out Span<int> result)
    {
        if (end + 2 * route.Length > log.Length)
        {
            Array.Clear(entries);
            Array.Clear(optima);
            end = 1;
        }
        ref int entry = ref entries[Slot(route)];
        // Routes end at the depot, so one cannot match the mere beginning of another.
        bool known = entry != 0 && route.SequenceEqual(log.AsSpan(entry, route.Length));
        if (!known)
        {
            (entry, end) = (end, end + 2 * route.Length);
            route.CopyTo(log.AsSpan(entry));
        }
        result = log.AsSpan(entry + route.Length, route.Length);
        return known;
    }

    /// <summary>Notes that no move improves the result of the route that was looked up last.</summary>
    [MethodImpl(Compile.Inline)]
    public void NoteOptimum(ReadOnlySpan<int> route) => optima[Slot(route)] = end - route.Length;

    /// <summary>Many orders lead to the same result. Knowing it again saves the last sweep, which would find nothing.</summary>
    [MethodImpl(Compile.Apart)]
    public bool IsOptimum(ReadOnlySpan<int> route)
    {
        int entry = optima[Slot(route)];
        return entry != 0 && route.SequenceEqual(log.AsSpan(entry, route.Length));
    }

    [MethodImpl(Compile.Inline)]
    private static int Slot(ReadOnlySpan<int> route)
    {
        uint hash = 0;
        foreach (int stop in route)
            hash = (hash + (uint)stop) * 0x9E3779B1;
        return (int)(hash >> (32 - SlotBits));
    }
}
