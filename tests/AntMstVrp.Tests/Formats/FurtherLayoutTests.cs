using System.Globalization;

namespace AntMstVrp.Tests.Formats;

/// <summary>Shipments, trips, breaks and the like, in researchers' files and in spreadsheets.</summary>
public class FurtherLayoutTests
{
    private const string LiLim = "2 10 1\n0 0 0 0 0 99 0 0 0\n1 3 4 -5 0 99 1 2 0\n2 6 8 5 0 50 1 0 1\n";
    private const string Places = "name,x,y,demand | Depot,0,0,0 | A,1,1,5";

    [Theory]
    [InlineData("li-lim", 68)]
    [InlineData("trips", 12)]
    [InlineData("backhauls", 4)]
    [InlineData("stochastic", 4)]
    public void Published_solutions_are_accepted_at_their_costs(string folder, int count)
    {
        string[][] rows =
        [
            .. File.ReadLines(Repository.Public("extended/catalog.tsv")).Select(line => line.Split('\t'))
                .Where(row => row[7].StartsWith(folder, StringComparison.Ordinal) && File.Exists(SolutionOf(row))),
        ];
        Assert.Equal(count, rows.Length);
        foreach (string[] row in rows)
        {
            Uncertainty uncertainty = row[6].Split("unit ") is [_, string unit]
                ? new() { DemandUnit = Number(unit) }
                : null;
            Instance instance =
                InstanceFile.Read(Repository.Public($"extended/{row[7]}"), new() { Uncertainty = uncertainty });
            Verdict verdict = Checker.Check(instance, SolutionFile.Read(SolutionOf(row)).Solution);
            Assert.Empty(verdict.Faults);
            Assert.Equal(Number(row[4]), verdict.Cost, uncertainty is null ? 1e-3 : 0.05);
        }

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        static string SolutionOf(string[] row) =>
            Path.ChangeExtension(Path.Combine(Repository.Public("extended"), row[7]), "sol");
    }

    [Theory]
    [InlineData("1 2 0\n", "1 0 0\n", "line 4: node 2 is half a shipment")]
    [InlineData("1 0 1\n", "1 0 7\n", "line 3: node 1 is half a shipment")]
    [InlineData("-5", "-4", "line 3: node 1 has load -4, but its pickup has 5")]
    public void A_malformed_shipment_of_Li_and_Lim_is_refused_with_its_line(string old, string replacement,
        string cause) =>
        Assert.Contains(cause,
            Assert.Throws<VrpFormatException>(() => InstanceFile.Parse(LiLim.Replace(old, replacement))).Message);

    [Fact]
    public void LKH_shipments_survive_a_depot_that_is_not_first()
    {
        Instance instance = InstanceFile.Parse("""
            TYPE : PDPTW
            DIMENSION : 3
            CAPACITY : 10
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 3 4
            2 6 8
            3 0 0
            PICKUP_AND_DELIVERY_SECTION
            1 -5 0 99 1 2 0
            2 5 0 50 1 0 1
            3 0 0 99 0 0 0
            DEPOT_SECTION
            3
            -1
            """);
        Assert.Equal((0, 5), (instance.Stops[1].DeliverTo, instance.Stops[0].Deliveries[0]));
    }

    [Theory]
    [InlineData("name,x,y,demand,type,shipment | Depot,0,0,,, | A,1,2,,delivery,s | B,3,4,5,pickup,s")]
    [InlineData("name,x,y,demand,pickup,shipment | Depot,0,0,0,0, | A,1,2,5,0,s | B,3,4,0,5,s")]
    [InlineData("name,x,y,demand,shipment | Depot,0,0,0, | A,1,2,-5,s | B,3,4,5,s")]
    [InlineData("name,x,y,demand,pickup_x,pickup_y | Depot,0,0,0,, | A,1,2,5,3,4")]
    [InlineData("name,lat,lon,demand,pickup_lat,pickup_lon | Depot,0,0,0,, | A,1,2,5,3,4")]
    [InlineData("name,lat,lon,demand,pickup position | Depot,0,0,0, | A,1,2,5,\"3.0, 4.0\"")]
    public void A_shipment_is_two_rows_or_one_with_both_places(string stops)
    {
        IReadOnlyList<Stop> read = PlannerFiles.Read(stops).Instance.Stops;
        Assert.Equal((2, 0, new Point(3, 4)), (read.Count, read[1].DeliverTo, read[1].Position));
        Assert.Equal((5, 5), (read[1].Pickups[0], read[0].Deliveries[0]));
    }

    [Theory]
    [InlineData("B,3,4,5,delivery,t", "line 3: shipment is 's', but no other row has it")]
    [InlineData("B,3,4,5,pickup,s", "line 4: this shipment has two pickups")]
    [InlineData("B,3,4,4,delivery,s", "line 4: customer 2 ('B') is delivered 4, but its shipment picks up 5")]
    [InlineData("B,3,4,5,delivery,s | C,5,6,5,delivery,s", "line 5: shipment is 's', but two rows above have it")]
    public void A_malformed_shipment_is_refused_with_its_row(string rows, string cause) => PlannerFiles.AssertRefused(
        cause, () => PlannerFiles.Read($"name,x,y,demand,type,shipment | Depot,0,0,,, | A,1,2,5,pickup,s | {rows}"));

    [Theory]
    [InlineData("window", "08:00-10:00; 14:00-16:00")]
    [InlineData("window", "\"2pm-4pm, 8am-10am\"")]
    [InlineData("open,close,open 2,close 2", "08:00,10:00,14:00,16:00")]
    public void A_stop_may_have_several_windows(string headings, string cells)
    {
        var read = PlannerFiles.Read($"name,x,y,demand,{headings} | Depot,0,0,0 | A,1,1,5,{cells}",
            new() { Capacity = 9, Speed = 30 });
        Assert.Equal([new(480, 600), new(840, 960)], read.Instance.Stops[0].Windows.ToArray<TimeWindow>());
    }

    [Fact]
    public void A_fleet_gives_each_vehicle_its_working_day()
    {
        const string Fleet =
            "name,count,capacity,speed,cost_per_hour,max_trips,loading_time,break,break_window,break_after,"
            + "latest_start,max_driving_time,skills | Van,1,9,40,30,3,15,45,11:30-13:00,4:30,09:00,8:00,fridge; lift | Bike,1,9,20";
        Instance instance =
            PlannerFiles.Read("name,x,y,demand,skills | Depot,0,0,0, | A,1,1,5,Lift", fleet: Fleet).Instance;
        (VehicleType van, VehicleType bike) = (instance.VehicleTypes[0], instance.VehicleTypes[1]);
        Assert.Equal((40 / 60.0, 1, 0.5), (instance.Speed, van.SpeedFactor, bike.SpeedFactor));
        Assert.Equal((0.5, 3, 15, 540, 480),
            (van.CostPerTime, van.MaxTrips, van.LoadingTime, van.LatestStart, van.MaxDrivingTime));
        Assert.Equal(new DriverBreak { Duration = 45, Earliest = 690, Latest = 780, MaxWorkBefore = 270 }, van.Break);
        Assert.Equal((1, null, true, false), (bike.MaxTrips, bike.Break, instance.Allows(1, 0), instance.Allows(1, 1)));
    }

    [Theory]
    [InlineData("break_window", "11:00-12:00", "line 2: the row says when the break is, but not how long")]
    [InlineData("max_trips", "0", "must be at least 1")]
    [InlineData("shift_start,latest_start", "09:00,08:00", "before its shift starts")]
    [InlineData("speed", "0", "must be above 0")]
    public void A_working_day_that_makes_no_sense_is_refused(string headings, string cells, string cause) =>
        PlannerFiles.AssertRefused(
        cause, () => PlannerFiles.Read(Places, new() { Speed = 30 },
            fleet: $"name,count,capacity,{headings} | Van,1,9,{cells}"));
}
