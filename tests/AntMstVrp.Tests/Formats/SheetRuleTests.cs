using static AntMstVrp.Tests.Formats.PlannerFiles;

namespace AntMstVrp.Tests.Formats;

/// <summary>The rules of the routing family, as spreadsheets give them.</summary>
public class SheetRuleTests
{
    internal const string Stops = "name,x,y,weight (kg),volume,pickup weight,open,close,service_time,prize,vehicles | North,0,0,,,,06:00,18:00,,, | "
        + "South,0,9,,,,,,,, | A,30,0,100,1,20,8:30,1 pm,0:10,,Big van | B,0,40,200,2,,540,,15,75,small; big van";

    internal const string Fleet = "type,count,volume,capacity (t),start,end,shift,max_duration,max_distance,max_stops,fixed_cost,cost_per_distance | "
        + "Small,2,3,0.5,North,,07:00-15:00,6h,200,4,40,0.5 | Spare,0,1,1,North,,,,,,, | Big van,1,9,1.1,South,none,,,,,,";

    private static readonly ReadOptions AtThirty = new() { Capacity = 10, Speed = 30 };

    [Fact]
    public void Every_rule_is_read()
    {
        Instance read = Read(Stops, new ReadOptions { Speed = 30 }, Fleet).Instance;
        Instance expected = Instance.Create(
            [new Depot { Position = new(0, 0), Open = 360, Close = 1080 }, new Depot { Position = new(0, 9) }],
            [
                new Stop { Position = new(30, 0), Deliveries = [100, 1], Pickups = [20, 0], Open = 510, Close = 780, ServiceTime = 10, AllowedTypes = [1] },
                new Stop { Position = new(0, 40), Deliveries = [200, 2], Pickups = [0, 0], Open = 540, ServiceTime = 15, Prize = 75, AllowedTypes = [0, 1] },
            ],
            [
                new VehicleType
                {
                    Count = 2, Capacities = [500, 3], ShiftStart = 420, ShiftEnd = 900, MaxDuration = 360, MaxDistance = 200, MaxStops = 4,
                    FixedCost = 40, CostPerDistance = 0.5,
                },
                new VehicleType { Count = 1, Capacities = [1100, 9], Start = 1, End = null },
            ],
            new Travel { Speed = 0.5 });
        Assert.Equivalent(expected.Depots, read.Depots.Select(depot => depot with { Name = null }), strict: true);
        Assert.Equal(Shown(expected.Stops), Shown(read.Stops.Select(stop => stop with { Name = null })));
        Assert.Equal(Shown(expected.VehicleTypes), Shown(read.VehicleTypes.Select(type => type with { Name = null })));
        Assert.Equal(60, read.TravelTime(0, 2));
    }

    [Theory]
    [InlineData("Opening hours", "8am - 5.30 pm", 480, 1050)]
    [InlineData("Horaires", "8h à 17h30", 480, 1050)]
    [InlineData("Von,Bis", "8.00 Uhr,17:30:00", 480, 1050)]
    [InlineData("ready_time,due_time", "2031-03-05 08:00,2031-03-05T17:30", 480, 1050)]
    [InlineData("Open (h),Close (h)", "8,17.5", 480, 1050)]
    [InlineData("open,close", "22:00,00:00", 1320, 1440)]
    public void Times_are_read_as_people_write_them(string headings, string cells, double open, double close)
    {
        Stop stop = Read($"name,x,y,demand,{headings} | Depot,0,0,0 | A,1,1,1,{cells}", AtThirty).Instance.Stops[0];
        Assert.Equal((open, close), (stop.Open, stop.Close));
    }

    [Theory]
    [InlineData("open,close", "22:00,02:00", "26:00")]
    [InlineData("window,notes", "08:00-12:00 and later,", "one span")]
    [InlineData("open,close", "morning,", "neither HH:MM nor a number")]
    [InlineData("open,close", "2031-03-05 08:00,2031-03-06 09:00", "one day")]
    public void A_time_that_cannot_be_kept_is_refused(string headings, string cells, string cause) =>
        AssertRefused(cause, () => Read($"name,x,y,demand,{headings} | Depot,0,0,0,, | A,1,1,1,{cells}", AtThirty));

    [Fact]
    public void Numbers_that_look_like_hours_are_named() =>
        Assert.Contains("8 is taken as minutes", Read("name,x,y,demand,open,close | Depot,0,0,0,, | A,1,1,1,8,17", AtThirty).Warnings);

    [Theory]
    [InlineData("demand,demand2", "capacity,capacity2")]
    [InlineData("demand_weight,demand_volume", "capacity_weight,capacity_volume")]
    [InlineData("demand_kg,demand_m3", "Max weight,Max volume")]
    [InlineData("demand,volume", "capacity,capacity_volume")]
    [InlineData("Demand (frozen),Demand (dry)", "capacity_frozen,capacity_dry")]
    public void Demands_find_their_capacities(string demands, string capacities)
    {
        Instance instance = Read($"name,x,y,{demands} | Depot,0,0,, | A,1,1,50,2", fleet: $"name,count,{capacities} | Van,1,100,3").Instance;
        Assert.Equal<double>([50, 2], instance.Stops[0].Deliveries);
        Assert.Equal<double>([100, 3], instance.VehicleTypes[0].Capacities);
    }

    [Theory]
    [InlineData("name,count,capacity,start | Van,1,9,A", "not a row without demand")]
    [InlineData("name,count,capacity | Van,1,9", "column 'start'")]
    [InlineData("name,count,capacity,start | Van,1.5,9,Depot 1", "whole number")]
    [InlineData("name,count,capacity,start | Lorry,1,9,Depot 1", "the fleet's types are 'Lorry'")]
    public void A_faulty_fleet_is_refused(string fleet, string cause) =>
        AssertRefused(cause, () => Read("name,x,y,demand,vehicles | Depot 1,0,0,0, | Depot 2,5,5,0, | A,1,1,1,Van", fleet: fleet));

    [Fact]
    public void A_column_of_depots_ties_each_stop_to_its_own()
    {
        Instance instance = Read("name,x,y,demand,depot | West,0,0,0, | East,10,0,0, | A,1,0,1,East | B,9,0,1,West").Instance;
        Assert.Equal(36, Solver.Solve(instance, new() { Iterations = 5 }, null, TestContext.Current.CancellationToken).Cost);
    }

    [Fact]
    public void The_options_apply_to_the_researchers_layouts_too()
    {
        Instance instance = Read(Samples.Clean, new ReadOptions { OpenRoutes = true, Speed = 120 }, "name,count,capacity | Van,2,7 | Lorry,1,20").Instance;
        Assert.Equal([(2, 7, null), (1, 20, null)], instance.VehicleTypes.Select(type => (type.Count, type.Capacities[0], type.End)));
        Assert.Equal(5, instance.TravelTime(0, 1));
    }

    private static string Shown<T>(IEnumerable<T> items) => string.Join('\n', items.Select(item => string.Join(' ', typeof(T).GetProperties()
        .Select(property => property.GetValue(item) is System.Collections.IEnumerable list ? string.Join(',', list.Cast<object>()) : $"{property.GetValue(item)}"))));
}
