using System.CommandLine.Parsing;

namespace AntMstVrp.Cli;

/// <summary>
/// Expands <c>*</c> and <c>?</c> in lists of paths, which the shells of Windows leave to each program.
/// </summary>
internal static class Wildcards
{
    private static readonly EnumerationOptions AsInAShell = new() { MatchType = MatchType.Simple };

    public static string[] Parse(ArgumentResult result) => [.. result.Tokens.SelectMany(token => Expand(token.Value))];

    /// <summary>
    /// The matches in order of name. A word that is a path itself, or matches nothing, stays as it is.
    /// </summary>
    public static string[] Expand(string word) => Matches(word) is [_, ..] matches ? matches : [word];

    private static string[] Matches(string pattern)
    {
        if (Path.Exists(pattern))
            return [pattern];
        string name = Path.GetFileName(pattern), parent = Path.GetDirectoryName(pattern) ?? "";
        if (!pattern.AsSpan().ContainsAny('*', '?') || pattern.Contains('\0', StringComparison.Ordinal))
            return [];
        IEnumerable<string> matches =
            from folder in parent == "" ? [""] : Matches(parent).Where(Directory.Exists)
            from entry in Directory.EnumerateFileSystemEntries(folder == "" ? "." : folder, name, AsInAShell)
            select Path.Join(folder, Path.GetFileName(entry));
        return [.. matches.Order(StringComparer.Ordinal)];
    }
}
