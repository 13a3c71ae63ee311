using AntMstVrp.Formats;
using static AntMstVrp.Tests.Formats.Samples;

namespace AntMstVrp.Tests.Formats;

/// <summary>What PyVRP and LKH-3 leave out of a file, or name otherwise.</summary>
public class DialectTests
{
    private const string TwoDepots = "DIMENSION : 4\nVEHICLES : 4\nCAPACITY : 5\nEDGE_WEIGHT_TYPE : EUC_2D\n"
        + "NODE_COORD_SECTION\n1 0 0\n2 100 0\n3 10 0\n4 90 0\nDEMAND_SECTION\n1 0\n2 0\n3 1\n4 1\n"
        + "VEHICLES_DEPOT_SECTION\n1 1\n2 1\n3 2\n4 2\nDEPOT_SECTION\n1\n2\nEOF\n";

    [Fact]
    public void With_no_capacity_a_vehicle_carries_anything()
    {
        List<string> warnings = [];
        Instance instance =
            InstanceFile.Parse(Clean.Edit("CAPACITY : 9\n", ""), new ReadOptions { OnWarning = warnings.Add });
        Assert.True(Checker.Check(instance, new Solution([[1, 2, 3, 4, 5]])).IsFeasible);
        Assert.Contains("no CAPACITY", Assert.Single(warnings));
    }

    [Fact]
    public void Backhauls_under_a_plain_type_are_pickups_in_any_order()
    {
        string text = Clean.Edit("DEPOT_SECTION", "BACKHAUL_SECTION\n1 0\n2 2\n3 0\n4 0\n5 0\n6 0\nDEPOT_SECTION");
        Instance instance = InstanceFile.Parse(text);
        Assert.Equal(2, instance.Stops[0].Pickups[0]);
        Assert.True(Checker.Check(instance, new Solution([[1, 2], [3, 4], [5]])).IsFeasible);
    }

    [Fact]
    public void A_capacity_with_no_demands_is_a_file_cut_short() =>
        AssertRefused(Clean[..Clean.IndexOf("DEMAND_SECTION", StringComparison.Ordinal)], "no DEMAND_SECTION");

    [Fact]
    public void Vehicles_with_no_depot_of_their_own_are_at_the_first()
    {
        List<string> warnings = [];
        string text = TwoDepots.Edit("VEHICLES_DEPOT_SECTION\n1 1\n2 1\n3 2\n4 2\n", "");
        VehicleType type =
            Assert.Single(InstanceFile.Parse(text, new ReadOptions { OnWarning = warnings.Add }).VehicleTypes);
        Assert.Equal((0, 4), (type.Start, type.Count));
        Assert.Contains("starts at the first", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("0 1", 40)]
    [InlineData("0 0", 200)]
    [InlineData("1 0", 360)]
    public void A_line_of_vehicle_types_puts_each_route_on_its_own(string types, double cost)
    {
        Instance instance = InstanceFile.Parse(TwoDepots);
        var file = new TextFile("plan", $"Route #1: 2\nRoute #2: 3\nVehicle types: {types}\n", new ReadOptions());
        Assert.Equal(cost, Checker.Check(instance, SolutionReader.Read(file).On(instance, file)).Cost);
    }
}
