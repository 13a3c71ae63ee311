using AntMstVrp.Colony;

namespace AntMstVrp.Tests.Colony;

public class BranchTests
{
    // 0 ─ 1 ─ 2 ┬ 3
    // └ 7       └ 4 ─ 5 ─ 6
    private static readonly Instance Fork = Instance.FromCoordinates(
        [new(0, 0), new(10, 0), new(20, 0), new(20, 9), new(30, 0), new(40, 0), new(50, 0), new(-11, 0)], [0, 1, 1, 1, 1, 1, 1, 1], 2);

    [Theory]
    [InlineData(BranchRule.Subtree, "1 2 3 4 5 6 | 7")]
    [InlineData(BranchRule.Chain, "1 2 | 3 | 4 5 6 | 7")]
    [InlineData(BranchRule.Path, "1 2 4 5 6 | 3 | 7")]
    [InlineData(BranchRule.Load, "1 | 2 4 | 3 | 5 6 | 7")]
    public void Each_rule_cuts_a_fork_in_its_own_way(BranchRule rule, string expected)
    {
        Assert.Equal(expected, Groups(SpanningTree.Of(Fork, rule).Branches));

        List<(long Iteration, string Groups)> seen = [];
        var options = new ColonyOptions { Branches = rule, OnBranches = (iteration, branches) => seen.Add((iteration, Groups(branches.ToArray()))) };
        Assert.True(Solver.Solve(Fork, Samples.Paper with { Colony = options, Iterations = 3 }, null, TestContext.Current.CancellationToken).IsFeasible);
        Assert.Equal([0, 1, 2], seen.Select(tree => tree.Iteration));
        Assert.Equal(expected, seen[0].Groups);
    }

    private static string Groups(int[] branches) => Samples.Text(new Solution(Enumerable.Range(1, branches.Length - 1).GroupBy(node => branches[node])));
}
