using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Solving;

/// <summary>One thread's view of the time limit and cancellation, cheap enough for inner loops.</summary>
internal sealed class Deadline(SearchMonitor monitor)
{
    private const int CallsBetweenLooks = 256;

    private int callsLeft = CallsBetweenLooks;

    /// <summary>Whether to stop. It looks at the clock only now and then; once true, it stays true.</summary>
    [MethodImpl(Compile.Inline)]
    public bool HasPassed() => --callsLeft < 0 && Look();

    private bool Look()
    {
        bool interrupted = monitor.IsInterrupted;
        callsLeft = interrupted ? 0 : CallsBetweenLooks;
        return interrupted;
    }
}
