using AntMstVrp.Formats;

namespace AntMstVrp.Tests.Problem;

/// <summary>Random tiny instances with every constraint, against an enumeration of all solutions.</summary>
public class BruteForceTests
{
    private const int Trials = 300;

    [Theory]
    [InlineData(Algorithm.Tuned)]
    [InlineData(Algorithm.AcoMst)]
    [InlineData(Algorithm.Aco)]
    public void Tuned_finds_the_optimum_and_the_others_a_sound_answer(Algorithm algorithm)
    {
        var options = new SolveOptions { Algorithm = algorithm, Threads = 1, Iterations = algorithm == Algorithm.Tuned ? null : 5 };
        List<string> failures = [];
        int solvable = 0;
        for (int seed = 0; seed < Trials; seed++)
        {
            Tiny tiny = Tiny.Draw(new Random(seed));
            double optimum = tiny.Optimum();
            solvable += double.IsFinite(optimum) ? 1 : 0;
            if (Record.Exception(tiny.Build) is { } refusal)
            {
                Assert.True(refusal is ArgumentException && double.IsInfinity(optimum), $"seed {seed} has a solution but was refused: {refusal}");
                continue;
            }
            SolveResult result = Solver.Solve(tiny.Build(), options, cancellationToken: TestContext.Current.CancellationToken);
            bool mayFail = tiny.Options.Vehicles is not null || (tiny.Matrix is not null && tiny.Options.MaxDuration is not null);
            bool isRight = algorithm == Algorithm.Tuned || double.IsInfinity(optimum) ? result.Cost == optimum || Math.Abs(result.Cost - optimum) < 1e-6
                : result.Cost > optimum - 1e-6 && (result.IsFeasible || mayFail);
            if (!isRight)
                failures.Add($"seed {seed}: {result.Cost} for an optimum of {optimum}\n{Text(tiny.Build())}");
        }
        Assert.InRange(solvable, Trials / 2, Trials - 1);
        Assert.True(failures.Count == 0, $"{failures.Count} failures\n{string.Join('\n', failures.Take(3))}");
    }

    private static string Text(Instance instance)
    {
        using var text = new StringWriter();
        TsplibWriter.Write(text, instance);
        return text.ToString();
    }

    /// <summary>Demands are kept in tenths, so that the oracle adds them exactly.</summary>
    private sealed record Tiny(Point[] Points, double[,] Matrix, int[] Tenths, int Capacity, InstanceOptions Options)
    {
        public static Tiny Draw(Random random)
        {
            int nodes = random.Next(2, 9), side = random.Next(3) == 0 ? 4 : 50, capacity = random.Next(10, 30);
            Point[] points = [.. Enumerable.Range(0, nodes).Select(_ => new Point(random.Next(side), random.Next(side)))];
            int[] tenths = [0, .. Enumerable.Range(1, nodes - 1).Select(_ => random.Next(11))];
            double[,] matrix = random.Next(2) == 0 ? null : new double[nodes, nodes];
            bool isSymmetric = random.Next(3) == 0, hasClosedRoads = random.Next(3) == 0;
            for (int entry = 0; entry < matrix?.Length; entry++)
            {
                (int from, int to) = Math.DivRem(entry, nodes);
                matrix[from, to] = isSymmetric && to < from ? matrix[to, from] : hasClosedRoads && random.Next(6) == 0 ? int.MaxValue : random.Next(side);
            }
            return new Tiny(points, matrix, tenths, capacity, new InstanceOptions
            {
                Rounding = (Rounding)random.Next(2),
                Vehicles = random.Next(2) == 0 ? null : Math.Max(1, (tenths.Sum() + capacity - 1) / capacity + random.Next(2)),
                MaxDuration = random.Next(2) == 0 ? null : random.Next(3 * side / 2, 4 * side),
                ServiceTime = random.Next(2) * side / 8.0,
            });
        }

        public Instance Build() => Matrix is null
            ? Instance.FromCoordinates(Points, Tenths.Select(tenths => tenths / 10.0), Capacity / 10.0, Options)
            : Instance.FromMatrix(Matrix, Tenths.Select(tenths => tenths / 10.0), Capacity / 10.0, Options);

        public double Optimum() => Best((1 << Points.Length) - 2, at: 0, load: 0, duration: 0, Options.Vehicles ?? Points.Length, mustServe: 0);

        // Each route must serve the lowest customer left at its start, so that no set of routes is tried in two orders.
        private double Best(int left, int at, int load, double duration, int vehicles, int mustServe)
        {
            if (at == 0 && (left == 0 || vehicles == 0))
                return left == 0 ? 0 : double.PositiveInfinity;
            mustServe = at == 0 ? left & -left : mustServe;
            double best = double.PositiveInfinity;
            if (at != 0 && (left & mustServe) == 0 && !(duration + Distance(at, 0) > Options.MaxDuration + 1e-9))
                best = Distance(at, 0) + Best(left, 0, 0, 0, vehicles - 1, 0);
            for (int next = 1; next < Points.Length; next++)
            {
                double leg = Distance(at, next);
                if ((left >> next & 1) == 1 && load + Tenths[next] <= Capacity)
                    best = Math.Min(best, leg + Best(left & ~(1 << next), next, load + Tenths[next], duration + leg + Options.ServiceTime, vehicles, mustServe));
            }
            return best;
        }

        private double Distance(int from, int to)
        {
            double distance = Matrix?[from, to] ?? double.Hypot(Points[from].X - Points[to].X, Points[from].Y - Points[to].Y);
            return Options.Rounding == Rounding.Nearest ? Math.Round(distance, MidpointRounding.AwayFromZero) : distance;
        }
    }
}
