using System.Text.Json;

namespace AntMstVrp.Cli.Tests.Planning;

public class WorkingDayTests
{
    private const string EveryRuleOnTime =
        "--breaks --several-windows --skills --vehicle-types 3 --speeds --cost-per-time --latest-start --max-driving-time";

    [Theory]
    [InlineData(200, EveryRuleOnTime)]
    [InlineData(200, $"{EveryRuleOnTime} --trips --releases --shipments --depots 2")]
    [InlineData(200, "--backhauls-last --trips --prizes")]
    [InlineData(200, "--stochastic normal --demand-cv 0.2 --reliability 0.9")]
    [InlineData(1600, "--trips --shipments --depots 2")]
    public void A_planted_day_is_solved(int stops, string rules)
    {
        using var folder = new TempFolder();
        Assert.Equal(0,
            ToolRun.Of(["generate", "--customers", $"{stops}", "-o", folder["day.vrp"], .. rules.Split(' ')]).Exit);
        Assert.Equal(0, ToolRun.Of("solve", folder["day.vrp"], "--iterations", "100", "--threads", "1", "-o",
            folder["day.sol"]).Exit);
        Assert.Contains("accepted: feasible", ToolRun.Of("verify", folder["day.vrp"], folder["day.sol"]).Out);
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void The_example_day_has_a_break_a_reload_and_a_shipment_in_every_output(string plan)
    {
        using var folder = new TempFolder();
        string stops = Repository.PathOf("data/example/day.csv");
        string[] fleet = ["--fleet", Repository.PathOf("data/example/day-van.csv"), "--speed", "30", "--json"];
        JsonElement solved = ToolRun.Of(
            ["solve", stops, .. fleet, "--iterations", "100", "-o", folder[plan], "--plot", folder["plan.html"]]).Json;
        JsonElement day = solved.GetProperty("schedule")[0];
        Assert.Equal([1, 2, 5, 0, 3, 6, 4],
            solved.GetProperty("routes")[0].EnumerateArray().Select(node => node.GetInt32()));
        Assert.Equal("11:30", day.GetProperty("break").GetProperty("startTime").GetString());
        Assert.Equal("10:30", day.GetProperty("stops")[3].GetProperty("startTime").GetString());
        string page = File.ReadAllText(folder["plan.html"]);
        Assert.All(["11:30–12:00", ">Load<", "for Theatre"], text => Assert.Contains(text, page));

        JsonElement verified = ToolRun.Of(["verify", stops, folder[plan], .. fleet]).Json;
        Assert.True(verified.GetProperty("accepted").GetBoolean());
        Assert.Equal(solved.GetProperty("cost").GetDouble(), verified.GetProperty("cost").GetDouble(), 1e-6);
    }

    [Fact]
    public void A_published_optimum_that_was_rounded_up_is_no_fault()
    {
        using var folder = new TempFolder();
        var run = ToolRun.Of("compare", "--instances", "stochastic/A-n32-k5", "--algorithms", "tuned", "--runs", "1",
            "--iterations", "200", "--data-dir", Repository.Public("extended/stochastic"), "--output", folder["study"]);
        Assert.Equal(0, run.Exit);
        string report = File.ReadAllText(Path.Combine(folder["study"], "comparison.md"));
        Assert.Contains("853.6", report);
        Assert.DoesNotContain("below the proven optimum", report);
    }
}
