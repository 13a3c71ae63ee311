using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The paper's claim of new best costs on one of its two sets.</summary>
/// <param name="Set">The set's name in the catalogue.</param>
/// <param name="Author">Whose instances they are.</param>
/// <param name="Prefix">How their names begin.</param>
/// <param name="Claimed">On how many of them the paper claims a record.</param>
internal sealed record RecordClaim(string Set, string Author, string Prefix, int Claimed)
{
    public static IReadOnlyList<RecordClaim> All { get; } =
        [new("christofides", "Christofides", "CMT", 5), new("taillard", "Taillard", "tai", 6)];

    public int Total => Catalogue.Set(Set).Count;

    private string Text => $"New best costs on {Claimed} of the {Total} {Author} instances";

    /// <summary>
    /// Without any of the paper's instances, it asks for records on the same share of those that ran.
    /// </summary>
    public Claim Judge(Reproduction reproduction)
    {
        if (reproduction.OnPaper.Length > 0)
            return Judge(reproduction, reproduction.On(Set), Claimed, Total);
        InstanceResult[] others =
            [.. reproduction.Analysis.Results.Where(result => result.Instance.Reference is not null)];
        int needed = (Claimed * others.Length + Total - 1) / Total;
        Claim claim = Judge(reproduction, others, needed, others.Length);
        return claim.Standing == Standing.NotTested ? claim
            : claim with
            {
                Measured = $"{claim.Measured} These are not the paper's instances; "
                    + $"at its rate there would be {Phrases.Count(needed, "record")}.",
            };
    }

    private static string WhyNoCost(Reproduction reproduction, InstanceResult[] results)
    {
        bool isRounded = reproduction.Analysis.Plan.Instances.Any(instance =>
            Catalogue.Set("paper").Contains(instance.Name) && instance.Rounding != Rounding.Exact);
        return results.Length > 0 ? "No run on them has a cost."
            : isRounded
                ? "These costs are in rounded distances, and the optima in unrounded ones; --all compares the two."
            : reproduction.OnPaper.Length > 0
                ? "None of those instances, with the paper's constraints, is in this experiment."
            : "No instance of this experiment has a known cost to beat.";
    }

    private static string UnderOtherReadings(Reproduction reproduction, InstanceResult[] results)
    {
        VariantSummary[] rounded = [.. reproduction.Readings.Where(reading => reading[Reading.Distances] != Reading.Own)];
        if (rounded.Length == 0)
            return "";
        int most = rounded.Max(reading => reading.RecordsOn(results));
        return most == 0 ? " Integer distances show none."
            : $" Integer distances give up to {Phrases.Count(most, "apparent record")}.";
    }

    private Claim Judge(Reproduction reproduction, InstanceResult[] results, int needed, int total)
    {
        Outcome[] solved = [.. results.Select(reproduction.ColonyOn).Where(outcome => outcome.Feasible > 0)];
        if (solved.Length == 0)
            return new(Text, WhyNoCost(reproduction, results), Standing.NotTested);
        if (solved.Any(outcome => outcome.IsBelowOptimum))
            return new(Text, "A cost is below the proven optimum, so these runs cannot be trusted.", Standing.NotTested);

        int records = reproduction.Colony.RecordsOn(results);
        int proven = solved.Count(outcome => outcome.Result.Instance.Reference?.Kind == ReferenceKind.Optimum);
        Standing standing =
            total - proven < needed ? Standing.Impossible
            : records >= needed ? Standing.Holds
            : records + total - solved.Length < needed ? Standing.Fails
            : Standing.NotTested;
        string tested = solved.Length < total ? $"the {solved.Length} that ran" : $"{solved.Length}";
        string reference = proven == solved.Length ? "the proven optima"
            : proven == 0 ? "the reference costs"
            : $"the reference costs, {proven} of them proven optimal";
        string gap = Numbers.Percent(solved.Average(outcome => outcome.BestGap) ?? 0);
        string measured = $"{Phrases.Count(records, "record")} on {tested}; the best runs are {gap}% above {reference}.";
        bool isOnPaper = reproduction.OnPaper.Length > 0;
        return new(Text, measured + (isOnPaper ? UnderOtherReadings(reproduction, results) : ""), standing);
    }
}
