using System.Diagnostics;
using System.Runtime.CompilerServices;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Kernels;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>
/// A fixed piece of scalar work that shares no code with a search. When its time changes, the machine's speed has.
/// Stored profiles hold its time, so the work must never change.
/// </summary>
internal static class MachineProbe
{
    private const int Cells = 1 << 16, Steps = 200_000;

    private static readonly uint[] Table = new uint[Cells];

    public static double Microseconds()
    {
        Array.Clear(Table);
        TimeSpan start = Now();
        Work(Table);
        return (Now() - start).TotalMicroseconds;
    }

    private static TimeSpan Now() => CpuMeter.FineClock?.Invoke() ?? Stopwatch.GetElapsedTime(0);

    /// <summary>
    /// Like a search, it mixes arithmetic, reads from the second cache and branches that are hard to predict.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    private static void Work(uint[] table)
    {
        uint state = 1;
        for (int step = 0; step < Steps; step++)
        {
            uint sum = 0;
            for (int read = 0; read < 8; read++)
            {
                state = state * 1664525 + 1013904223;
                sum += table[state >> 16] * (state | 1) + (state >> 9);
            }
            if ((sum & 0x300) == 0)
                table[sum >> 16] = state;
        }
    }
}
