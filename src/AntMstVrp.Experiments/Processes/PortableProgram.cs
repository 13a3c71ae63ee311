using System.ComponentModel;
using System.Diagnostics;

namespace AntMstVrp.Experiments.Processes;

/// <summary>A program on any system. Only children that are still linked to it can be killed, and none can be measured.</summary>
internal sealed class PortableProgram : IRunningProgram
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Process process;

    public PortableProgram(string program, IEnumerable<string> arguments)
    {
        process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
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

    public Usage End()
    {
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is Win32Exception or AggregateException)
        {
            // Part of the tree ended by itself in the meantime.
        }
        process.WaitForExit();
        return default;
    }

    public void Dispose() => process.Dispose();
}
