using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>The part that each variant plays in a run of the paper's experiment.</summary>
internal sealed class Reproduction
{
    public const string TunedLabel = "tuned", TreelessLabel = "aco";

    public Reproduction(Analysis analysis)
    {
        Analysis = analysis;
        ILookup<bool, VariantSummary> byRole =
            analysis.Summaries.ToLookup(summary => summary.Variant.Parameters.ContainsKey(Reading.Distances));
        Solvers = [.. byRole[false]];
        Readings = [.. byRole[true]];
        OnPaper = On("paper");
    }

    public Analysis Analysis { get; }

    /// <summary>The paper's algorithm.</summary>
    public VariantSummary Colony => Analysis.Summaries[0];

    public VariantSummary? Tuned => Solvers.FirstOrDefault(summary => summary.Label == TunedLabel);

    /// <summary>The same colony without the tree.</summary>
    public VariantSummary? Treeless => Solvers.Skip(1).FirstOrDefault(summary => summary.Label == TreelessLabel);

    /// <summary>Every variant but the readings.</summary>
    public IReadOnlyList<VariantSummary> Solvers { get; }

    /// <summary>The paper's algorithm under each other reading.</summary>
    public IReadOnlyList<VariantSummary> Readings { get; }

    /// <summary>The results on those of the paper's instances that are present.</summary>
    public InstanceResult[] OnPaper { get; }

    /// <summary>The instances that have evidence. Logs of earlier releases have none.</summary>
    public IReadOnlyList<(InstanceResult Result, Evidence Evidence)> Watched =>
        [.. Colony.Outcomes.Where(outcome => outcome.Evidence is not null).Select(outcome => (outcome.Result, outcome.Evidence!))];

    /// <summary>Null for a comparison.</summary>
    public static Reproduction? In(Analysis analysis) => analysis.Plan.Kind == ExperimentKind.Reproduce ? new(analysis) : null;

    /// <summary>The results on the instances of a set of the catalogue, under their own rounding and constraints.</summary>
    public InstanceResult[] On(string set)
    {
        CatalogueEntry[] entries = [.. Catalogue.Set(set).Select(Catalogue.Find).OfType<CatalogueEntry>()];
        return [.. Analysis.Results.Where(result => entries.Any(entry => Is(result.Instance, entry)))];
    }

    // A copy of an instance may go by another name, but the catalogue has recognised its data and given it the known cost.
    private static bool Is(PlanInstance instance, CatalogueEntry entry) =>
        instance.Set == entry.Set && (instance.Name == entry.Name || instance.Reference?.Cost == entry.BestKnown);
}
