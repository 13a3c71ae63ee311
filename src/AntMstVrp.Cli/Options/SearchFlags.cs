using System.CommandLine;

namespace AntMstVrp.Cli;

/// <summary>The options of a search. A command that wants only some of them adds those itself.</summary>
internal sealed class SearchFlags
{
    private static readonly (string Word, Algorithm Value)[] Algorithms =
    [
        ("tuned", AntMstVrp.Algorithm.Tuned), ("aco-mst", AntMstVrp.Algorithm.AcoMst), ("aco", AntMstVrp.Algorithm.Aco),
        ("savings", AntMstVrp.Algorithm.Savings), ("sweep", AntMstVrp.Algorithm.Sweep),
    ];

    private readonly Algorithm usual;

    /// <param name="usual">The algorithm when none is named.</param>
    /// <param name="offered">The algorithms that the command takes; all when null.</param>
    public SearchFlags(Algorithm usual = AntMstVrp.Algorithm.Tuned, Algorithm[]? offered = null)
    {
        this.usual = usual;
        string baselines = offered is null ? "; savings and sweep are the classical baselines" : "";
        Algorithm = Flags.Choice(
            "--algorithm",
            $"The search; aco-mst is the paper's, and aco the same without the tree{baselines} [default: {NameOf(usual)}]",
            [.. Algorithms.Where(known => offered?.Contains(known.Value) ?? true)]);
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

    public static string NameOf(Algorithm algorithm) => Array.Find(Algorithms, known => known.Value == algorithm).Word;

    public void AddTo(Command command) => command.AddAll(Algorithm, Seed, Threads, Iterations, NoImprovement, TimeLimit, Target);

    public SolveOptions Read(ParseResult parsed) => new()
    {
        Algorithm = parsed.GetValue(Algorithm) ?? usual,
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
