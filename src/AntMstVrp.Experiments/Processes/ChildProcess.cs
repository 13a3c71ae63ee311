using System.ComponentModel;
using System.Diagnostics;

namespace AntMstVrp.Experiments.Processes;

/// <summary>How a program ended. <paramref name="ExitCode"/> is null when it was killed for taking too long.</summary>
internal sealed record ProcessOutcome(int? ExitCode, TimeSpan Elapsed, string Output, string Errors);

/// <summary>Runs a program to its end, without a shell.</summary>
internal static class ChildProcess
{
    // A process that the program left behind may hold the pipes open for ever.
    private static readonly TimeSpan PipeWait = TimeSpan.FromSeconds(1);

    /// <summary>Gives the last <paramref name="keep"/> bytes or more of each output. On a time-out or cancellation the program's children are killed with it.</summary>
    /// <exception cref="Win32Exception">The program cannot be started.</exception>
    /// <exception cref="OperationCanceledException"><paramref name="cancellation"/> was signalled.</exception>
    public static ProcessOutcome Run(string program, IEnumerable<string> arguments, TimeSpan? timeout, int keep, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        long started = Stopwatch.GetTimestamp();
        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        var output = new OutputTail(process.StandardOutput.BaseStream, keep);
        var errors = new OutputTail(process.StandardError.BaseStream, keep);

        bool ended;
        using (cancellation.Register(() => Kill(process)))
            ended = process.WaitForExit(timeout ?? Timeout.InfiniteTimeSpan);
        TimeSpan elapsed = Stopwatch.GetElapsedTime(started);
        if (!ended)
        {
            Kill(process);
            process.WaitForExit();
        }
        cancellation.ThrowIfCancellationRequested();
        return new ProcessOutcome(ended ? process.ExitCode : null, elapsed, output.Text(PipeWait), errors.Text(PipeWait));
    }

    private static void Kill(Process process)
    {
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is Win32Exception or AggregateException)
        {
            // Part of the tree ended by itself in the meantime.
        }
    }
}
