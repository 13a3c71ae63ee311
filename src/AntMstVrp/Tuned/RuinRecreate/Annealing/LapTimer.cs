using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// Times the phases of steps with one look at the clock between two. They are too short for anything costlier.
/// </summary>
internal sealed class LapTimer(PhaseProfile profile)
{
    private readonly (ThreadTime Time, long Calls)[] laps = new (ThreadTime, long)[Enum.GetValues<Phase>().Length];
    private ThreadTime last;
    private long allocated;

    public void Start()
    {
        allocated = GC.GetAllocatedBytesForCurrentThread();
        last = profile.Now();
    }

    [MethodImpl(Compile.Apart)]
    public void End(Phase phase)
    {
        ThreadTime now = profile.Now();
        laps[(int)phase].Time += now - last;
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
            profile.Add((Phase)phase, laps[phase].Time, laps[phase].Calls, (Phase)phase == Phase.Insertion ? bytes : 0);
        Array.Clear(laps);
    }
}
