using AntMstVrp.Algorithms;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The paper's five claims, each judged by the runs at hand.</summary>
internal static class ClaimsTable
{
    // "Probably" is taken to mean more often than not.
    private const double Probable = 50;

    public static Table Of(Reproduction reproduction, MateSummary[] mates)
    {
        Analysis analysis = reproduction.Analysis;
        Claim[] claims =
        [
            .. RecordClaim.All.Select(claim => claim.Judge(reproduction)),
            Metaheuristics(reproduction), BranchMates(reproduction, mates), TreeHelps(reproduction),
        ];
        VariantSummary[] judged = reproduction.Treeless is { } treeless ? [reproduction.Colony, treeless] : [reproduction.Colony];
        var rows = new Rows<Claim>(claims);
        return new("claims", $"The paper's claims, on {PaperTables.Subject(analysis.Results)}",
        [
            rows.Text("number", "#", claim => Cell.Of(Array.IndexOf(claims, claim) + 1)),
            rows.Text("claim", "Claim", claim => Cell.Of(claim.Text)),
            rows.Text("measured", "This run", claim => Cell.Of(claim.Measured)),
            rows.Text("verdict", "Verdict", claim => Cell.Of(Word(claim.Standing))),
        ])
        {
            Notes =
            [
                .. Explanations(claims, mates),
                .. ChangedSettings(reproduction.Colony),
                .. Notes.For(analysis, analysis.Results, judged),
                Notes.Provenance,
            ],
        };
    }

    /// <summary>Why an experiment says nothing about some of the paper's instances.</summary>
    public static string WhyNotOnPaper(Reproduction reproduction)
    {
        IReadOnlyList<InstanceResult> results = reproduction.Analysis.Results;
        if (results.All(result => result.Instance.Set == Bundled.Set))
            return "The bundled set cannot test a claim about the paper's instances; use --set paper --download.";
        return results.Any(result => Catalogue.Set("paper").Contains(result.Instance.Name) && result.Instance.Rounding != Rounding.Exact)
            ? "These costs are in rounded distances, and the optima in unrounded ones; --readings compares the two."
            : "None of those instances, with the paper's constraints, is in this experiment.";
    }

    private static string Word(Standing standing) => standing switch
    {
        Standing.Holds => "holds",
        Standing.Partly => "holds in part",
        Standing.Fails => "does not hold",
        Standing.Impossible => "impossible",
        _ => "not tested by this run",
    };

    private static Standing OfParts(bool first, bool second) =>
        first && second ? Standing.Holds : first || second ? Standing.Partly : Standing.Fails;

    private static IEnumerable<string> Explanations(Claim[] claims, MateSummary[] mates)
    {
        if (claims.Any(claim => claim.Standing == Standing.Impossible))
        {
            yield return "No cost in unrounded distances can be below a proven optimum; "
                + "the earlier costs that the paper compared with are not known to us.";
        }
        if (mates.Length > 0)
            yield return "A tree bears claim 4 out when its share is above half, and above that of the groups.";
    }

    private static IEnumerable<string> ChangedSettings(VariantSummary colony)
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

    /// <summary>
    /// No earlier metaheuristic is run, so the most that can be shown is how the colony stands to the classical
    /// heuristics.
    /// </summary>
    private static Claim Metaheuristics(Reproduction reproduction)
    {
        const string Text = "Better than earlier metaheuristics on most instances";
        Outcome[] outcomes = [.. reproduction.Colony.Outcomes.Where(outcome => reproduction.OnPaper.Contains(outcome.Result))];
        if (outcomes.Length == 0)
            return new(Text, WhyNotOnPaper(reproduction), Standing.NotTested);
        string[] beaten =
        [
            .. from name in Protocol.Heuristics
               let known = outcomes.Where(outcome => CostOf(name, outcome) is not null).ToArray()
               where known.Length > 0
               let wins = known.Count(outcome => outcome.Costs?.Min < CostOf(name, outcome) - outcome.Result.Tolerance)
               select $"{name} on {wins} of {known.Length}",
        ];
        string classical = beaten.Length == 0 ? "" : $" The colony's best run beats {Phrases.List(beaten)}.";
        return new(Text, $"None was run.{classical}", Standing.NotTested);

        double? CostOf(string name, Outcome outcome) => reproduction.HeuristicCost(name, outcome.Result);
    }

    private static Claim BranchMates(Reproduction reproduction, MateSummary[] mates)
    {
        const string Text = "Customers on one branch of the tree will probably share a route";
        if (Array.Find(mates, summary => summary.Tree == reproduction.Colony["branches"]) is not { } first)
        {
            string why = reproduction.Watched.Count > 0 ? "No solution or no branch of two customers was found to test."
                : "The test is logged with an instance's last run, and these runs lack it; one more of --runs adds it.";
            return new(Text, why, Standing.NotTested);
        }
        MateSummary? last = Array.Find(mates, summary => summary.Tree == MateTest.Learnt);
        string inLast = last is null ? ""
            : $"; in the last, which has learnt from the colony's routes, {Percent(last.Branches)} against {Percent(last.Control)}";
        string measured = $"In the first tree {Percent(first.Branches)} of such pairs do, "
            + $"against {Percent(first.Control)} in equally fine groups with no tree{inLast}.";
        return new(Text, measured, OfParts(BearsOut(first), BearsOut(last ?? first)));

        static bool BearsOut(MateSummary tree) => tree.Branches > Probable && tree.Branches > tree.Control;

        static string Percent(double share) => Numbers.Fixed(share, 0) + "%";
    }

    private static Claim TreeHelps(Reproduction reproduction)
    {
        const string Text = "The tree improves both the colony's solutions and its speed";
        if (reproduction.Colony["tree"] == "off")
            return new(Text, "The tree was switched off.", Standing.NotTested);
        if (reproduction.Treeless is not { } treeless)
            return new(Text, "The colony without the tree was not run; add --with-aco.", Standing.NotTested);

        Pair pair = Pair.Of(reproduction.Colony, treeless);
        // In logarithms, twice as fast and half as fast cancel.
        static double? LogRatio(double? ratio) => ratio is > 0 and < double.PositiveInfinity ? Math.Log(ratio.Value) : null;
        var time = new Contrast(pair.First.Outcomes.Zip(
            treeless.Outcomes, (with, without) => LogRatio(with.SecondsPerIteration / without.SecondsPerIteration)));
        if (pair.Gaps.Sample is not { } gaps || time.Sample is not { } times)
            return new(Text, "No instance has runs both with and without the tree.", Standing.NotTested);

        int better = pair.WonBy(pair.First).Length, worse = pair.WonBy(treeless).Length;
        string measured = $"It changes the mean gap by {Numbers.Percent(gaps.Mean)} points ({Phrases.P(pair.Gaps.CorrectedP)}); singly, "
            + $"{better} of {Phrases.Count(gaps.Count, "instance")} are significantly better and {worse} worse. "
            + $"An iteration takes {Numbers.Fixed(Math.Exp(times.Mean), 2)} times as long ({Phrases.P(time.CorrectedP)}).";
        int needed = Contrast.InstancesNeeded(tests: 1);
        return gaps.Count < needed
            ? new(Text, $"{measured} The tests need {needed} instances.", Standing.NotTested)
            : new(Text, measured, OfParts(pair.Gaps.Sign < 0, time.Sign < 0));
    }
}
