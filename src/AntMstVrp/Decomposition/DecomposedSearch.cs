using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Decomposition;

/// <summary>
/// Runs any algorithm part by part, after Taillard (1993) and D-Ants. The first round solves the whole problem. Each
/// later one groups the best plan's routes, solves each group alone, and puts them together. Rounds share the budget.
/// </summary>
/// <param name="instance">The problem.</param>
/// <param name="options">The algorithm's options and the limits of all rounds together.</param>
/// <param name="monitor">The clock of all rounds.</param>
/// <param name="solve">The algorithm.</param>
/// <param name="defaultIterations">Its iterations when the user sets none; null when it decides for itself.</param>
internal sealed class DecomposedSearch(
    Instance instance, SolveOptions options, SearchMonitor monitor,
    Func<Instance, SolveOptions, SearchMonitor, Solution?> solve, long? defaultIterations)
{
    private const int Rounds = 10;

    private static readonly (string, DecompositionRule)[] Words =
    [
        ("none", DecompositionRule.None), ("sectors", DecompositionRule.Sectors),
        ("arborescence", DecompositionRule.Arborescence),
    ];

    private readonly RandomNumbers random = new();

    public static Parameter Parameter { get; } = Parameter.Choice(
        "decompose", "How routes are grouped into parts that are solved alone", Words,
        o => o.Decomposition, (o, v) => o with { Decomposition = v });

    public Solution? Run()
    {
        random.Reset(new RandomStream(options.Seed));
        var order = new RouteRing(instance, options.Decomposition, random, monitor);
        Solution? best = SolveWhole(NextRound(Rounds, turns: 1));
        // Without a plan there are no parts, so the whole problem gets all that is left.
        if (best is null)
            return monitor.ShouldStop ? null : SolveWhole(NextRound(rounds: 1, turns: 1));
        for (int round = 1; !monitor.ShouldStop; round++)
        {
            // An algorithm may end before its budget does, as savings will.
            if (round >= Rounds && options.NoImprovement is null && (options.Iterations ?? defaultIterations) is null)
            {
                monitor.Complete();
                break;
            }
            best = SolveParts(Part.Cut(instance, order.Of(best)));
        }
        return best;
    }

    private Solution? SolveWhole(SolveOptions round)
    {
        long before = monitor.Iterations;
        SearchMonitor inner = monitor.Within(round, new Listener(report =>
        {
            monitor.Advance(before + report.Iterations - monitor.Iterations);
            monitor.Found(report.BestCost);
        }));
        Solution? found = solve(instance, round, inner);
        monitor.Advance(before + Spent(round, inner.Iterations) - monitor.Iterations);
        return found ?? options.Initial;
    }

    private Solution SolveParts(Part[] parts)
    {
        int threads = Math.Min(options.ThreadCount, parts.Length);
        int turns = (parts.Length + threads - 1) / threads;
        SolveOptions round = NextRound(Rounds, turns) with { Target = null, Threads = 1 };
        var found = new Solution?[parts.Length];
        long[] iterations = new long[parts.Length];
        Parallel.For(0, parts.Length, new ParallelOptions { MaxDegreeOfParallelism = threads }, index =>
        {
            if (monitor.IsInterrupted)
                return;
            SolveOptions own = round with { Seed = round.Seed + index, Initial = parts[index].Plan };
            SearchMonitor inner = monitor.Within(own, new Listener(_ => monitor.Advance(0)));
            found[index] = solve(parts[index].Instance, own, inner);
            iterations[index] = inner.Iterations;
        });
        var plan = new Solution(parts.SelectMany((part, index) => part.BestRoutes(found[index])));
        monitor.Advance(Spent(round, iterations.Max()));
        monitor.Found(Checker.Check(instance, plan).Cost);
        return plan;
    }

    /// <param name="rounds">How many such rounds the whole budget would hold.</param>
    /// <param name="turns">How many runs follow each other on one thread, and so share the round's time.</param>
    private SolveOptions NextRound(int rounds, int turns)
    {
        long? share = ((options.Iterations ?? defaultIterations) - 1) / rounds + 1;
        return options with
        {
            Seed = random.Next(int.MaxValue),
            Iterations = options.Iterations - monitor.Iterations is { } left ? Math.Min(left, share!.Value) : share,
            TimeLimit = options.TimeLimit is { } limit ? Shorter(limit / rounds, limit - monitor.Elapsed) / turns : null,
            NoImprovement = null,
        };
    }

    /// <summary>A round that ends early of its own accord has still had its share.</summary>
    private long Spent(SolveOptions round, long done) =>
        options.TimeLimit is null && !monitor.ShouldStop ? round.Iterations ?? done : done;

    private static TimeSpan Shorter(TimeSpan a, TimeSpan b) => a < b ? a : b;

    private sealed class Listener(Action<SolveProgress> listen) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => listen(value);
    }
}
