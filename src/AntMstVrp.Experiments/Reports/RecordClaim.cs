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

    public Claim Judge(Reproduction reproduction)
    {
        string text = $"New best costs on {Claimed} of the {Total} {Author} instances";
        InstanceResult[] results = reproduction.On(Set);
        Outcome[] solved = [.. reproduction.Colony.Outcomes.Where(outcome => results.Contains(outcome.Result) && outcome.Feasible > 0)];
        if (solved.Length == 0)
        {
            string why = results.Length > 0 ? "No run on them has a cost." : ClaimsTable.WhyNotOnPaper(reproduction);
            return new(text, why, Standing.NotTested);
        }
        if (solved.Any(outcome => outcome.IsBelowOptimum))
            return new(text, "A cost is below the proven optimum, so these runs cannot be trusted.", Standing.NotTested);

        int records = reproduction.Colony.RecordsOn(results);
        int proven = solved.Count(outcome => outcome.Result.Instance.Reference?.Kind == ReferenceKind.Optimum);
        Standing standing =
            Total - proven < Claimed ? Standing.Impossible
            : records >= Claimed ? Standing.Holds
            : records + Total - solved.Length < Claimed ? Standing.Fails
            : Standing.NotTested;
        string tested = solved.Length < Total ? $"the {solved.Length} that ran" : $"{solved.Length}";
        string measured = $"{Phrases.Count(records, "record")} on {tested}; "
            + $"the best runs are {Numbers.Percent(solved.Average(outcome => outcome.BestGap) ?? 0)}% above the reference, "
            + $"which is proven optimal on {proven}.";
        return new(text, measured + UnderOtherReadings(reproduction, results), standing);
    }

    private static string UnderOtherReadings(Reproduction reproduction, InstanceResult[] results)
    {
        VariantSummary[] rounded = [.. reproduction.Readings.Where(reading => reading[Reading.Distances] != Reading.Own)];
        if (rounded.Length == 0)
            return "";
        int most = rounded.Max(reading => reading.RecordsOn(results));
        return $" Integer distances give up to {Phrases.Count(most, "apparent record")}, a possible explanation.";
    }
}
