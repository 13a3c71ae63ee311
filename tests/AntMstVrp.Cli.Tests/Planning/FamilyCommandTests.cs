using System.Text.Json;

namespace AntMstVrp.Cli.Tests.Planning;

/// <summary><c>solve</c> on problems beyond the plain one, with values worked out by hand.</summary>
public sealed class FamilyCommandTests : IDisposable
{
    private const string Line = "id,name,x,y,demand,open,close,service_time,Phone\n0,Depot,0,0,0,08:00,,,\n1,A,30,0,2,,08:30,10,=1\n2,B,60,0,3,10:00,,5,007\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_plan_that_leaves_stops_out_is_verified_only_when_that_is_allowed()
    {
        string[] problem = [folder.Write("few.csv", "name,x,y,demand\nDepot,0,0,0\nA,3,4,1\nB,0,9,7\n"), "--capacity", "5"];
        string plan = folder.Write("few.sol", "Route #1: 1\n");
        JsonElement verdict = ToolRun.Of(["verify", .. problem, plan, "--allow-unserved", "--json"]).Json;
        Assert.Equal((true, 2), (verdict.GetProperty("accepted").GetBoolean(), verdict.GetProperty("unserved")[0].GetInt32()));
        Assert.NotEqual(0, ToolRun.Of(["verify", .. problem, plan]).Exit);
    }

    [Fact]
    public void Vehicles_times_and_unserved_stops_are_in_every_output()
    {
        string stops = Line + "3,Late,0,90,1,,08:10,,\n", fleet = folder.Write("fleet.csv", "name,count,capacity\nBike,1,1\nVan,1,9\n");
        string[] problem = ["--fleet", fleet, "--speed", "60"];
        ToolRun refused = Solve(stops, problem);
        Assert.Equal(1, refused.Exit);
        Assert.Contains("'Late'", refused.Error);

        ToolRun run = Solve(stops, [.. problem, "--allow-unserved"]);
        Assert.Contains("Route #2: A > B\n  Vehicle 2, Van: from Depot at 08:00 to Depot at 11:05", run.Out.ReplaceLineEndings("\n"));
        Assert.Contains("B  arrive 09:10  start 10:00  leave 10:05", run.Out);
        Assert.Contains("Not served: Late", run.Out);

        JsonElement printed = Solve(stops, [.. problem, "--allow-unserved", "--json", "-o", folder["p.csv"], "-o", folder["p.json"]]).Json;
        Assert.Equal(
            [
                "vehicle,order,name,load,distance,customer,demand,leg,x,y,vehicle_type,start_depot,leaves_depot,arrival,start,departure,on_board,id,Phone,planned_vehicle,why_unserved",
                "2,1,A,2,30,1,2,30,30,0,Van,Depot,08:00,08:30,08:30,08:40,3,1,'=1,2,",
                "2,2,B,5,60,2,3,30,60,0,Van,Depot,08:00,09:10,10:00,10:05,0,2,007,2,",
                "2,3,Depot,5,120,0,0,60,0,0,Van,Depot,08:00,11:05,11:05,,0,0,,2,",
                "unserved,,Late,,,3,1,,0,90,,,,,,,,3,,,",
            ],
            File.ReadAllLines(folder["p.csv"]).Select(line => line.Split('"')[0]));
        foreach (JsonElement json in new[] { printed, JsonDocument.Parse(File.ReadAllText(folder["p.json"])).RootElement })
        {
            JsonElement second = json.GetProperty("schedule")[0].GetProperty("stops")[1];
            Assert.Equal((2, 3), (json.GetProperty("routeVehicles")[0].GetInt32(), json.GetProperty("unserved")[0].GetInt32()));
            Assert.Equal(("10:00", "007"), (second.GetProperty("startTime").GetString(), second.GetProperty("details").GetProperty("Phone").GetString()));
            Assert.Equal("close", json.GetProperty("reading").GetProperty("columns").GetProperty("close").GetString());
        }
    }

    [Theory]
    [InlineData("--seed=1", 70)]
    [InlineData("--open", 35)]
    [InlineData("--fewest-vehicles", 80)]
    public void The_aim_follows_the_flags(string flag, double cost)
    {
        ToolRun run = Solve("x,y,demand\n0,0,0\n10,0,6\n-10,0,6\n15,0,4\n15,0,4\n", ["--capacity", "10", "--json", flag]);
        Assert.Equal(cost, run.Json.GetProperty("cost").GetDouble());
    }

    [Fact]
    public void Yesterdays_table_is_a_start_for_today()
    {
        Solve(Line, ["--capacity", "9", "--speed", "60", "-o", folder["old.csv"]]);
        string today = Line.Replace("1,A,30,0,2,,08:30,10,=1", "7,New,10,0,1,,,,");
        JsonElement replan = Solve(today, ["--capacity", "9", "--speed", "60", "--initial", folder["old.csv"], "--json"]).Json.GetProperty("replan");
        Assert.Equal(("A", 1), (replan.GetProperty("dropped")[0].GetString(), replan.GetProperty("inserted")[0].GetInt32()));
    }

    [Fact]
    public void GeoJSON_has_longitude_first_and_is_cut_at_the_antimeridian()
    {
        Solve("name,lat,lon,demand,kind,Phone\nDepot,-17,179.5,0,,\nIsle,-16,180.5,1,</script>,007\n", ["--capacity", "9", "--open", "--columns", "type=", "-o", folder["p.geojson"]]);
        JsonElement features = JsonDocument.Parse(File.ReadAllText(folder["p.geojson"])).RootElement.GetProperty("features");
        Assert.Equal(
            """{"type":"MultiLineString","coordinates":[[[179.5,-17],[180,-16.5]],[[-180,-16.5],[-179.5,-16]]]}""",
            JsonSerializer.Serialize(features[0].GetProperty("geometry")));
        string Property(string name) => features[2].GetProperty("properties").GetProperty(name).GetString();
        Assert.Equal(("stop", "</script>", "007"), (Property("kind"), Property("kind 2"), Property("Phone")));
    }

    private ToolRun Solve(string stops, string[] options) =>
        ToolRun.Of(["solve", folder.Write("stops.csv", stops), "--iterations", "20", "--threads", "1", .. options]);
}
