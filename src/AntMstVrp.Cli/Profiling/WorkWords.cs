using System.CommandLine;
using System.CommandLine.Parsing;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Experiments.Profiling;

namespace AntMstVrp.Cli;

/// <summary>
/// The part of a command line that says what to profile. A stored profile keeps it, and a baseline repeats it.
/// </summary>
/// <param name="others">
/// The options that are not about the work. A file may not give them, so it cannot write or download.
/// </param>
/// <param name="sources">Those that name instances.</param>
/// <param name="alternatives">Other groups of options of which one replaces all.</param>
internal sealed class WorkWords(IReadOnlyList<Symbol> others, Symbol[] sources, IEnumerable<Symbol[]> alternatives)
{
    public string Command(ParseResult parsed) =>
        CommandText.Join(WordsOf(Given(parsed).Where(given => !others.Contains(given.Symbol))).Prepend("antmst"));

    /// <summary>The stored command, with the user's options on top.</summary>
    /// <exception cref="ArgumentException">The stored command is not one of work alone.</exception>
    public ParseResult Repeat(StoredProfile stored, ParseResult parsed)
    {
        GivenSymbol[] own = Given(parsed), old = Given(Parse(["profile", .. stored.Words()], parsed, stored));
        if (old.FirstOrDefault(given => others.Contains(given.Symbol)) is { } stray)
            throw new ArgumentException($"{stored.Name}: a baseline's command cannot have {stray.Symbol.Name}");
        HashSet<Symbol> replaced = [.. own.Select(given => given.Symbol)];
        foreach (Symbol[] group in alternatives.Append(sources).Where(replaced.Overlaps))
            replaced.UnionWith(group);
        IEnumerable<GivenSymbol> kept =
            from given in old
            where !replaced.Contains(given.Symbol)
            let paths = given.Values.Select(value => Locate(value, stored))
            select NamesFiles(given.Symbol) ? given with { Values = [.. paths] } : given;
        return Parse(WordsOf(kept.Concat(own)), parsed, stored);
    }

    /// <summary>The arguments come first, so that no option takes them for its values.</summary>
    private static string[] WordsOf(IEnumerable<GivenSymbol> symbols) =>
        ["profile", .. symbols.OrderBy(given => given.Symbol is Option).SelectMany(given => given.Words)];

    private static ParseResult Parse(string[] words, ParseResult like, StoredProfile stored)
    {
        ParseResult parsed = like.RootCommandResult.Command.Parse(words, like.Configuration);
        return parsed.Errors is []
            ? parsed
            : throw new ArgumentException($"{stored.Name}: in its command, {Usage.Complaint(parsed)}");
    }

    private static bool NamesFiles(Symbol symbol) =>
        symbol is Argument or Option { HelpName: "FILE" or "DIR" } or { Name: "--instances" };

    /// <summary>A path that leads nowhere from here may do so from the baseline's folder.</summary>
    private static string Locate(string path, StoredProfile stored)
    {
        string beside = Path.Combine(Path.GetDirectoryName(stored.Name) ?? "", path);
        return !Path.Exists(path) && Path.Exists(beside) ? beside : path;
    }

    private static GivenSymbol[] Given(ParseResult parsed) =>
    [
        .. from result in parsed.CommandResult.Children
           where result is OptionResult { Implicit: false } or ArgumentResult { Tokens.Count: > 0 }
           let symbol = result is OptionResult option ? (Symbol)option.Option : ((ArgumentResult)result).Argument
           select new GivenSymbol(symbol, [.. result.Tokens.Select(token => token.Value)]),
    ];

    private sealed record GivenSymbol(Symbol Symbol, string[] Values)
    {
        public IEnumerable<string> Words =>
            Symbol is Argument ? Values
            : Values is [] ? [Symbol.Name]
            : Values.SelectMany(value =>
                value.StartsWith('-') ? [$"{Symbol.Name}={value}"] : new[] { Symbol.Name, value });
    }
}
