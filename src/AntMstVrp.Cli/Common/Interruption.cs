using System.Runtime.InteropServices;

namespace AntMstVrp.Cli;

/// <summary>
/// Turns signals into a request that the command save its work and end. Dispose of it when the command has.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private const int PatienceMs = 1000;

    // Neither is disposed, since a handler may still be running on another thread as the process ends.
    private static readonly CancellationTokenSource Request = new();
    private static readonly ManualResetEventSlim Ended = new();

    private readonly PosixSignalRegistration[] handlers;
    private long requestedAt;

    public Interruption() => handlers =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
        PosixSignalRegistration.Create(PosixSignal.SIGHUP, Handle),
    ];

    public static CancellationToken Token => Request.Token;

    public void Dispose()
    {
        Ended.Set();
        foreach (PosixSignalRegistration handler in handlers)
            handler.Dispose();
    }

    // A signal that comes a while after the first ends the process, unless it is a hang-up: a closed terminal sends
    // several, and nobody is there to be impatient.
    private void Handle(PosixSignalContext signal)
    {
        if (!Request.IsCancellationRequested)
            requestedAt = Environment.TickCount64;
        signal.Cancel = signal.Signal == PosixSignal.SIGHUP || Environment.TickCount64 - requestedAt < PatienceMs;
        Request.Cancel();

        // When its window closes or the system shuts down, Windows ends the process as soon as the handler returns.
        if (OperatingSystem.IsWindows() && signal.Signal != PosixSignal.SIGINT)
            Ended.Wait();
    }
}
