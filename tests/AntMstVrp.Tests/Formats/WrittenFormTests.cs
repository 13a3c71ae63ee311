using AntMstVrp.Formats;

namespace AntMstVrp.Tests.Formats;

/// <summary>Forms that read back here in either spelling, but of which vrplib and PyVRP understand only one.</summary>
public sealed class WrittenFormTests
{
    private static readonly Point[] Points = [new(0, 0), new(1, 2)];

    [Fact]
    public void Unrounded_distances_are_not_called_exact_2d()
    {
        string[] lines = LinesOf(Instance.FromCoordinates(Points, [0, 1], 5));
        Assert.Contains("EDGE_WEIGHT_TYPE : EUC_2D", lines);
        Assert.Contains("ROUNDING : EXACT", lines);
    }

    [Fact]
    public void A_duration_limit_stands_under_pyvrps_name_too_and_two_that_differ_are_refused()
    {
        string[] lines = LinesOf(Instance.FromCoordinates(Points, [0, 1], 5, new() { MaxDuration = 30 }));
        Assert.Contains("DISTANCE : 30", lines);
        Assert.Contains("VEHICLES_MAX_DURATION : 30", lines);
        string text = string.Join('\n', lines);
        Assert.Equal(30, InstanceFile.Parse(text).MaxDuration);
        Assert.Throws<VrpFormatException>(() => InstanceFile.Parse(text.Replace("DISTANCE : 30", "DISTANCE : 31")));
    }

    [Fact]
    public void Several_capacities_are_a_section()
    {
        string[] lines = LinesOf(Instance.Create(
            [new Depot { Position = Points[0] }],
            [new Stop { Position = Points[1], Deliveries = [1, 2] }],
            [new VehicleType { Capacities = [5, 7], Count = 2 }]));
        Assert.DoesNotContain("CAPACITY : 5 7", lines);
        Assert.Equal(["1 5 7", "2 5 7"], lines.SkipWhile(line => line != "CAPACITY_SECTION").Skip(1).Take(2));
    }

    private static string[] LinesOf(Instance instance)
    {
        using var text = new StringWriter { NewLine = "\n" };
        TsplibWriter.Write(text, instance);
        return text.ToString().Split('\n');
    }
}
