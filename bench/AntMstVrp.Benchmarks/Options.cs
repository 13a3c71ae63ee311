using System.Globalization;
using BenchmarkDotNet.ConsoleArguments;
using CommandLine;
using CommandLine.Text;

namespace AntMstVrp.Benchmarks;

/// <summary>BenchmarkDotNet's options and ours, so that one help names both.</summary>
internal sealed class Options : CommandLineOptions
{
    private const int HelpWidth = 110;

    private static readonly string[] OurSwitches = ["--quick", "--kernels"];

    private string[] words = [];

    [Option("instance", MetaValue = "FILE", HelpText = "A file or a catalogue name, in place of generated instances")]
    public string? Instance { get; set; }

    [Option("quick", HelpText = "A smoke test: the smallest size, and few measurements")]
    public bool Quick { get; set; }

    [Option("speed-up", HelpText = "Whole runs on one thread, on two, and two at once; numbers of customers may follow")]
    public bool SpeedUp { get; set; }

    [Option("kernels", HelpText = "Write the disassembly of the colony's hot kernels")]
    public bool Kernels { get; set; }

    [Value(0, Hidden = true)]
    public IEnumerable<string> Arguments { get; set; } = [];

    /// <summary>The sizes that follow <c>--speed-up</c>.</summary>
    public int[] Sizes => [.. Arguments.Select(word => SizeOf(word)!.Value)];

    public bool NamesJob => words.Any(word => word.Split('=')[0].ToLowerInvariant() is "--job" or "-j");

    public string[] ForBenchmarkDotNet =>
        Kernels ? [.. TheirWords(), "--filter", $"*{nameof(KernelListing)}*", "--disasmDepth", "5"] : [.. TheirWords()];

    /// <summary>Null when the help or the version was asked for, and has been printed.</summary>
    /// <exception cref="ArgumentException">The command is wrong.</exception>
    public static Options? Parse(string[] words)
    {
        using var parser = new Parser(settings =>
        {
            settings.CaseSensitive = false;
            settings.CaseInsensitiveEnumValues = true;
        });
        ParserResult<Options> parsed = parser.ParseArguments<Options>(words);
        if (parsed.Errors.IsHelp() || parsed.Errors.IsVersion())
        {
            Console.WriteLine(HelpText.AutoBuild(parsed, HelpWidth));
            return null;
        }
        if (parsed.Errors.FirstOrDefault() is { } error)
            throw new ArgumentException($"{SentenceBuilder.Create().FormatError(error)} --help names the options");
        parsed.Value.words = words;
        return parsed.Value.Fault() is { } fault ? throw new ArgumentException(fault) : parsed.Value;
    }

    private static int? SizeOf(string word) =>
        int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int size) && size > 0 ? size : null;

    private string? Fault()
    {
        if (Arguments.FirstOrDefault(word => !SpeedUp || SizeOf(word) is null) is { } stray)
        {
            string expected = SpeedUp ? "a number of customers" : "an option";
            return $"'{stray}' is not {expected}; an instance is given as --instance FILE";
        }
        if (Instance is null && words.Any(IsInstanceOption))
            return "--instance needs a file";
        if (Kernels && (SpeedUp || Filters.Any()))
            return "--kernels chooses its own benchmark; for the disassembly of another, use --filter with --disasm";
        if (SpeedUp && Instance is not null && Arguments.Any())
            return "--speed-up takes either sizes or --instance";
        string? unused = TheirWords().FirstOrDefault(word => word.StartsWith('-') && word != "--speed-up");
        return SpeedUp && unused is not null ? $"--speed-up does not take {unused}" : null;
    }

    private static bool IsInstanceOption(string word) =>
        word.Split('=')[0].Equals("--instance", StringComparison.OrdinalIgnoreCase);

    private IEnumerable<string> TheirWords()
    {
        for (int at = 0; at < words.Length; at++)
        {
            if (IsInstanceOption(words[at]))
                at += words[at].Contains('=', StringComparison.Ordinal) ? 0 : 1;
            else if (!OurSwitches.Contains(words[at], StringComparer.OrdinalIgnoreCase))
                yield return words[at];
        }
    }
}
