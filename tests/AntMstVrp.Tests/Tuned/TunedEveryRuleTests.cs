using AntMstVrp.Tests.Problem;

namespace AntMstVrp.Tests.Tuned;

public class TunedEveryRuleTests
{
    private const int SeedsInABatch = 100;

    // Seeds whose best plan has a vehicle that is not the cheapest for any of its stops alone.
    private static readonly int[] NeedADearerVehicle = [959, 991, 1218, 2842];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Tuned_equals_brute_force_on_any_mix_of_rules_and_options(int batch)
    {
        List<string> failures = [];
        int solvable = 0;
        foreach (int seed in Enumerable.Range(batch * SeedsInABatch, SeedsInABatch).Append(NeedADearerVehicle[batch]))
        {
            var problem = new TinyProblem(seed);
            var optimum = new Oracle(problem).Optimum(problem.Options);
            solvable += optimum is null ? 0 : 1;
            // Less than the default, which keeps the test quick.
            SolveOptions options = problem.Options with { Iterations = 500 };
            SolveResult result = null;
            Exception error = Record.Exception(() => result = Solver.Solve(problem.Instance, options, null, TestContext.Current.CancellationToken));
            (int Missed, int Vehicles, double Cost)? found = result?.Solution is not { } solution ? null : (
                result.Unserved.Count(node => problem.Stops[node - problem.Depots.Length].Prize is null),
                problem.Options.FewestVehicles ? solution.Routes.Length : 0,
                result.Cost);
            bool isRight = (found?.Missed, found?.Vehicles) == (optimum?.Missed, optimum?.Vehicles)
                && !(Math.Abs(found?.Cost - optimum?.Cost ?? 0) > 1e-6);
            if (error is not null || !isRight)
                failures.Add($"seed {seed} ({problem.Instance.Features}): {error?.Message ?? found.ToString()} for an optimum of {optimum}");
        }
        Assert.True(failures.Count == 0, $"{failures.Count} failures; TinyProblem(seed).ToString() is the file\n{string.Join('\n', failures)}");
        Assert.InRange(solvable, SeedsInABatch / 2, SeedsInABatch - 5);
    }
}
