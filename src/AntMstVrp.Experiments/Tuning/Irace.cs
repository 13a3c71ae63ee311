using System.Text;
using System.Text.RegularExpressions;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Tuning;

/// <summary>
/// Runs the R package irace, by López-Ibáñez, Dubois-Lacoste, Pérez Cáceres, Birattari and Stützle, and reads its log.
/// </summary>
internal static partial class Irace
{
    public const string ScriptFile = "run.R";

    public const string Script = """
        # Starts irace, whose release 4 renamed its entry point. Options such as --parallel 8 go to irace.
        if (!requireNamespace("irace", quietly = TRUE)) quit(status = 3)
        library(irace)
        start <- if (exists("irace_cmdline")) irace_cmdline else irace.cmdline
        invisible(start(commandArgs(trailingOnly = TRUE)))

        """;

    private const int NotInstalled = 3;

    /// <summary>Runs the folder's scenario and saves the log, however it ends.</summary>
    /// <param name="folder">The scenario's folder.</param>
    /// <param name="parallel">The runs side by side.</param>
    /// <param name="onProgress">Told how many runs are done, on another thread.</param>
    /// <param name="cancellation">Stops irace and its runs.</param>
    /// <exception cref="ExperimentException">irace is not installed, or it failed.</exception>
    public static void Run(TuningFolder folder, int parallel, Action<int> onProgress, CancellationToken cancellation)
    {
        string program = new ExternalCommand("Rscript").FindProgram() ?? throw Missing("R", folder);
        string[] arguments =
        [
            Path.GetFullPath(folder.PathOf(ScriptFile)),
            "--scenario", Path.GetFullPath(folder.PathOf(Scenario.ScenarioFile)),
            "--parallel", Numbers.Whole(parallel),
        ];
        var log = new Log(onProgress);
        var irace = new ChildProcess(program, arguments) { OnOutput = (piece, _) => log.Take(piece) };
        ProcessOutcome outcome = irace.Run(cancellation);
        if (outcome.ExitCode == NotInstalled)
            throw Missing("R's package irace", folder);
        folder.Write(TuningFolder.LogFile, log.Text + outcome.Errors);
        if (outcome.ExitCode == 0)
            return;

        // Ctrl+C reaches R too, which may end a moment before we learn of it.
        if (cancellation.WaitHandle.WaitOne(TimeSpan.FromMilliseconds(250)))
            throw new OperationCanceledException(cancellation);
        string cause = Cause().Match(outcome.Errors) is { Success: true } match
            ? string.Join(' ', match.Groups["cause"].Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            : $"exit code {outcome.ExitCode}";
        string advice = cause.Contains("budget", StringComparison.OrdinalIgnoreCase) ? "Raise --budget. " : "";
        throw new ExperimentException(
            $"irace failed: {cause.TrimEnd('.')}. {advice}Its log is {folder.PathOf(TuningFolder.LogFile)}");
    }

    /// <summary>The best candidate of a log; null unless irace finished.</summary>
    public static Setting[]? WinnerIn(string? log) => Winner().Match(log ?? "") is { Success: true } match
        ? [.. match.Groups["setting"].Captures.Select(capture => TuningRange.SettingOf(capture.Value))]
        : null;

    /// <summary>How many runs a finished log counts.</summary>
    public static int RunsIn(string log) => Used().Matches(log) is [.., var last] ? Count(last) : 0;

    private static int Count(Match match) => (int)RealRange.Parse(match.Groups["runs"].Value)!;

    private static ExperimentException Missing(string what, TuningFolder folder) => new(
        $"{what} is not installed. Install both with 'apt install r-cran-irace' or 'conda install -c conda-forge r-irace', "
        + "or irace in R with install.packages(\"irace\"), and repeat this command. "
        + $"The scenario is written, in {folder.Location}");

    [GeneratedRegex(@"^# Best configurations as commandlines.*\n\s*\d+([ \t]+(?<setting>\S+=\S+))+", RegexOptions.Multiline)]
    private static partial Regex Winner();

    [GeneratedRegex(@"^# experimentsUsed(SoFar)?: (?<runs>\d+)", RegexOptions.Multiline)]
    private static partial Regex Used();

    // A row of a race's table: the test's mark, the instance, those alive, the best, its mean, and the race's runs so
    // far.
    [GeneratedRegex(@"\A\|.\|([^|]*\|){4}\s*(?<runs>\d+)\|")]
    private static partial Regex RaceRow();

    // Its first error, as far as the end of the paragraph.
    [GeneratedRegex(@"(?s)== irace == (?<cause>((?!\n\s*\n|\n== irace|\nExecution halted|\nCalls).){1,400})")]
    private static partial Regex Cause();

    /// <summary>Gathers irace's output, and counts its runs line by line.</summary>
    private sealed class Log(Action<int> onProgress)
    {
        private readonly List<byte> bytes = [];
        private int lineStart;
        private int runsOfEarlierRaces;

        public string Text => Encoding.UTF8.GetString([.. bytes]);

        public void Take(ReadOnlySpan<byte> piece)
        {
            bytes.AddRange(piece);
            for (int end; (end = bytes.IndexOf((byte)'\n', lineStart)) >= 0; lineStart = end + 1)
            {
                string line = Encoding.UTF8.GetString([.. bytes[lineStart..end]]);
                if (Used().Match(line) is { Success: true } used)
                    runsOfEarlierRaces = Count(used);
                else if (RaceRow().Match(line) is { Success: true } row)
                    onProgress(runsOfEarlierRaces + Count(row));
            }
        }
    }
}
