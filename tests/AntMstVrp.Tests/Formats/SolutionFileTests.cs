namespace AntMstVrp.Tests.Formats;

public class SolutionFileTests
{
    [Theory]
    [InlineData("Route #1: 3 1\nRoute #2: 2\nCost 12.5\n", 12.5)]
    [InlineData("route # 1 :\t3  1 \r\rROUTE #2:\rRoute #3: 2\rcost: 12,5", 12.5)]
    [InlineData("Instance name : a\nRoutes : 2\nSolution\nRoute 1 : 3 1\nRoute 2 : 2\n", null)]
    [InlineData("Route #1: 0 3 1 0\nRoute #2: 0 2 0\nCost 1.25e+01\nTime 3.1\n", 12.5)]
    public void Routes_and_cost_are_read(string text, double? cost)
    {
        SolutionFile file = SolutionFile.Parse(text);
        Assert.Equal("3 1|2", string.Join('|', file.Solution.Routes.Select(route => string.Join(' ', route))));
        Assert.Equal(cost, file.StatedCost);
    }

    [Theory]
    [InlineData("Route #1: 3 x\n", "'x' is not a customer")]
    [InlineData("Route #1: 3 1.5\n", "'1.5' is not a customer")]
    [InlineData("Route #1: 3\n4 5\n", "line 2")]
    [InlineData("Route #1: 3\nCost NaN\n", "not a finite number")]
    [InlineData("Cost 5\n", "not a solution")]
    public void Faults_are_refused(string text, string cause) => Assert.Contains(cause, Assert.Throws<VrpFormatException>(() => SolutionFile.Parse(text)).Message);

    [Fact]
    public void A_route_keeps_its_vehicle_and_an_idle_vehicle_its_line()
    {
        using var text = new StringWriter { NewLine = "\n" };
        SolutionFile.Write(text, new Solution([[3, 1], [2]], [4, 2]), 9);
        Assert.Equal("Route #1:\nRoute #2: 2\nRoute #3:\nRoute #4: 3 1\nCost 9\n", text.ToString());
        Assert.Equal<int>([2, 4], SolutionFile.Parse(text.ToString()).Solution.RouteVehicles);
        Assert.Equal<int>([7], SolutionFile.Parse("Route #7: 1").Solution.RouteVehicles);
    }

    [Fact]
    public void A_plan_with_no_route_reads_back()
    {
        using var text = new StringWriter();
        SolutionFile.Write(text, new Solution([]), 9);
        Assert.Empty(SolutionFile.Parse(text.ToString()).Solution.Routes);
    }

    // The one route is 827.3 long.
    [Theory]
    [InlineData("827.3", true, 1.0)]
    [InlineData("8273", true, 10.0)]
    [InlineData("827301", true, 1000.0)]
    [InlineData("8.273", true, 0.01)]
    [InlineData("827310", true, null)]
    [InlineData("8274", true, null)]
    [InlineData("8", true, null)]
    [InlineData("8273", false, null)]
    public void A_stated_cost_may_be_scaled_beyond_the_plain_problem(string stated, bool hasWindow, double? scale)
    {
        var stop = new Stop { Position = new(413.65, 0), Open = hasWindow ? 1 : 0 };
        Instance instance = Instance.Create([new() { Position = new(0, 0) }], [stop], [new()]);
        SolutionFile file = SolutionFile.Parse($"Route #1: 1\nCost {stated}");
        Assert.Equal(scale, file.ScaleOf(instance, Checker.Check(instance, file.Solution)));
    }

    [Theory]
    [InlineData("524.61", 524.6111, true)]
    [InlineData("524.62", 524.6111, false)]
    [InlineData("524.6100", 524.6111, false)]
    [InlineData("1153", 1154, false)]
    [InlineData("102063181.000000", 102063182, false)]
    [InlineData("4.37324e+06", 4373244, true)]
    public void A_stated_cost_is_held_to_its_own_digits(string stated, double cost, bool agrees) =>
        Assert.Equal(agrees, SolutionFile.Parse($"Route #1: 1\nCost {stated}").States(cost));
}
