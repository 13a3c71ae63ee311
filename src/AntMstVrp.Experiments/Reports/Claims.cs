using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The paper's five claims, each judged by the runs at hand.</summary>
internal static class Claims
{
    // "Probably" is taken to mean more often than not.
    private const double Probable = 50;

    public static Claim[] Of(Reproduction reproduction) =>
    [
        .. RecordClaim.All.Select(claim => claim.Judge(reproduction)),
        Metaheuristics(reproduction),
        BranchMates(reproduction),
        TreeHelps(reproduction),
    ];

    private static Claim Metaheuristics(Reproduction reproduction)
    {
        const string Text = "Better than earlier metaheuristics on most instances";
        Rivalry[] ran = [.. reproduction.Rivalries.Where(each => each.Rival.Variant.Role == SolverRole.Metaheuristic)];
        if (ran.Length == 0)
            return new(Text, $"None was run; add --all.{AgainstHeuristics(reproduction)}", Standing.NotTested);
        Rivalry[] compared = [.. ran.Where(each => each.Gaps.Sample is not null)];
        if (compared.Length == 0)
            return new(Text, "No instance has a solution of both the colony and such a method.", Standing.NotTested);

        Rivalry weakest = compared.MaxBy(each => (each.Gaps.Below, -each.Gaps.Sample!.Mean))!;
        string share = $"{weakest.Gaps.Below} of {weakest.Gaps.Differences.Length}";
        string atBest = weakest.Gaps.Below == 0 ? "It wins on no instance."
            : $"It does best against {weakest.Rival.Name}, on {share}.";
        string measured = $"The colony beats {compared.Count(each => each.IsWonOnMost)} of "
            + $"{Phrases.Count(compared.Length, "method")} on most instances{CpuTimes(compared)}. {atBest}";
        return new(Text, measured, Claim.OfParts([.. compared.Select(each => each.IsWonOnMost)]));
    }

    private static string CpuTimes(Rivalry[] rivalries)
    {
        double[] ratios = [.. rivalries.Select(each => each.CpuRatio).OfType<double>()];
        if (ratios.Length == 0)
            return "";
        IEnumerable<string> ends =
            new[] { ratios.Min(), ratios.Max() }.Select(ratio => Numbers.Fixed(ratio, 1)).Distinct();
        return $", given {string.Join(" to ", ends)} times its CPU time";
    }

    private static string AgainstHeuristics(Reproduction reproduction)
    {
        string[] beaten =
        [
            .. from name in Protocol.Heuristics
               let margins = reproduction.Colony.Outcomes.Select(each => Margin(name, each)).OfType<double>().ToArray()
               where margins.Length > 0
               select $"{name} on {margins.Count(margin => margin > 0)} of {margins.Length}",
        ];
        return beaten.Length == 0 ? "" : $" The colony's best run beats {Phrases.List(beaten)}.";

        double? Margin(string name, Outcome colony) =>
            reproduction.HeuristicCost(name, colony.Result) - colony.Result.Tolerance - colony.Costs?.Min;
    }

    private static Claim BranchMates(Reproduction reproduction)
    {
        const string Text = "Customers on one branch will probably share a route";
        MateSummary[] mates = reproduction.Mates;
        if (Array.Find(mates, summary => summary.Tree == reproduction.Colony["branches"]) is not { } first)
        {
            string why = reproduction.Watched.Count > 0 ? "No solution or no branch of two customers was found to test."
                : "The test is logged with an instance's last run, and these runs lack it; one more of --runs adds it.";
            return new(Text, why, Standing.NotTested);
        }
        MateSummary? last = Array.Find(mates, summary => summary.Tree == MateTest.Learnt);
        string inLast = last is null ? ""
            : $"; in the last, which has learnt from routes, {Percent(last.Branches)} against {Percent(last.Control)}";
        string measured = $"In the first tree {Percent(first.Branches)} of such pairs do, "
            + $"against {Percent(first.Control)} in equally fine groups with no tree{inLast}.";
        return new(Text, measured, Claim.OfParts(BearsOut(first), BearsOut(last ?? first)));

        static bool BearsOut(MateSummary tree) => tree.Branches > Probable && tree.Branches > tree.Control;

        static string Percent(double share) => Numbers.Fixed(share, 0) + "%";
    }

    private static Claim TreeHelps(Reproduction reproduction)
    {
        const string Text = "The tree improves both the colony's solutions and its speed";
        if (reproduction.Colony["tree"] == "off")
            return new(Text, "The tree was switched off.", Standing.NotTested);
        if (reproduction.Treeless is not { } treeless)
            return new(Text, "The colony without the tree was not run; add --all or --with-aco.", Standing.NotTested);

        Pair pair = Pair.Of(reproduction.Colony, treeless);
        var time = new Contrast(pair.First.Outcomes.Zip(
            treeless.Outcomes, (with, without) => LogRatio(with.SecondsPerIteration / without.SecondsPerIteration)));
        if (pair.Gaps.Sample is not { } gaps || time.Sample is not { } times)
            return new(Text, "No instance has runs both with and without the tree.", Standing.NotTested);

        string measured = $"It changes the mean gap by {Numbers.Percent(gaps.Mean)} points "
            + $"({Phrases.P(pair.Gaps.CorrectedP)}); {Singly(pair)}.{BySize(pair)} "
            + $"An iteration takes {Numbers.Fixed(Math.Exp(times.Mean), 2)} times as long "
            + $"({Phrases.P(time.CorrectedP)}).";
        int needed = Contrast.InstancesNeeded(tests: 1);
        return gaps.Count < needed
            ? new(Text, $"{measured} No test over fewer than {needed} instances can succeed.", Standing.NotTested)
            : new(Text, measured, Claim.OfParts(pair.Gaps.Sign < 0, time.Sign < 0));

        // In logarithms, twice as fast and half as fast cancel.
        static double? LogRatio(double? ratio) =>
            ratio is > 0 and < double.PositiveInfinity ? Math.Log(ratio.Value) : null;
    }

    private static string Singly(Pair pair)
    {
        int instances = pair.Instances.Count;
        int needed = InstanceTest.RunsNeeded(instances);
        int runs = pair.First.Outcomes.Zip(pair.Second.Outcomes, (a, b) => Math.Min(a.Feasible, b.Feasible)).Max();
        return runs < needed && pair.Differing == 0
            ? $"there are too few runs for a test on a single instance to succeed, which takes {needed}"
            : $"singly, {pair.WonBy(pair.First).Length} of {Phrases.Count(instances, "instance")} are "
                + $"significantly better and {pair.WonBy(pair.Second).Length} worse";
    }

    private static string BySize(Pair pair) => SizeTrend.Clear([pair]) is [var trend]
        ? $" It does {(trend.Correlation < 0 ? "better" : "worse")} the larger the instance ({Phrases.P(trend.P)})."
        : "";
}
