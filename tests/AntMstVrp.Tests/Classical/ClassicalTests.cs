using AntMstVrp.Tests.Colony;
using AntMstVrp.Tests.LocalSearch;

namespace AntMstVrp.Tests.Classical;

public class ClassicalTests
{
    [Theory]
    [InlineData("plain")]
    [InlineData("rounded")]
    [InlineData("duration")]
    [InlineData("one-way")]
    [InlineData("non-metric")]
    [InlineData("closed-one-way")]
    public void Savings_joins_what_the_sorted_list_of_all_savings_joins(string kind)
    {
        for (int seed = 1; seed <= 5; seed++)
        {
            Instance instance = Samples.Make(kind, 30, seed);
            Assert.Equal(Checker.Check(instance, TextbookSavings(instance)).Cost, Solve(instance, Algorithm.Savings).Cost, tolerance: 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void Both_are_feasible_and_the_sweep_is_3_optimal_or_asks_for_coordinates(string kind)
    {
        foreach (int customers in new[] { 1, 2, 25 })
        {
            Instance instance = Samples.Make(kind, customers);
            Assert.Empty(Checker.Check(instance, Solve(instance, Algorithm.Savings).Solution).Faults);
            if (instance.Coordinates.IsEmpty)
                Assert.Contains("no coordinates", Assert.Throws<ArgumentException>(() => Solve(instance, Algorithm.Sweep)).Message, StringComparison.Ordinal);
            else
                Assert.Null(new EveryMove(instance).Improvement(Solve(instance, Algorithm.Sweep).Solution, Moves.ThreeOpt));
        }
    }

    [Fact]
    public void The_sweep_keeps_together_a_pair_that_lies_across_its_first_ray()
    {
        Point[] points = [new(0, 0), new(-12, 5), new(-12, -5), new(12, 5), new(12, -5)];
        Assert.Equal(2 * (13 + 10 + 13), Solve(Instance.FromCoordinates(points, [0, 1, 1, 1, 1], 2), Algorithm.Sweep).Cost);
    }

    [Theory]
    [InlineData(Algorithm.Savings)]
    [InlineData(Algorithm.Sweep)]
    public void A_fleet_limit_is_kept_at_a_higher_cost_or_there_is_no_answer(Algorithm algorithm)
    {
        Point[] points = [new(0, 0), new(10, 0), new(-10, 0), new(0, 50), new(1, 50)];
        Assert.Equal(2, Solve(Instance.FromCoordinates(points, [0, 6, 6, 4, 4], 10, new() { Vehicles = 2 }), algorithm).Solution.Routes.Length);
        Assert.False(Solve(Instance.FromCoordinates(points, [0, 6, 6, 6, 1], 10, new() { Vehicles = 2 }), algorithm).IsFeasible);
    }

    [Theory]
    [InlineData(Algorithm.Savings)]
    [InlineData(Algorithm.Sweep)]
    public void The_time_limit_is_the_reason_only_when_it_cut_the_run_short(Algorithm algorithm)
    {
        Instance instance = Samples.Make("plain", 40);
        SolveResult cut = Solve(instance, algorithm, TimeSpan.FromTicks(1));
        Assert.Equal((true, StopReason.TimeLimit), (cut.IsFeasible, cut.StopReason));
        Assert.Equal(StopReason.Iterations, Solve(instance, algorithm, TimeSpan.FromHours(1)).StopReason);
    }

    private static Solution TextbookSavings(Instance instance)
    {
        int[] customers = [.. Enumerable.Range(1, instance.CustomerCount)];
        List<int[]> routes = [.. customers.Select(customer => new[] { customer })];
        var links =
            from i in customers
            from j in customers
            let saving = instance.Distance(i, 0) + instance.Distance(0, j) - instance.Distance(i, j)
            where saving >= 0 && (instance.IsSymmetric ? i < j : i != j)
            orderby saving descending
            select (i, j);
        foreach ((int i, int j) in links)
        {
            int[] head = routes.Single(route => route.Contains(i)), tail = routes.Single(route => route.Contains(j));
            int[] first = instance.IsSymmetric && head[0] == i ? [.. Enumerable.Reverse(head)] : head;
            int[] second = instance.IsSymmetric && tail[^1] == j ? [.. Enumerable.Reverse(tail)] : tail;
            List<int[]> joined = [.. routes.Except([head, tail]), [.. first, .. second]];
            if (head != tail && first[^1] == i && second[0] == j && Checker.Check(instance, new Solution(joined)).IsFeasible)
                routes = joined;
        }
        return new Solution(routes);
    }

    private static SolveResult Solve(Instance instance, Algorithm algorithm, TimeSpan? limit = null) =>
        Solver.Solve(instance, new SolveOptions { Algorithm = algorithm, TimeLimit = limit }, null, TestContext.Current.CancellationToken);
}
