using AntMstVrp.Experiments.Statistics;
using static System.FormattableString;

namespace AntMstVrp.Benchmarks;

/// <summary>Whole runs of aco-mst on one thread and on two. They alternate, so that a drift in the machine's speed hits both.</summary>
internal static class SpeedUp
{
    private static readonly TimeSpan TimePerSize = TimeSpan.FromSeconds(3), WarmUp = TimeSpan.FromSeconds(0.5);

    /// <summary>Returns 1 when the threads change the routes.</summary>
    public static int Run(int[] sizes)
    {
        var one = new SolveOptions { Algorithm = Algorithm.AcoMst, Threads = 1 };
        SolveOptions two = one with { Threads = 2 };
        Console.WriteLine("| Customers | Pairs of runs | One thread, ms | Two threads, ms | Speed-up |\n|--:|--:|--:|--:|--:|");
        foreach (int customers in sizes.Length > 0 ? sizes : Workload.Sizes(50, 200, 500, 2000))
        {
            Instance instance = Workload.Of(customers);
            Solver.Solve(instance, two with { TimeLimit = WarmUp });
            List<(SolveResult One, SolveResult Two)> pairs = [];
            for (TimeSpan spent = default; spent < TimePerSize; spent += pairs[^1].One.Elapsed + pairs[^1].Two.Elapsed)
                pairs.Add((Solver.Solve(instance, one), Solver.Solve(instance, two)));
            if (pairs.Any(pair => !Stops(pair.One).SequenceEqual(Stops(pair.Two))))
            {
                Console.Error.WriteLine(Invariant($"The routes differ at {customers} customers."));
                return 1;
            }
            double alone = Median(pairs.Select(pair => pair.One)), together = Median(pairs.Select(pair => pair.Two));
            Console.WriteLine(Invariant($"| {customers} | {pairs.Count} | {alone:F1} | {together:F1} | {alone / together:F2} |"));
        }
        return 0;
    }

    private static IEnumerable<int> Stops(SolveResult result) => result.Solution!.Routes.SelectMany(route => route.Append(0));

    private static double Median(IEnumerable<SolveResult> runs) => Sample.Of(runs.Select(run => run.Elapsed.TotalMilliseconds))!.Quantile(0.5);
}
