using AntMstVrp.Experiments.Statistics;
using static System.FormattableString;

namespace AntMstVrp.Benchmarks;

/// <summary>
/// Whole runs of aco-mst on one thread, on two, and two runs at once, which share nothing and so show what the second
/// core can give. They alternate, so that a drift in the machine's speed hits all three.
/// </summary>
internal static class SpeedUp
{
    private const int FewestRounds = 3;

    private static readonly TimeSpan TimePerSize = TimeSpan.FromSeconds(4), WarmUp = TimeSpan.FromSeconds(0.5);
    private static readonly SolveOptions One = new() { Algorithm = Algorithm.AcoMst, Threads = 1 };
    private static readonly SolveOptions Two = One with { Threads = 2 };

    /// <summary>Returns 1 when the threads change the routes.</summary>
    public static int Run(int[] sizes)
    {
        Console.WriteLine(
            "| Customers | Rounds | One thread, ms | Two threads, ms | Speed-up | Gain of two runs at once | Share of that |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|--:|");
        foreach (int customers in sizes.Length > 0 ? sizes : Workload.Sizes(50, 200, 500, 1000, 2000))
        {
            List<Round> rounds = Measure(Workload.Of(customers));
            if (rounds.Any(round => !Stops(round.Alone).SequenceEqual(Stops(round.Threaded))))
            {
                Console.Error.WriteLine(Invariant($"The routes differ at {customers} customers."));
                return 1;
            }
            double Median(Func<Round, TimeSpan> time) =>
                Sample.Of(rounds.Select(round => time(round).TotalMilliseconds))!.Quantile(0.5);
            double alone = Median(round => round.Alone.Elapsed), threaded = Median(round => round.Threaded.Elapsed);
            double speedUp = alone / threaded, possible = 2 * alone / Median(round => round.Beside);
            Console.Write(Invariant($"| {customers} | {rounds.Count} | {alone:F1} | {threaded:F1} "));
            Console.WriteLine(Invariant($"| {speedUp:F2} | {possible:F2} | {speedUp / possible:F2} |"));
        }
        return 0;
    }

    private static List<Round> Measure(Instance instance)
    {
        Solver.Solve(instance, Two with { TimeLimit = WarmUp });
        List<Round> rounds = [];
        for (TimeSpan spent = default; spent < TimePerSize || rounds.Count < FewestRounds; spent += rounds[^1].Time)
        {
            (SolveResult alone, SolveResult threaded) = (Solver.Solve(instance, One), Solver.Solve(instance, Two));
            Task<SolveResult> other = Task.Run(() => Solver.Solve(instance, One));
            rounds.Add(new Round(alone, threaded, (Solver.Solve(instance, One).Elapsed + other.Result.Elapsed) / 2));
        }
        return rounds;
    }

    private static IEnumerable<int> Stops(SolveResult result) =>
        result.Solution!.Routes.SelectMany(route => route.Append(0));

    private sealed record Round(SolveResult Alone, SolveResult Threaded, TimeSpan Beside)
    {
        public TimeSpan Time => Alone.Elapsed + Threaded.Elapsed + Beside;
    }
}
