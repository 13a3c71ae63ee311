using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Tests.Colony;

/// <summary>Seeded instances of every awkward kind, and the plumbing that the colony's parts need.</summary>
internal static class Samples
{
    public static TheoryData<string> Kinds =>
    [
        "plain", "rounded", "tiny", "huge", "far-off", "coincident", "one-point", "decimal", "duration", "long-routes", "one-route",
        "one-way", "one-way-duration", "non-metric", "closed-roads", "closed-one-way",
    ];

    public static SolveOptions Paper { get; } = new() { Algorithm = Algorithm.AcoMst, Threads = 1 };

    public static SearchMonitor Monitor => new(Paper, null, default);

    public static Instance Make(string kind, int customers, int seed = 1)
    {
        var random = new Random(seed);
        double[] demands = [0, .. Enumerable.Range(0, customers).Select(_ => random.Next(1, 30) / (kind == "decimal" ? 10.0 : 1))];
        double capacity = kind switch { "decimal" => 9.3, "long-routes" => 800, "one-route" => 1e9, _ => 100 };
        double Coordinate() => kind switch
        {
            "tiny" => random.NextDouble() * 1e-12,
            "huge" => random.NextDouble() * 1e12,
            "far-off" => 1e9 + random.NextDouble(),
            "coincident" => random.Next(3),
            "one-point" => 7,
            _ => random.NextDouble() * 100,
        };
        var options = new InstanceOptions { Rounding = kind == "rounded" ? Rounding.Nearest : Rounding.Exact };
        if (kind.EndsWith("duration", StringComparison.Ordinal))
            options = options with { MaxDuration = 330, ServiceTime = 30 };
        if (kind is not ("one-way" or "one-way-duration" or "non-metric" or "closed-roads" or "closed-one-way"))
            return Instance.FromCoordinates([.. demands.Select(_ => new Point(Coordinate(), Coordinate()))], demands, capacity, options);

        double[,] matrix = new double[customers + 1, customers + 1];
        double Road() => kind.StartsWith("closed", StringComparison.Ordinal) && random.Next(5) == 0 ? int.MaxValue : random.Next(1, 100);
        for (int from = 0; from <= customers; from++)
        {
            for (int to = 0; to < from; to++)
            {
                matrix[from, to] = Road();
                matrix[to, from] = kind.Contains("one-way", StringComparison.Ordinal) ? Road() : matrix[from, to];
            }
        }
        return Instance.FromMatrix(matrix, demands, capacity, options);
    }

    /// <summary>By brute force: every route, and then every way to share the customers among routes.</summary>
    public static double Optimum(Instance instance)
    {
        double[] routes = [.. Enumerable.Repeat(double.PositiveInfinity, 1 << instance.CustomerCount)];
        Extend(at: 0, served: 0, load: 0, length: 0);
        double[] plans = [0, .. routes.Skip(1).Select(_ => double.PositiveInfinity)];
        for (int vehicle = 0; vehicle < (instance.Vehicles ?? instance.CustomerCount); vehicle++)
        {
            for (int all = plans.Length - 1; all > 0; all--)
            {
                for (int part = all; part > 0; part = (part - 1) & all)
                    plans[all] = Math.Min(plans[all], routes[part] + plans[all ^ part]);
            }
        }
        return plans[^1];

        void Extend(int at, int served, double load, double length)
        {
            double whole = length + instance.Distance(at, 0);
            if (!(whole + int.PopCount(served) * instance.ServiceTime > instance.MaxDuration))
                routes[served] = Math.Min(routes[served], whole);
            for (int next = 1; next <= instance.CustomerCount; next++)
            {
                int bit = 1 << (next - 1);
                if ((served & bit) == 0 && load + instance.Demands[next] <= instance.Capacity)
                    Extend(next, served | bit, load + instance.Demands[next], length + instance.Distance(at, next));
            }
        }
    }

    public static SolveResult Solve(Instance instance, SolveOptions options) =>
        Solver.Solve(instance, options, progress: null, TestContext.Current.CancellationToken);

    public static Network NetworkOf(Instance instance) => new(instance, 1, Monitor);

    public static Tour TourOf(Network network, params int[][] routes)
    {
        var tour = new Tour(network.NodeCount);
        tour.CopyFrom(new Solution(routes));
        tour.Evaluate(network);
        return tour;
    }

    public static string Text(Solution solution) => string.Join(" | ", solution.Routes.Select(route => string.Join(' ', route)));
}
