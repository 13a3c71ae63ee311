using System.ComponentModel;

namespace AntMstVrp.Experiments.Processes;

/// <summary>
/// How a program ended, and the end of each output. <paramref name="ExitCode"/> is null when it was killed for taking
/// too long.
/// </summary>
internal sealed record ProcessOutcome(int? ExitCode, TimeSpan Elapsed, ResourceUsage ResourceUsage, string Output, string Errors);

/// <summary>A program to run to its end. Its words reach it as they are.</summary>
internal sealed class ChildProcess(string program, IEnumerable<string> arguments)
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(10);

    // Where a process that the program left behind cannot be killed, it may hold the pipes open for ever.
    private static readonly TimeSpan PipeWait = TimeSpan.FromSeconds(2);

    /// <summary>When it is killed.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>
    /// Given each piece of standard output as it comes, with the time. It is called on another thread.
    /// </summary>
    public Action<ReadOnlySpan<byte>, TimeSpan>? OnOutput { get; init; }

    /// <summary>Given the time, about every 10 ms while the program runs.</summary>
    public Action<TimeSpan>? OnTick { get; init; }

    /// <summary>However the program ends, its children are killed.</summary>
    /// <exception cref="Win32Exception">The program cannot be started.</exception>
    /// <exception cref="OperationCanceledException"><paramref name="cancellation"/> was signalled.</exception>
    public ProcessOutcome Run(CancellationToken cancellation)
    {
        using IRunningProgram running = LinuxProgram.IsSupported
            ? new LinuxProgram(program, arguments)
            : new PortableProgram(program, arguments);
        var output = new OutputTail(running.Output, piece => OnOutput?.Invoke(piece, running.Elapsed));
        var errors = new OutputTail(running.Errors);
        int? exitCode;
        TimeSpan elapsed;
        ResourceUsage usage;
        try
        {
            while ((exitCode = running.Wait(Tick)) is null && !(running.Elapsed >= Timeout) && !cancellation.IsCancellationRequested)
                OnTick?.Invoke(running.Elapsed);
            elapsed = running.Elapsed;
        }
        finally
        {
            usage = running.End();
        }
        cancellation.ThrowIfCancellationRequested();
        return new ProcessOutcome(exitCode, elapsed, usage, output.Finish(PipeWait), errors.Finish(PipeWait));
    }
}
