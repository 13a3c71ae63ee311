using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Editing;

/// <summary>
/// Remembers each customer's least detour in each route until that route changes. Most steps are undone, so most of
/// these stay true, and they rule out all but a few routes without a scan.
/// </summary>
internal sealed class DetourMemory<TLanes>(int customers, int routes)
    where TLanes : struct, ILanes<TLanes>
{
    // The clock runs through the bit patterns of positive floats, which vectors then compare.
    private const int FirstTick = 1 << 23, LastTick = 0x7F000000;

    private readonly int width = (routes + 15) & ~15;
    private readonly float[] changedAt = new float[(routes + 15) & ~15];

    // For each customer, a row of detours and then a row of the times at which they were found.
    private readonly float[] rows = new float[(customers + 1) * 2 * ((routes + 15) & ~15)];
    private int tick = FirstTick;

    [MethodImpl(Compile.Inline)]
    public void Forget(int route)
    {
        changedAt[route] = BitConverter.Int32BitsToSingle(tick);
        if (++tick == LastTick)
            Restart();
    }

    [MethodImpl(Compile.Inline)]
    public void Remember(int customer, int route, float detour)
    {
        int cell = customer * 2 * width + route;
        (rows[cell], rows[cell + width]) = (detour, BitConverter.Int32BitsToSingle(tick));
    }

    /// <summary>Of the 64 routes from <paramref name="first"/>, those in which the customer may cost less than <paramref name="bound"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public ulong Promising(int customer, int first, in float room, float demand, float loadWeight, float bound)
    {
        int count = Math.Min(64, routes - first), step = width;
        ref float detours = ref rows[customer * 2 * step + first], changed = ref changedAt[first];
        ulong found = 0;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes detour = TLanes.SelectLess(TLanes.Load(in changed, i), TLanes.Load(in detours, step + i), TLanes.Load(in detours, i), default);
            TLanes overload = TLanes.Max(default, TLanes.Broadcast(demand) - TLanes.Load(in room, i));
            found |= (ulong)TLanes.LessThan(detour + TLanes.Broadcast(loadWeight) * overload, TLanes.Broadcast(bound)) << i;
        }
        return found & (ulong.MaxValue >> (64 - count));
    }

    private void Restart()
    {
        Array.Clear(rows);
        Array.Clear(changedAt);
        tick = FirstTick;
    }
}
