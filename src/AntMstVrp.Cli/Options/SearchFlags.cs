using System.CommandLine;
using AntMstVrp.Algorithms;

namespace AntMstVrp.Cli;

/// <summary>The options of a search. A command that wants only some of them adds those itself.</summary>
internal sealed class SearchFlags
{
    private readonly Algorithm usual;

    /// <param name="usual">The algorithm when none is named.</param>
    /// <param name="offered">The algorithms that the command takes; all when null.</param>
    public SearchFlags(Algorithm usual = AntMstVrp.Algorithm.Tuned, Func<AlgorithmEntry, bool>? offered = null)
    {
        this.usual = usual;
        AlgorithmEntry[] entries = [.. AlgorithmTable.All.Where(offered ?? (_ => true))];
        Algorithm = Flags.Choice(
            "--algorithm",
            $"The search [default: {NameOf(usual)}]{string.Concat(entries.Select(entry => $"\n{entry.Name}: {entry.Help}"))}",
            Array.ConvertAll(entries, entry => (entry.Name, entry.Algorithm)));
        Algorithm.HelpName = "NAME";
    }

    public Option<Algorithm?> Algorithm { get; }

    public Option<long?> Seed { get; } = Flags.Seed();

    public Option<long?> Threads { get; } = Flags.Whole("--threads", "Most threads [default: every core]", max: 4096);

    public Option<long?> Iterations { get; } = Flags.Whole("--iterations", "Stop after this many iterations");

    public Option<long?> NoImprovement { get; } = Flags.Whole(
        "--no-improvement", "Stop after this many iterations without a better solution");

    public Option<double?> TimeLimit { get; } = Flags.Seconds("--time-limit", "Stop after this much wall time");

    public Option<double?> Target { get; } = Flags.Number(
        "--target", "COST", "Stop on reaching this cost", "a cost of at least 0, such as 524.62", value => value >= 0);

    public static string NameOf(Algorithm algorithm) => AlgorithmTable.Of(algorithm).Name;

    public void AddTo(Command command) => command.AddAll(Algorithm, Seed, Threads, Iterations, NoImprovement, TimeLimit, Target);

    /// <summary>The chosen algorithm's defaults, with the given limits.</summary>
    public SolveOptions Read(ParseResult parsed) => AlgorithmTable.Of(parsed.GetValue(Algorithm) ?? usual).Defaults with
    {
        Seed = parsed.GetValue(Seed) ?? 1,
        Threads = (int?)parsed.GetValue(Threads),
        Iterations = parsed.GetValue(Iterations),
        NoImprovement = parsed.GetValue(NoImprovement),
        TimeLimit = parsed.GetValue(TimeLimit) is { } seconds ? AtLeastOneTick(seconds) : null,
        Target = parsed.GetValue(Target),
    };

    private static TimeSpan AtLeastOneTick(double seconds) =>
        TimeSpan.FromTicks(Math.Max(1, (long)Math.Round(seconds * TimeSpan.TicksPerSecond)));
}
