using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>An experiment's statistics: by instance, by variant and by pair of variants.</summary>
internal sealed class Analysis
{
    private const int LongestTag = 12;

    public Analysis(Experiment experiment)
    {
        Experiment = experiment;
        Results = [.. Plan.Instances.Select(instance => new InstanceResult(experiment, instance))];
        IsLettered = Plan.Kind == ExperimentKind.Compare && Plan.Variants.Any(variant => variant.Label.Length > LongestTag);
        Contenders = [.. Plan.Variants.Select((variant, index) =>
            new Contender(variant, IsLettered ? Letter(index) : variant.Label, [.. Results.Select(result => result.Outcomes[index])]))];
        Pairs = Pair.All(Contenders);
    }

    public Experiment Experiment { get; }

    public Plan Plan => Experiment.Plan;

    public IReadOnlyList<InstanceResult> Results { get; }

    public IReadOnlyList<Contender> Contenders { get; }

    public IReadOnlyList<Pair> Pairs { get; }

    /// <summary>Whether variants go by letters, because a label is too long for a column or a legend.</summary>
    public bool IsLettered { get; }

    public string TagOf(Variant variant) => Contenders.First(contender => contender.Label == variant.Label).Tag;

    private static string Letter(int index) => (index < 26 ? "" : Letter(index / 26 - 1)) + (char)('A' + index % 26);
}
