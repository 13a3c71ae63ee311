using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Finds what a path leads to, so that two spellings of one file compare equal.</summary>
internal static class FilePath
{
    /// <summary>The path that stands for standard input or output.</summary>
    public const string Standard = "-";

    public const string StandardOutput = "/dev/fd/1", StandardError = "/dev/fd/2";

    private const int MostLinks = 40;

    /// <summary>Tells whether two resolved paths are one file.</summary>
    public static IEqualityComparer<string> Comparer { get; } =
        EqualityComparer<string>.Create(AreOneFile, StringComparer.OrdinalIgnoreCase.GetHashCode);

    /// <summary>
    /// The full path of an output with every link followed, in its folders too.
    /// An open descriptor stays one, as /dev/fd/N.
    /// </summary>
    public static string Resolve(string path) => path == Standard ? StandardOutput : Follow(path, stopsAtDescriptor: true);

    /// <summary>The file behind an input, even behind a redirection where the system shows it.</summary>
    public static string ResolveInput(string path) => Follow(path == Standard ? "/dev/stdin" : path, stopsAtDescriptor: false);

    /// <summary>The file behind an output, even behind a redirection where the system shows it.</summary>
    public static string ResolveFully(string path) => Follow(Resolve(path), stopsAtDescriptor: false);

    // Linux too mounts disks that ignore case, such as those of Windows. There both spellings show one time of writing.
    private static bool AreOneFile(string? first, string? second)
    {
        if (first == second)
            return true;
        if (!string.Equals(first, second, StringComparison.OrdinalIgnoreCase))
            return false;
        return !OperatingSystem.IsLinux()
            || (File.Exists(first) && File.GetLastWriteTimeUtc(first) == File.GetLastWriteTimeUtc(second!));
    }

    private static string Follow(string path, bool stopsAtDescriptor)
    {
        string full = Path.GetFullPath(path), at = Path.GetPathRoot(full)!;
        Stack<string> ahead = new(Parts(full).Reverse());
        for (int links = 0; ahead.TryPop(out string? part);)
        {
            if (stopsAtDescriptor && ahead.Count == 0 && HoldsDescriptors(at))
                return $"/dev/fd/{part}";
            string next = Path.GetFullPath(Path.Join(at, part));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                at = next;
                continue;
            }
            if (++links > MostLinks)
                throw new IOException("its links form a loop");
            at = Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : at;
            foreach (string step in Parts(target).Reverse())
                ahead.Push(step);
        }
        return at;
    }

    private static bool HoldsDescriptors(string folder) => folder == "/dev/fd" || folder == Invariant($"/proc/{Environment.ProcessId}/fd");

    private static string[] Parts(string path) => path[Path.GetPathRoot(path.AsSpan()).Length..]
        .Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries);
}
