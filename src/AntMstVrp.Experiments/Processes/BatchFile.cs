using System.Buffers;
using System.Diagnostics;
using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Processes;

/// <summary>
/// Windows runs a <c>.cmd</c> or <c>.bat</c> file through <c>cmd.exe</c>, which has rules of its own for quoting.
/// </summary>
internal static class BatchFile
{
    // No quoting protects these: a quote ends it, %NAME% is expanded within it, and a line break ends the command.
    private static readonly SearchValues<char> Unquotable = SearchValues.Create("\"%\r\n");

    // These are text within quotes, and commands again where a script takes the quotes off.
    private static readonly SearchValues<char> Operators = SearchValues.Create("&|<>^()!");

    public static bool Is(string program) =>
        OperatingSystem.IsWindows() && Path.GetExtension(program).ToUpperInvariant() is ".CMD" or ".BAT";

    /// <summary>Whether <c>cmd.exe</c> will read the words that this program is given.</summary>
    public static bool UsesShell(string program) => Is(program)
        || (OperatingSystem.IsWindows() && Path.GetFileName(program).Equals("cmd.exe", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a word stays text whatever a script does with it.</summary>
    public static bool IsInert(string word) => !word.AsSpan().ContainsAny(Unquotable) && !word.AsSpan().ContainsAny(Operators);

    /// <exception cref="ExperimentException">A word cannot be passed as text.</exception>
    public static ProcessStartInfo StartInfo(string script, IEnumerable<string> arguments) =>
        new(Path.Combine(Environment.SystemDirectory, "cmd.exe"), ShellArguments(script, arguments));

    /// <summary>
    /// The switches turn off start-up scripts and <c>!NAME!</c>, and take away only the outermost quotes.
    /// </summary>
    /// <exception cref="ExperimentException">A word cannot be passed as text.</exception>
    public static string ShellArguments(string script, IEnumerable<string> arguments)
    {
        string[] words = [script, .. arguments];
        RequireQuotable(words);
        return $"/d /v:off /s /c \"{string.Join(' ', words.Select(Quote))}\"";
    }

    /// <exception cref="ExperimentException">A word cannot be passed as text.</exception>
    public static void RequireQuotable(IEnumerable<string> words)
    {
        if (words.FirstOrDefault(word => word.AsSpan().ContainsAny(Unquotable)) is { } culprit)
        {
            throw new ExperimentException($"'{culprit}' cannot be used with a .cmd or .bat solver: "
                + "cmd.exe does not take %, \" or a line break as text");
        }
    }

    // Numbers and flags stay bare, since a script sees the quotes. Spaces, commas, semicolons and = would split a word.
    private static string Quote(string word)
    {
        if (word != "" && word.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-' or '+' or '.' or ':' or '\\'))
            return word;

        // A program that the script passes the word on to would read \" as a quote within it.
        string backslashes = word[word.TrimEnd('\\').Length..];
        return $"\"{word}{backslashes}\"";
    }
}
