using System.Text;
using System.Text.RegularExpressions;
using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Processes;

/// <summary>Turns a command's text into words and back. No shell is involved.</summary>
internal static partial class CommandText
{
    /// <summary>
    /// Splits at spaces outside single or double quotes. A backslash is an ordinary letter, as Windows paths need.
    /// </summary>
    public static string[] Split(string command)
    {
        List<string> words = [];
        StringBuilder? word = null;
        char? quote = null;
        foreach (char letter in command + " ")
        {
            if (quote is null && char.IsWhiteSpace(letter))
            {
                if (word is not null)
                    words.Add(word.ToString());
                word = null;
                continue;
            }
            word ??= new StringBuilder();
            if (letter == quote)
                quote = null;
            else if (quote is null && letter is '"' or '\'')
                quote = letter;
            else
                word.Append(letter);
        }
        return quote is null ? [.. words] : throw new ExperimentException($"the quote {quote} is never closed in: {command}");
    }

    /// <summary>Text that both <see cref="Split"/> and a POSIX shell read back as these words.</summary>
    public static string Join(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    public static string Quote(string word) =>
        PlainWord().IsMatch(word) ? word : $"'{word.Replace("'", "'\"'\"'", StringComparison.Ordinal)}'";

    /// <summary>
    /// Cuts a word that is an absolute path, alone or after <c>name=</c>, down to its last name, and likewise any path
    /// within a longer text.
    /// </summary>
    public static string WithoutFolders(string word)
    {
        string value = word[(word.IndexOf('=', StringComparison.Ordinal) + 1)..];
        foreach (string path in (string[])[word, value])
        {
            // A path with spaces can be told from a command only by looking for it.
            if (Path.IsPathFullyQualified(path) && Directory.Exists(Path.GetDirectoryName(path)))
                return word[..^path.Length] + Path.GetFileName(Path.TrimEndingDirectorySeparator(path));
        }
        return Folders().Replace(word, "");
    }

    [GeneratedRegex(@"\A([A-Za-z0-9_@%+=:,./-]|\{[a-z]+\})+\z")]
    private static partial Regex PlainWord();

    // The folders of an absolute path, which run to the closing quote if it is quoted, and else to the next space.
    [GeneratedRegex("""(?<=(^|[\s=])["'])([A-Za-z]:)?[\\/]([^"']*[\\/])?(?=[^"'\\/])"""
        + """|(?<=^|[\s=:;,])([A-Za-z]:)?[\\/]([^\s"':;,]*[\\/])?(?=[^\s"'\\/])""")]
    private static partial Regex Folders();
}
