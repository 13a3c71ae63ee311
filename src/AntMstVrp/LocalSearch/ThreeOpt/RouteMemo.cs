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

    // With its hash beside its place in the log, most unknown routes are told without a look at the log.
    private readonly (uint Hash, int Start)[] entries = new (uint, int)[1 << SlotBits];
    private int end = 1;

    /// <summary>
    /// Finds the result for <paramref name="route"/>, or else the place where the caller must write it.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public bool Find(ReadOnlySpan<int> route, out Span<int> result)
    {
        if (end + 2 * route.Length > log.Length)
        {
            Array.Clear(entries);
            end = 1;
        }
        uint hash = Hash(route);
        ref (uint Hash, int Start) entry = ref entries.At((int)(hash >> (32 - SlotBits)));
        // Routes end at the depot, so one cannot match the mere beginning of another.
        bool known = entry.Hash == hash && entry.Start != 0
            && route.SequenceEqual(log.AsSpan(entry.Start, route.Length));
        if (!known)
        {
            (entry, end) = ((hash, end), end + 2 * route.Length);
            route.CopyTo(log.AsSpan(entry.Start));
        }
        result = log.AsSpan(entry.Start + route.Length, route.Length);
        return known;
    }

    [MethodImpl(Compile.Inline)]
    private static uint Hash(ReadOnlySpan<int> route)
    {
        uint hash = 0;
        foreach (int stop in route)
            hash = (hash + (uint)stop) * 0x9E3779B1;
        return hash;
    }
}
