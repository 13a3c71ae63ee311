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
