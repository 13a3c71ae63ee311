namespace AntMstVrp.Cli.Tests;

public sealed class FamilyCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_generated_instance_with_every_rule_is_solved_and_its_solution_verified()
    {
        string[] rules = "--windows --depots 2 --vehicle-types 2 --restricted --open --prizes --pickups --capacities 2".Split(' ');
        Assert.Equal(0, ToolRun.Of(["generate", "--customers", "30", .. rules, "--output", folder["a.vrp"]]).Exit);
        ToolRun solved = ToolRun.Of("solve", folder["a.vrp"], "--iterations", "50", "--output", folder["a.sol"], "--json");
        ToolRun verified = ToolRun.Of("verify", folder["a.vrp"], folder["a.sol"], "--json");
        Assert.Equal((0, 0), (solved.Exit, verified.Exit));
        Assert.Equal(solved.Json.GetProperty("cost").GetDouble(), verified.Json.GetProperty("cost").GetDouble(), 1e-9);
    }

    [Theory]
    [InlineData("hfvrp/X200-HD", "divided by 100")]
    [InlineData("mdvrptw/PR11A", "times 1,000")]
    [InlineData("pcvrptw/R2_10_5", "times 10")]
    public void Verify_accepts_a_scaled_cost_and_says_so(string name, string scale)
    {
        ToolRun run = ToolRun.Of("verify", Repository.Public($"rich/{name}.vrp"), Repository.Public($"rich/{name}.sol"));
        Assert.Equal(0, run.Exit);
        Assert.Matches($@"which is the cost {scale}\s+Gap +0\.00%", run.Out);
    }

    [Fact]
    public void Verify_names_the_rounding_under_which_a_cost_would_be_right()
    {
        folder.Write("a.csv", "x,y,demand\n0,0,0\n10,8,1\n");
        folder.Write("a.sol", "Route #1: 1\nCost 24\n");
        string[] verify = ["verify", folder["a.csv"], folder["a.sol"], "--capacity", "1"];
        Assert.Contains("it would be right with --rounding truncate", ToolRun.Of(verify).Out);
        Assert.Equal(0, ToolRun.Of([.. verify, "--rounding", "truncate"]).Exit);
    }
}
