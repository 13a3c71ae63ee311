using System.Globalization;

namespace AntMstVrp.Experiments.Processes;

/// <summary>A process at one moment, as Linux shows it in <c>/proc</c>.</summary>
/// <param name="Id">Its process id.</param>
/// <param name="Parent">Its parent's id.</param>
/// <param name="HasEnded">Whether it only waits to be reaped.</param>
/// <param name="CpuSeconds">Its processor time, with that of the children that it has waited for.</param>
internal sealed record ProcessState(int Id, int Parent, bool HasEnded, double CpuSeconds)
{
    private const double TicksPerSecond = 100;

    public static IEnumerable<int> AllIds() => Directory.EnumerateDirectories("/proc")
        .Select(path => int.TryParse(Path.GetFileName(path.AsSpan()), CultureInfo.InvariantCulture, out int id) ? id : 0)
        .Where(id => id > 0);

    /// <summary>Null when the process is gone.</summary>
    public static ProcessState? Of(int id)
    {
        // The fields after the name, which may itself hold spaces and brackets: state, parent, ..., and four times from
        // the twelfth on.
        string text = Read(id, "stat");
        string[] fields = text[(text.LastIndexOf(')') + 1)..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return fields.Length < 15 ? null
            : new ProcessState(id, (int)Number(fields[1]), fields[0] is "Z" or "X", fields[11..15].Sum(Number) / TicksPerSecond);
    }

    /// <summary>A process's resident bytes, now and at their highest; 0 when it is gone.</summary>
    public static (long Now, long Peak) MemoryOf(int id)
    {
        string[] lines = Read(id, "status").Split('\n');
        return (Bytes("VmRSS:"), Bytes("VmHWM:"));

        long Bytes(string name) => Array.Find(lines, line => line.StartsWith(name, StringComparison.Ordinal)) is { } line
            ? 1024 * Number(line[name.Length..^"kB".Length])
            : 0;
    }

    private static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private static string Read(int id, string file)
    {
        try
        {
            return File.ReadAllText(FormattableString.Invariant($"/proc/{id}/{file}"));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
