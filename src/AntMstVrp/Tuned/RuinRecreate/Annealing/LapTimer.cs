using System.Diagnostics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>Times the phases of steps with one look at the clock between two. They are too short for anything costlier.</summary>
internal sealed class LapTimer(PhaseProfile profile)
{
    private readonly (long Ticks, long Calls)[] laps = new (long, long)[Enum.GetValues<Phase>().Length];
    private long last, allocated;

    public void Start()
    {
        allocated = GC.GetAllocatedBytesForCurrentThread();
        last = Stopwatch.GetTimestamp();
    }

    [MethodImpl(Compile.Apart)]
    public void End(Phase phase)
    {
        long now = Stopwatch.GetTimestamp();
        laps[(int)phase].Ticks += now - last;
        laps[(int)phase].Calls++;
        last = now;
    }

    /// <summary>
    /// Hands the laps to the profile. Steps allocate only when a route outgrows its slots, so insertion gets the
    /// bytes.
    /// </summary>
    public void Stop()
    {
        long bytes = GC.GetAllocatedBytesForCurrentThread() - allocated;
        for (int phase = 0; phase < laps.Length; phase++)
            profile.Add((Phase)phase, laps[phase].Ticks, laps[phase].Calls, (Phase)phase == Phase.Insertion ? bytes : 0);
        Array.Clear(laps);
    }
}
