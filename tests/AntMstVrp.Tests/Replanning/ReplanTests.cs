namespace AntMstVrp.Tests.Replanning;

public class ReplanTests
{
    private static readonly Instance Warm = Instance.FromCoordinates(
        [new(500, 500), new(978, 883), new(970, 869), new(57, 93), new(86, 369), new(855, 173), new(753, 828), new(685, 874), new(315, 257)],
        [0, 3, 3, 3, 3, 3, 3, 3, 3],
        9);

    [Theory]
    [InlineData(Algorithm.Tuned, "Route #1: 1 2 3\nRoute #2: 4 5 6\nRoute #3: 7", 1, 0)]
    [InlineData(Algorithm.Tuned, "Route #1: 1 2 3 4\nRoute #2: 5 6 7 8", 0, 2)]
    [InlineData(Algorithm.Tuned, "Route #1: 77", 8, 0)]
    [InlineData(Algorithm.AcoMst, "Route #1: 1 2 3\nRoute #2: 4 5 6\nRoute #3: 7", 1, 0)]
    [InlineData(Algorithm.Aco, "Route #1: 1 2 3 4\nRoute #2: 5 6 7 8", 0, 2)]
    public void A_partial_or_overloaded_plan_leads_to_the_optimum(Algorithm algorithm, string plan, int inserted, int takenOut)
    {
        var options = new SolveOptions { Algorithm = algorithm, Iterations = 200, Initial = SolutionFile.Parse(plan).Solution };
        SolveResult result = Solve(options);

        Assert.Equal(Optimum([.. Enumerable.Range(1, 8)], 0, 3), result.Cost, 1e-6);
        Assert.Equal(inserted, result.Replan.Inserted.Count);
        Assert.Equal(takenOut, result.Replan.TakenOut.Count);
    }

    [Fact]
    public void Without_a_plan_there_is_no_summary() => Assert.Null(Solve(new SolveOptions { Iterations = 1 }).Replan);

    private static SolveResult Solve(SolveOptions options) => Solver.Solve(Warm, options, null, TestContext.Current.CancellationToken);

    /// <summary>Tries every way to serve the stops that are left, from a node and with room for some more.</summary>
    private static double Optimum(int[] left, int at, int room)
    {
        if (left.Length == 0)
            return Warm.Distance(at, 0);
        double viaDepot = at == 0 ? double.MaxValue : Warm.Distance(at, 0) + Optimum(left, 0, 3);
        return room == 0
            ? viaDepot
            : Math.Min(viaDepot, left.Min(next => Warm.Distance(at, next) + Optimum(Array.FindAll(left, stop => stop != next), next, room - 1)));
    }
}
