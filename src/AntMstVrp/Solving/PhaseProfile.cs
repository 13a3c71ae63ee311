using System.Diagnostics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Solving;

/// <summary>Time, calls and allocation of each phase, added up over all threads.</summary>
/// <param name="countsBytes">Without the bytes, a measurement costs little more than reading the clock.</param>
internal sealed class PhaseProfile(bool countsBytes = true)
{
    private readonly (long Ticks, long Calls, long Bytes)[] totals = new (long, long, long)[Enum.GetValues<Phase>().Length];

    public (TimeSpan Time, long Calls, long Bytes) this[Phase phase] =>
        (Stopwatch.GetElapsedTime(0, totals[(int)phase].Ticks), totals[(int)phase].Calls, totals[(int)phase].Bytes);

    private long Allocated => countsBytes ? GC.GetAllocatedBytesForCurrentThread() : 0;

    /// <summary>A phase's name in a run with these moves: other moves between routes are charged together with the swaps.</summary>
    public static string NameOf(Phase phase, Moves moves) =>
        phase == Phase.Swap && (moves & (Moves.Relocate | Moves.Tails)) != 0 ? "between routes" : phase.Name();

    /// <summary>The seconds of each phase that was called, by its name and in order.</summary>
    public OrderedDictionary<string, double> Seconds(Moves moves) => new(
        from phase in Enum.GetValues<Phase>()
        where this[phase].Calls > 0
        select KeyValuePair.Create(NameOf(phase, moves), this[phase].Time.TotalSeconds));

    /// <summary>Charges this thread's work to a phase until the result is disposed. Without a profile it reads no clock.</summary>
    [MethodImpl(Compile.Inline)]
    public static Scope Measure(PhaseProfile? profile, Phase phase) =>
        profile is null ? default : new(profile, phase, profile.Allocated, Stopwatch.GetTimestamp());

    /// <summary>Charges work that the caller has timed in <see cref="Stopwatch"/> ticks. Any thread may call.</summary>
    [MethodImpl(Compile.Hot)]
    public void Add(Phase phase, long ticks, long calls, long bytes)
    {
        ref var total = ref totals[(int)phase];
        Interlocked.Add(ref total.Ticks, ticks);
        Interlocked.Add(ref total.Bytes, bytes);
        Interlocked.Add(ref total.Calls, calls);
    }

    public readonly struct Scope(PhaseProfile? profile, Phase phase, long allocated, long started) : IDisposable
    {
        [MethodImpl(Compile.Inline)]
        public void Dispose() =>
            profile?.Add(phase, Stopwatch.GetTimestamp() - started, calls: 1, profile.Allocated - allocated);
    }
}
