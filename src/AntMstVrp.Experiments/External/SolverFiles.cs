using System.Security.Cryptography;
using System.Text.RegularExpressions;
using AntMstVrp.Experiments.Fingerprints;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.External;

/// <summary>
/// The files that an external solver is made of: its program, and the scripts and settings that its command names.
/// </summary>
internal sealed partial class SolverFiles
{
    // Any other file in a command may be one that the solver writes, such as a log.
    private static readonly HashSet<string> CodeAndSettings = new(
        (".sh .bash .py .pyz .pl .rb .js .mjs .ts .jl .r .lua .php .m .ps1 .bat .cmd "
            + ".cs .csx .fsx .java .jar .class .dll .exe .so .ini .cfg .conf .par .toml .yaml .yml").Split(' '),
        StringComparer.OrdinalIgnoreCase);

    // A colon parts a list of paths, but on Windows it belongs to a drive.
    private static readonly char[] Separators = [.. " \t\r\n=;&|\"'", Path.PathSeparator];

    private readonly string[] paths;
    private (long, DateTime)[] stamps;

    /// <param name="program">The program's path.</param>
    /// <param name="arguments">The other words of the command.</param>
    /// <param name="more">Further files and folders that the user named.</param>
    public SolverFiles(string program, IReadOnlyList<string> arguments, IEnumerable<string> more)
    {
        // A word may be a command of its own, as after sh -c, or a setting, as in --script=FILE.
        string[] words = [program, .. arguments.SelectMany(PartsOf)];
        IEnumerable<string> named = words.Index().Skip(1)
            .Where(word => File.Exists(word.Item) && (IsCode(word.Item) || IsScriptOf(words[..word.Index])))
            .Select(word => word.Item);

        // The launcher of a .NET program is the same for every build.
        string[] launched = [program + ".dll", Path.ChangeExtension(program, ".dll")];
        IEnumerable<string> all = [program, .. launched.Where(File.Exists), .. named, .. more.SelectMany(FilesOf)];
        paths = [.. all.Select(Path.GetFullPath).Distinct()];
        foreach (string path in paths)
            FileGuard.Current?.AddInput(path);
        stamps = Stamps();
        Original = Read();
    }

    /// <summary>The fingerprint of the files as they were at first.</summary>
    public string Original { get; }

    /// <summary>The names of the files that have changed since; null when none has.</summary>
    public string? Changes()
    {
        (long, DateTime)[] now = Stamps();
        if (now.SequenceEqual(stamps))
            return null;
        if (Read() is var today && today != Original)
            return Fingerprint.Changes(Original, today);
        stamps = now;
        return null;
    }

    private static string[] PartsOf(string word) =>
        File.Exists(word) ? [word] : word.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<string> FilesOf(string path) =>
        Directory.Exists(path) ? Directory.GetFiles(path, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal) : [path];

    private static bool IsCode(string path) => Path.HasExtension(path)
        ? CodeAndSettings.Contains(Path.GetExtension(path))
        : !OperatingSystem.IsWindows() && ExternalCommand.IsProgram(path);

    /// <summary>Whether the word after these is what an interpreter runs.</summary>
    private static bool IsScriptOf(string[] before) =>
        Array.FindLast(before, word => !word.StartsWith('-')) is { } last && Interpreter().IsMatch(Path.GetFileName(last));

    private static byte[] DigestOf(string path)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            return SHA256.HashData(file.CanSeek && file.Length > 0 ? file : Stream.Null);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A program may be runnable and yet not readable.
            return SHA256.HashData([]);
        }
    }

    private string Read() => Fingerprint.Join(paths.Select(path => Fingerprint.Part(Path.GetFileName(path), DigestOf(path))));

    private (long, DateTime)[] Stamps() => Array.ConvertAll(paths, path =>
    {
        var link = new FileInfo(path);
        FileInfo file = link.LinkTarget is null ? link : (FileInfo)link.ResolveLinkTarget(returnFinalTarget: true)!;
        return file.Exists ? (file.Length, file.LastWriteTimeUtc) : default;
    });

    [GeneratedRegex(@"\A((ba|da|z|k)?sh|python|pypy|perl|ruby|node|julia|lua|Rscript|php|pwsh)[\d.]*(\.exe)?\z")]
    private static partial Regex Interpreter();
}
