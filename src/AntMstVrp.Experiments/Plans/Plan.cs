namespace AntMstVrp.Experiments.Plans;

/// <summary>
/// What an experiment runs: every variant on every instance, <see cref="Runs"/> times. Stored as <c>plan.json</c>.
/// </summary>
internal sealed record Plan
{
    public const int MaxRuns = 1_000_000;

    public int FormatVersion { get; init; } = Versions.Format;

    public required ExperimentKind Kind { get; init; }

    /// <summary>The command as typed, with absolute paths cut down to their last name.</summary>
    public required string Command { get; init; }

    /// <summary>The set's name, such as <c>paper</c> or <c>bundled</c>; null for a list of instances.</summary>
    public string? Set { get; init; }

    /// <summary>The repetitions of a variant on each instance, unless it has fewer of its own.</summary>
    public required int Runs { get; init; }

    /// <summary>
    /// The seed of repetition 1. Each further repetition adds 1, unless there are <see cref="Seeds"/>.
    /// </summary>
    public required long Seed { get; init; }

    /// <summary>The seed of each repetition, in a plan joined from ranges that do not follow on.</summary>
    public IReadOnlyList<long>? Seeds { get; init; }

    public required Limits Limits { get; init; }

    public required IReadOnlyList<Variant> Variants { get; init; }

    public required IReadOnlyList<PlanInstance> Instances { get; init; }

    /// <summary>The label of the variant that the others are tested against; null to test every pair.</summary>
    public string? Baseline { get; init; }

    /// <summary>The features of the instances by which differences are also shown, as <c>--by</c> names them.</summary>
    public IReadOnlyList<string>? By { get; init; }

    /// <summary>
    /// The commands that made the folder before <see cref="Command"/> added to it, if that does not cover them.
    /// </summary>
    public IReadOnlyList<string>? EarlierCommands { get; init; }

    /// <summary>
    /// A digest of the instances, solvers, settings and seeds. Records of format 1 are tied to their plan by it.
    /// </summary>
    public string Id { get; init; } = "";

    /// <summary>Whether it is a reproduction, or began as one.</summary>
    internal bool HasPapersColony => Variants.Any(variant => variant.Role == SolverRole.Colony);

    /// <summary>Every run, one repetition after another, so that an unfinished experiment is balanced.</summary>
    public IEnumerable<RunKey> Keys() =>
        from run in Enumerable.Range(1, Runs)
        from instance in Instances
        from variant in Variants
        where run <= RunsOf(variant)
        select new RunKey(instance.Name, variant.Label, run);

    /// <summary>The repetitions of one variant on each instance.</summary>
    public int RunsOf(Variant variant) => Math.Min(variant.Runs ?? Runs, Runs);

    public long SeedOf(int run) => Seeds?[run - 1] ?? unchecked(Seed + run - 1);

    public IEnumerable<long> AllSeeds() => Enumerable.Range(1, Runs).Select(SeedOf);

    public Plan WithSeeds(long[] seeds)
    {
        Plan consecutive = this with { Runs = seeds.Length, Seed = seeds[0], Seeds = null };
        return consecutive.AllSeeds().SequenceEqual(seeds) ? consecutive : consecutive with { Seeds = seeds };
    }

    /// <summary>This plan with only the solvers whose labels are kept.</summary>
    public Plan Only(Func<string, bool> isKept) => this with
    {
        Variants = [.. Variants.Where(variant => isKept(variant.Label))],
        Baseline = Baseline is not null && isKept(Baseline) ? Baseline : null,
    };

    /// <summary>
    /// The part that is a comparison. Of a reproduction, that is the colony with and without the tree if both ran, and
    /// whatever <c>compare</c> has named.
    /// </summary>
    public Plan Comparison()
    {
        bool hasOpponent = Baseline is not null || Variants.Any(variant => variant.Role == SolverRole.Treeless);
        Variant[] compared = [.. Variants.Where(IsCompared).Select(variant => variant with { Role = null })];
        return this with { Kind = ExperimentKind.Compare, Variants = compared };

        bool IsCompared(Variant variant) => variant switch
        {
            { Role: null or SolverRole.Treeless } or { Compared: true } => true,
            { Role: SolverRole.Colony } => hasOpponent,
            _ => variant.Label == Baseline || !HasPapersColony,
        };
    }

    /// <summary>This plan with the commands of <paramref name="later"/> added to its own.</summary>
    public Plan After(Plan later)
    {
        string[] all = [.. EarlierCommands ?? [], Command, .. later.EarlierCommands ?? []];
        string[] earlier = [.. all.Distinct().Where(command => command != later.Command)];
        return this with { Command = later.Command, EarlierCommands = earlier is [] ? null : earlier };
    }

    /// <exception cref="ExperimentException">None of the solvers has this label.</exception>
    public static void RequireLabel(string label, IEnumerable<Variant> variants)
    {
        string[] labels = [.. variants.Select(variant => variant.Label).Distinct()];
        if (!labels.Contains(label))
            throw new ExperimentException($"no solver is called '{label}'; there are {string.Join(", ", labels)}");
    }

    /// <summary>Why the plan cannot be run; null when it can.</summary>
    public string? Fault() =>
        Runs < 1 || Variants.Any(variant => variant.Runs < 1) ? "the number of runs must be at least 1"
        : Seeds is not null && (Seeds.Count != Runs || Seeds.Distinct().Count() != Runs) ? "each run must have a seed of its own"
        : Instances.Count == 0 || Variants.Count == 0 ? "there is nothing to run"
        : (long)Runs * Instances.Count * Variants.Count > MaxRuns ? $"an experiment may have at most {MaxRuns} runs in all"
        : Variants.Any(variant => variant.Label == "") ? "a solver's name must not be empty"
        : Repeated(Instances.Select(instance => instance.Name)) is { } name ? $"two instances are called '{name}'"
        : Repeated(Variants.Select(variant => variant.Label)) is { } label
            ? $"two solvers are called '{label}'; name one, as in other=aco-mst"
        : null;

    private static string? Repeated(IEnumerable<string> names) => names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key;
}
