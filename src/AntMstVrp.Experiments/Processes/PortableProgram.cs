using System.ComponentModel;
using System.Diagnostics;

namespace AntMstVrp.Experiments.Processes;

/// <summary>
/// A program on any system. On Windows a job holds its children. Elsewhere only those that are still linked to it can
/// be killed, and none can be measured.
/// </summary>
internal sealed class PortableProgram : IRunningProgram
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Process process;
    private readonly WindowsJob? job;

    public PortableProgram(string program, IEnumerable<string> arguments)
    {
        ProcessStartInfo start = BatchFile.Is(program) ? BatchFile.StartInfo(program, arguments) : new(program, arguments);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        process = Process.Start(start)!;
        job = WindowsJob.Around(process);
        process.StandardInput.Close();
    }

    public Stream Output => process.StandardOutput.BaseStream;

    public Stream Errors => process.StandardError.BaseStream;

    public TimeSpan Elapsed => clock.Elapsed;

    public int? Wait(TimeSpan most)
    {
        if (!process.WaitForExit(most))
            return null;
        clock.Stop();
        return process.ExitCode;
    }

    public ResourceUsage End()
    {
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is Win32Exception or AggregateException)
        {
            // Part of the tree ended by itself in the meantime.
        }
        ResourceUsage usage = job?.End() ?? default;
        process.WaitForExit();
        return usage;
    }

    public void Dispose()
    {
        job?.Dispose();
        process.Dispose();
    }
}
