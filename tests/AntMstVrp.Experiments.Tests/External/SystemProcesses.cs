using System.Diagnostics;
using System.Globalization;

namespace AntMstVrp.Experiments.Tests.External;

/// <summary>What the system itself says of the processes that a test has started.</summary>
internal static class SystemProcesses
{
    /// <summary>Whether the process that wrote its id to this file still runs. It fails if none did.</summary>
    public static bool IsRunning(string idFile)
    {
        int id = int.Parse(File.ReadAllText(idFile), CultureInfo.InvariantCulture);
        if (!OperatingSystem.IsLinux())
            return Process.GetProcesses().Any(process => process.Id == id);
        try
        {
            // One that only waits to be reaped has no command line.
            return File.ReadAllText($"/proc/{id}/cmdline").Length > 0;
        }
        catch (IOException)
        {
            return false;
        }
    }

    /// <summary>The processor time in the text of a Linux <c>stat</c> file.</summary>
    public static double SecondsIn(string stat) => stat.Split(')')[^1].Split(' ')[12..14].Sum(int.Parse) / 100.0;
}
