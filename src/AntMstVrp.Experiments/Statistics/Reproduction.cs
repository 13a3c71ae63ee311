using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>The part that each variant plays in a run of the paper's experiment.</summary>
internal sealed class Reproduction
{
    public Reproduction(Analysis analysis)
    {
        Analysis = analysis;
        Colony = In(SolverRole.Colony)[0];
        Readings = In(SolverRole.Reading);
        Solvers = [.. analysis.Summaries.Except(Readings).Except(In(SolverRole.Heuristic))];
        OnPaper = On("paper");
        if (analysis.Plan.Comparison() is { Variants.Count: > 0 } compared)
            Comparison = new Analysis(analysis.Experiment.Under(compared));
    }

    public Analysis Analysis { get; }

    /// <summary>The paper's algorithm.</summary>
    public VariantSummary Colony { get; }

    public VariantSummary? Tuned => In(SolverRole.Tuned).FirstOrDefault();

    /// <summary>The same colony without the tree.</summary>
    public VariantSummary? Treeless => In(SolverRole.Treeless).FirstOrDefault();

    /// <summary>Every variant but the readings, savings and sweep.</summary>
    public IReadOnlyList<VariantSummary> Solvers { get; }

    /// <summary>The paper's algorithm under each other reading.</summary>
    public IReadOnlyList<VariantSummary> Readings { get; }

    /// <summary>The results on those of the paper's instances that are present.</summary>
    public InstanceResult[] OnPaper { get; }

    /// <summary>The instances that have evidence. Logs of earlier releases have none.</summary>
    public IReadOnlyList<(InstanceResult Result, Evidence Evidence)> Watched =>
        [.. Colony.Outcomes.Where(outcome => outcome.Evidence is not null).Select(outcome => (outcome.Result, outcome.Evidence!))];

    /// <summary>The colony against each of the other methods.</summary>
    public IReadOnlyList<Rivalry> Rivalries => field ??= Rivalry.All(this);

    /// <summary>How well each kind of tree predicts routes.</summary>
    public MateSummary[] Mates => field ??= MateSummary.Of(this);

    /// <summary>The comparison that the experiment holds besides; null when it holds none.</summary>
    public Analysis? Comparison { get; }

    /// <summary>Null when no variant is the paper's algorithm, as in a comparison.</summary>
    public static Reproduction? In(Analysis analysis) =>
        analysis.Plan.HasPapersColony ? new(analysis) : null;

    public VariantSummary[] In(SolverRole role) => [.. Analysis.Summaries.Where(summary => summary.Variant.Role == role)];

    public Outcome ColonyOn(InstanceResult result) => result.Outcomes[Analysis.IndexOf(Colony)];

    /// <summary>The result on an instance of the catalogue; null when it is not in the experiment.</summary>
    public InstanceResult? ResultOn(string name) =>
        Catalogue.Find(name) is { } entry ? Analysis.Results.FirstOrDefault(result => Is(result.Instance, entry)) : null;

    /// <summary>The cost of savings or sweep on an instance. Release 1.1 logged it with a run of the colony.</summary>
    public double? HeuristicCost(string algorithm, InstanceResult result) =>
        result.Outcomes
            .Where(each => each.Variant.Role == SolverRole.Heuristic && each.Variant.Algorithm == algorithm)
            .Min(each => each.Costs?.Min)
        ?? ColonyOn(result).Evidence?.Classical.GetValueOrDefault(algorithm)?.Cost;

    /// <summary>
    /// The results on the instances of a set of the catalogue, under their own rounding and constraints.
    /// </summary>
    public InstanceResult[] On(string set)
    {
        CatalogueEntry[] entries = [.. Catalogue.Set(set).Select(Catalogue.Find).OfType<CatalogueEntry>()];
        return [.. Analysis.Results.Where(result => entries.Any(entry => Is(result.Instance, entry)))];
    }

    // A copy of an instance may go by another name, but the catalogue has recognised its data and given it the known
    // cost.
    private static bool Is(PlanInstance instance, CatalogueEntry entry) =>
        instance.Set == entry.Set && (instance.Name == entry.Name || instance.Reference?.Cost == entry.BestKnown);
}
