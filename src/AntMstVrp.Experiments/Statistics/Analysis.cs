using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>An experiment's statistics: by instance, by variant and by pair of variants.</summary>
internal sealed class Analysis
{
    private const int LongestTag = 12, LongestShortName = 20, FewestToRank = 3;

    // Shorter runs are mostly start-up, on whatever threads the runtime has.
    private const double ShortestTelling = 0.5, MoreThanItsThreads = 1.25;

    // Beyond ten, pairs are too many to read or to survive their correction, and the colours of charts repeat.
    private const int MostInPairs = 10, BestFeatured = 5;

    private readonly Dictionary<string, int> places;
    private readonly CancellationToken cancellation;
    private object? gate;

    public Analysis(Experiment experiment, CancellationToken cancellation = default)
    {
        Experiment = experiment;
        this.cancellation = cancellation;
        HashSet<string> withCurves = [.. Plan.Variants.Where(experiment.HasCurves).Select(variant => variant.Label)];
        Results = [.. Plan.Instances.Select(instance => new InstanceResult(experiment, instance, withCurves))];
        string[] labels = [.. Plan.Variants.Select(variant => variant.Label)];
        places = labels.Index().ToDictionary(label => label.Item, label => label.Index);
        HasLongLabels = !Plan.HasPapersColony && labels.Any(label => label.Length > LongestTag);
        string[] names = HasLongLabels ? ShortNames.Of(labels) : [.. Plan.Variants.Select(ShortNames.Of)];
        IsLettered = HasLongLabels && !HasManyVariants && names.Any(name => name.Length > LongestShortName);
        Summaries = [.. Plan.Variants.Select((variant, index) =>
            new VariantSummary(variant, [.. Results.Select(result => result.Outcomes[index])])
            {
                Name = names[index],
                Tag = IsLettered ? ShortNames.Letter(index) : names[index],
            })];
    }

    public Experiment Experiment { get; }

    public Plan Plan => Experiment.Plan;

    public IReadOnlyList<InstanceResult> Results { get; }

    public IReadOnlyList<VariantSummary> Summaries { get; }

    /// <summary>Whether a comparison tests against one baseline, and shows only the best few variants.</summary>
    public bool HasManyVariants => !Plan.HasPapersColony && Plan.Variants.Count > MostInPairs;

    /// <summary>The variant that all others are tested against; null when every pair is tested.</summary>
    public VariantSummary? Baseline => field ??=
        Plan.Baseline is { } label && places.TryGetValue(label, out int place) ? Summaries[place]
        : HasManyVariants ? UsualBaseline()
        : null;

    /// <summary>The best first. A variant cannot lead by failing on the hard instances.</summary>
    public IReadOnlyList<VariantSummary> Standings => field ??=
        [.. Summaries.OrderByDescending(each => each.Solved).ThenBy(each => each.MeanGap ?? double.PositiveInfinity)];

    /// <summary>The variants that charts show: all or, of many, the best few and the baseline.</summary>
    public IReadOnlyList<VariantSummary> Featured =>
        field ??= HasManyVariants ? [.. Standings.Take(BestFeatured).Union([Baseline!])] : Summaries;

    public IReadOnlyList<Pair> Pairs => Once(ref field, () => Pair.All(Summaries, Baseline, cancellation));

    /// <summary>All pairs or, of many variants, the best against the baseline.</summary>
    public IReadOnlyList<Pair> FeaturedPairs => HasManyVariants
        ? [Pairs.First(pair => pair.First == Featured.First(summary => summary != Baseline))]
        : Pairs;

    /// <summary>One for each grouping that the plan asks for, if there is a pair to compare.</summary>
    public IReadOnlyList<Breakdown> Breakdowns => field ??= Pairs.Count == 0 ? [] :
        [.. Grouping.All.Where(each => Plan.By?.Contains(each.Name) == true).Select(each => new Breakdown(each, this))];

    /// <summary>The pairs whose difference clearly goes with size.</summary>
    public IReadOnlyList<SizeTrend> Trends => field ??= SizeTrend.Clear(Pairs);

    public IReadOnlyList<SweepGrid> Sweeps => field ??= SweepGrid.All(Summaries);

    public IReadOnlyList<ParameterEffect> ParameterEffects => field ??= ParameterEffect.All(Sweeps);

    public IReadOnlyList<Effect> Effects => field ??= Factorial.Effects(Summaries);

    /// <summary>
    /// The ranks by mean gap on the instances that all solved; null with fewer than three variants or no such instance.
    /// </summary>
    public Friedman? Ranking => field ??= Rank();

    /// <summary>The names of the parameters that a sweep varied, in the order given.</summary>
    public IReadOnlyList<string> SweptParameters =>
        field ??= [.. Plan.Variants.SelectMany(variant => variant.Swept?.Keys ?? []).Distinct()];

    public bool HasLongLabels { get; }

    /// <summary>Whether tables call variants by letters, because a name is too long for a column.</summary>
    public bool IsLettered { get; }

    /// <summary>Whether wall time would mislead: threads differ, or runs used more or far less than theirs.</summary>
    public static bool NeedCpuTime(IReadOnlyList<VariantSummary> summaries) =>
        summaries.DistinctBy(summary => summary.Variant.Threads).Count() > 1
        || Starvation.Of(summaries.SelectMany(summary => summary.Outcomes).SelectMany(each => each.Runs)) is not null
        || summaries.Any(summary => !summary.Variant.IsBuiltIn && summary.Outcomes.Any(outcome =>
            outcome.Seconds > ShortestTelling && outcome.CpuSeconds > MoreThanItsThreads * summary.Variant.Threads * outcome.Seconds));

    public int IndexOf(VariantSummary summary) => places[summary.Label];

    public VariantSummary SummaryOf(Outcome outcome) => Summaries[places[outcome.Variant.Label]];

    // Tables and charts are made side by side, and must see the same pairs.
    private T Once<T>(ref T? value, Func<T> make)
        where T : class => LazyInitializer.EnsureInitialized(ref value, ref gate, make);

    // Chosen without a look at the results, which would bias every test.
    private VariantSummary UsualBaseline() => Summaries.MinBy(summary => summary.ChangedParameters ?? int.MaxValue)!;

    private Friedman? Rank()
    {
        double[][] blocks = [.. Results
            .Where(result => result.Outcomes.All(outcome => outcome.MeanGap is not null))
            .Select(result => result.Outcomes.Select(outcome => Ranks.WithoutNoise(outcome.MeanGap!.Value)).ToArray())];
        return Summaries.Count < FewestToRank || blocks.Length == 0 ? null : Friedman.Test(blocks);
    }
}
