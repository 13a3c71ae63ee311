using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>An experiment's statistics: by instance, by variant and by pair of variants.</summary>
internal sealed class Analysis
{
    private const int LongestTag = 12, LongestShortName = 20, FewestToRank = 3;

    // Shorter runs are mostly start-up, on whatever threads the runtime has.
    private const double ShortestTelling = 0.5, MoreThanItsThreads = 1.25;

    public Analysis(Experiment experiment)
    {
        Experiment = experiment;
        HashSet<string> withCurves = [.. Plan.Variants.Where(experiment.HasCurves).Select(variant => variant.Label)];
        Results = [.. Plan.Instances.Select(instance => new InstanceResult(experiment, instance, withCurves))];
        string[] labels = [.. Plan.Variants.Select(variant => variant.Label)];
        HasLongLabels = Plan.Kind == ExperimentKind.Compare && labels.Any(label => label.Length > LongestTag);
        string[] names = HasLongLabels ? ShortNames.Of(labels) : labels;
        IsLettered = HasLongLabels && names.Any(name => name.Length > LongestShortName);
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

    /// <summary>The variant that all others are tested against; null when every pair is tested.</summary>
    public VariantSummary? Baseline => Summaries.FirstOrDefault(summary => summary.Label == Plan.Baseline);

    public IReadOnlyList<Pair> Pairs => field ??= Pair.All(Summaries, Baseline);

    public IReadOnlyList<Effect> Effects => field ??= Factorial.Effects(Summaries);

    /// <summary>The ranks by mean gap on the instances that all solved; null with fewer than three variants or no such instance.</summary>
    public Friedman? Ranking => field ??= Rank();

    /// <summary>The names of the parameters that a sweep varied, in the order given.</summary>
    public IEnumerable<string> SweptParameters => Plan.Variants.SelectMany(variant => variant.Swept?.Keys ?? []).Distinct();

    public bool HasLongLabels { get; }

    /// <summary>Whether tables call variants by letters, because a name is too long for a column.</summary>
    public bool IsLettered { get; }

    /// <summary>Whether wall time alone would mislead: the variants have different threads, or one used more than it was given.</summary>
    public static bool NeedCpuTime(IReadOnlyList<VariantSummary> summaries) =>
        summaries.DistinctBy(summary => summary.Variant.Threads).Count() > 1
        || summaries.Any(summary => !summary.Variant.IsBuiltIn && summary.Outcomes.Any(outcome =>
            outcome.Seconds > ShortestTelling && outcome.CpuSeconds > MoreThanItsThreads * summary.Variant.Threads * outcome.Seconds));

    public int IndexOf(VariantSummary summary) => Enumerable.Range(0, Summaries.Count).First(index => Summaries[index] == summary);

    public VariantSummary SummaryOf(Outcome outcome) => Summaries.First(summary => summary.Label == outcome.Variant.Label);

    private Friedman? Rank()
    {
        double[][] blocks = [.. Results
            .Where(result => result.Outcomes.All(outcome => outcome.MeanGap is not null))
            .Select(result => result.Outcomes.Select(outcome => Ranks.WithoutNoise(outcome.MeanGap!.Value)).ToArray())];
        return Summaries.Count < FewestToRank || blocks.Length == 0 ? null : Friedman.Test(blocks);
    }
}
