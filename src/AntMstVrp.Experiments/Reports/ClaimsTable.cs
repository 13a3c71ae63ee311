using AntMstVrp.Algorithms;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The judged claims as a table, and in the sentences that open a report.</summary>
internal static class ClaimsTable
{
    public static Table Of(Reproduction reproduction, Claim[] claims)
    {
        Analysis analysis = reproduction.Analysis;
        VariantSummary[] judged = [reproduction.Colony, .. new[] { reproduction.Treeless }.OfType<VariantSummary>()];
        var rows = new Rows<Claim>(claims);
        return new("claims", $"The paper's claims, on {PaperTables.Subject(analysis.Results)}",
        [
            rows.Text("number", "#", claim => Cell.Of(Array.IndexOf(claims, claim) + 1)),
            rows.Text("claim", "Claim", claim => Cell.Of(claim.Text)),
            rows.Text("measured", "This run", claim => Cell.Of(claim.Measured)),
            rows.Text("verdict", "Verdict", claim => Cell.Of(claim.Verdict)),
        ])
        {
            Notes =
            [
                .. Explanations(reproduction, claims),
                .. ChangedSettings(reproduction.Colony),
                .. Notes.For(analysis, analysis.Results, judged),
                Notes.Provenance,
            ],
        };
    }

    /// <summary>Such as "The paper's claims 1 and 2 are impossible; claim 3 does not hold."</summary>
    public static string Summary(Claim[] claims)
    {
        IEnumerable<string> clauses =
            from claim in claims.Index()
            group Numbers.Whole(claim.Index + 1) by claim.Item.Standing into alike
            let isOne = alike.Count() == 1
            select $"{(isOne ? "claim" : "claims")} {Phrases.List(alike)} {Predicate(alike.Key, isOne)}";
        return $"The paper's {string.Join("; ", clauses)}.";
    }

    /// <summary>A sentence if the colony did not have its usual parameters.</summary>
    public static IEnumerable<string> ChangedSettings(VariantSummary colony)
    {
        AlgorithmEntry paper = AlgorithmTable.Of(Algorithm.AcoMst);
        OrderedDictionary<string, string> usual = paper.ValuesIn(paper.Defaults);
        string[] changed =
        [
            .. colony.Variant.Parameters
                .Where(each => usual.GetValueOrDefault(each.Key) != each.Value)
                .Select(each => $"{each.Key}={each.Value}"),
        ];
        if (changed.Length > 0)
            yield return $"These runs depart from our usual reading of the paper: {string.Join(", ", changed)}.";
    }

    private static string Predicate(Standing standing, bool isOne) => standing switch
    {
        Standing.Holds => isOne ? "holds" : "hold",
        Standing.Partly => isOne ? "holds in part" : "hold in part",
        Standing.Fails => isOne ? "does not hold" : "do not hold",
        Standing.Impossible => isOne ? "is impossible" : "are impossible",
        _ => isOne ? "is not tested by this run" : "are not tested by this run",
    };

    private static IEnumerable<string> Explanations(Reproduction reproduction, Claim[] claims)
    {
        if (claims.Any(claim => claim.Standing == Standing.Impossible))
        {
            yield return "No cost can be below a proven optimum in the same distances; "
                + "the earlier costs that the paper compared with are not known to us.";
        }
        if (reproduction is { Readings.Count: > 0, OnPaper.Length: > 0 })
            yield return "Apparent records are a possible explanation of the paper's, and no more.";
        if (reproduction.Mates.Length > 0)
            yield return "A tree bears claim 4 out when its share is above half, and above that of the groups.";
    }
}
