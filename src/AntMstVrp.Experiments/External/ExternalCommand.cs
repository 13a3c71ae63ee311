using System.Text.RegularExpressions;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;

namespace AntMstVrp.Experiments.External;

/// <summary>The command of another solver, with placeholders.</summary>
internal sealed partial class ExternalCommand
{
    private readonly string[] words;

    /// <summary>Reads a command, and fills the placeholders that <paramref name="values"/> has.</summary>
    /// <exception cref="ExperimentException">
    /// The text is empty, or has an open quote or an unknown placeholder.
    /// </exception>
    public ExternalCommand(string text, IReadOnlyDictionary<string, string>? values = null)
    {
        words = Array.ConvertAll(CommandText.Split(text), word =>
            OwnPlaceholder().Replace(word, match => values?.GetValueOrDefault(match.Groups["name"].Value) ?? match.Value));
        if (words is [] or ["", ..])
            throw new ExperimentException("an external solver needs a command, as in --external \"hgs=hgs {instance} {solution}\"");
        if (Used.Except(Placeholders.Names).FirstOrDefault() is { } unknown)
        {
            string known = string.Join(", ", Placeholders.Names.Select(Braced));
            string written = Braced(unknown);
            throw new ExperimentException(
                $"{written} is not a placeholder; there are {known}, and {Braced(written)} is that text itself");
        }

        static string Braced(string text) => "{" + text + "}";
    }

    public string Program => words[0];

    /// <summary>The words after the program, with their placeholders.</summary>
    public IReadOnlyList<string> Words => words[1..];

    /// <summary>The command without this machine's folders.</summary>
    public string Display => CommandText.Join(words.Select(CommandText.WithoutFolders));

    public string Hash => Digest.Of(string.Join('\0', words));

    private IEnumerable<string> Used =>
        words.Skip(1).SelectMany(word => Placeholder().Matches(word)).Select(match => match.Groups["name"].Value).Where(name => name != "");

    /// <summary>Whether a command has this placeholder, and a sweep may fill it.</summary>
    public static bool HasOwnPlaceholder(string text, string name) =>
        !Placeholders.IsReserved(name)
        && OwnPlaceholder().Matches(text).Any(match => match.Groups["name"].Value == name);

    /// <summary>Whether the solver writes its answer, and does not print it.</summary>
    public bool AnswersInFile => Uses("solution") || Uses("solution-folder");

    public bool Uses(string placeholder) => Used.Contains(placeholder);

    /// <summary>
    /// The arguments of one run. A value is put into its word after splitting, so it can never become two.
    /// </summary>
    public IEnumerable<string> Arguments(Placeholders values) =>
        words.Skip(1).Select(word => Placeholder().Replace(word, match =>
            match.Groups["name"] is { Success: true } name ? values[name.Value] : match.Value[1..^1]));

    /// <summary>The program's full path, found as a shell would find it; null when there is none.</summary>
    public string? FindProgram()
    {
        bool isBareName = Path.GetFileName(Program) == Program;
        string[] folders = isBareName ? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator) : [];
        string[] suffixes = OperatingSystem.IsWindows() ? [".exe", ".cmd", ".bat", ""] : [""];
        return (from folder in folders.Append("")
                from suffix in suffixes
                select Path.GetFullPath(Path.Combine(folder.Trim('"'), Program + suffix))).FirstOrDefault(IsProgram);
    }

    public static bool IsProgram(string path) =>
        File.Exists(path) && (OperatingSystem.IsWindows()
            || (File.GetUnixFileMode(path) & (UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute)) != 0);

    [GeneratedRegex(@"\{\{[A-Za-z_-]+\}\}|\{(?<name>[A-Za-z_-]+)\}")]
    private static partial Regex Placeholder();

    // A sweep's name may have digits, as q0 does. Without that sweep such a word is plain text.
    [GeneratedRegex(@"\{\{[\w-]+\}\}|\{(?<name>[\w-]+)\}")]
    private static partial Regex OwnPlaceholder();
}
