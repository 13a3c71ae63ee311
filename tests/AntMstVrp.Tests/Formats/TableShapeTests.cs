using static AntMstVrp.Tests.Formats.PlannerFiles;

namespace AntMstVrp.Tests.Formats;

/// <summary>One problem, in the shapes that people keep it in.</summary>
public sealed class TableShapeTests : IDisposable
{
    private const string NoDepot = "id,name,x,y,demand | 1,A,3,4,2 | 2,B,6,8,5";
    private const string Places = "id,name,x,y | 0,Depot,0,0 | 1,A,3,4 | 2,B,6,8";

    private static readonly ReadOptions AtThirty = new() { Capacity = 10, Speed = 30 };

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("name,x,y | Depot,0,0")]
    [InlineData("Depot ID;X;Y;City | 1;0;0;Ulm")]
    [InlineData("x y name | 0 0 Depot")]
    public void The_depot_may_have_a_table_of_its_own(string depots) =>
        AssertSameStops(Read(NoDepot, AtThirty with { DepotsPath = Saved(depots) }));

    [Fact]
    public void The_depot_may_be_a_position() => AssertSameStops(Read(NoDepot, AtThirty with { Depots = ["0, 0"] }));

    [Fact]
    public void A_depot_in_both_tables_is_one_depot_and_keeps_its_hours()
    {
        var options = AtThirty with { DepotsPath = Saved("name,x,y,opening hours | Yard,0,0,07:00-15:00") };
        PlannerFiles read = Read("name,x,y,demand | A,3,4,2 | Base,0,0, | B,6,8,5", options);
        AssertSameStops(read);
        Assert.Equal((420, 900), (read.Instance.Depots[0].Open, read.Instance.Depots[0].Close));
    }

    [Fact]
    public void Depots_that_are_numbered_apart_keep_their_vehicles_and_their_stops()
    {
        var options = new ReadOptions { DepotsPath = Saved("depot_id,x,y | 1,0,0 | 2,9,9") };
        const string Fleet = "vehicle_id,capacity,depot_id | V1,9,2 | V2,9,1";
        Instance instance = Read("id,x,y,demand,depot_id | 1,3,4,2,1 | 2,6,8,5,2", options, Fleet).Instance;
        Assert.Equal([1, 0], instance.VehicleTypes.Select(type => type.Start));
        Assert.Equal([1, 0], instance.Stops.Select(stop => stop.AllowedTypes.Value.Single()));
    }

    [Fact]
    public void A_vehicle_may_start_at_its_own_position() =>
        AssertSameStops(Read(NoDepot, fleet: "vehicle_id,capacity,start_x,start_y | V1,9,0,0 | V2,9,0,0"));

    [Theory]
    [InlineData("id,demand | 2,5 | 1,2")]
    [InlineData("Customer;Weight | a;2 kg | B;0,005 t")]
    [InlineData("order_id,customer_id,qty,product | 1,2,4,x | 2,1,2,y | 0,2,1,z | ,Total,7,")]
    public void The_loads_may_be_in_a_second_table(string loads) =>
        AssertSameStops(Read(Places, AtThirty with { LoadsPath = Saved(loads) }));

    [Fact]
    public void A_stop_with_no_order_is_left_out_and_named()
    {
        PlannerFiles read = Read($"{Places} | 3,C,1,1", AtThirty with { LoadsPath = Saved("id,demand | 1,2 | 2,5") });
        AssertSameStops(read);
        Assert.Contains("no load for 'C'", read.Warnings);
    }

    [Theory]
    [InlineData("id,demand | 1,2 | 7,5", "line 3: id is '7', but no stop")]
    [InlineData("id,demand,close | 1,2,09:00 | 1,5,10:00", "line 3: close is '10:00', but '09:00' in another row")]
    [InlineData("sku,demand | x,2", "no column has the ids or names")]
    public void Loads_that_do_not_fit_the_stops_are_refused(string loads, string cause) =>
        AssertRefused(cause, () => Read(Places, AtThirty with { LoadsPath = Saved(loads) }));

    [Theory]
    [InlineData("Name,Position,,Load | ,X,Y,kg | Depot,0,0, | A,3,4,2 | B,6,8,5")]
    [InlineData("Customer,,,Delivery | Name,X,Y,Weight | Depot,0,0, | A,3,4,2 | B,6,8,5")]
    [InlineData("Name,X,Y,Weight | text,km,km,[kg] | Depot,0,0, | A,3,4,2 | B,6,8,5")]
    [InlineData("name,x,y,demand | Depot,0,0, | A,3,4,2 | name,x,y,demand | B,6,8,5")]
    [InlineData("name,x,y,demand | Depot,0,0, | North,,, | A,3,4,2 | North total,,,2 | B,6,8,5 | ,,,5 | Grand total,,,7")]
    public void Headers_of_two_rows_and_subtotals_change_nothing(string stops) => AssertSameStops(Read(stops));

    [Fact]
    public void A_stop_called_Total_that_lacks_its_place_is_no_subtotal() =>
        AssertRefused("x is missing", () => Read("name,x,y,demand | Depot,0,0, | A,3,4,2 | Total Garage,,,4 | B,6,8,5"));

    [Fact]
    public void A_group_gives_its_meaning_to_the_headings_below_it()
    {
        const string Fleet = ",,Capacity,Shift,,Max,,Cost, | Type,Count,kg,Start,End,km,hours,per day,per km | "
            + "Van,2,900,07:00,16:00,200,8,50,0.4";
        FileReading reading =
            Read("name,lat,lon,kg | Depot,50,8, | A,50.1,8,3", new ReadOptions { Speed = 30 }, Fleet).Reading;
        Assert.Equal(["2 × Van: 900 kg, 07:00–16:00, at most 8 h, at most 200 km, costs 50 if used, 0.4 per km"],
            reading.Fleet);
    }

    [Theory]
    [InlineData("Depot | 5,A | 7,3,B | 9,8,2,C")]
    [InlineData("Road distances | Depot;5;7;9 | ;A;3;8 | ;;B;2 | ;;;C")]
    [InlineData("km,Depot,A,B | A,5 | B,7,3 | C,9,8,2")]
    [InlineData(",A,B,C | Depot,5,7,9 | A,,3,8 | B,,,2")]
    [InlineData(",Depot,A,B,C | Depot,0,5,7,9 | A,5,0,3,8 | B,7,3,0,2 | C,9,8,2,0")]
    [InlineData("Depot,A,B,C | 0,5,7,9 | 5,0,3,8 | 7,3,0,2 | 9,8,2,0")]
    [InlineData("Depot,0 | A,5,0 | B,7,3,0 | C,9,8,2,0")]
    [InlineData("from,to,km | Depot,A,5 | Depot,B,7 | Depot,C,9 | A,B,3 | A,C,8 | B,C,2")]
    public void A_matrix_is_read_alone_as_it_is_with_its_stops(string matrix)
    {
        double[] expected = [0, 5, 7, 9, 5, 0, 3, 8, 7, 3, 0, 2, 9, 8, 2, 0];
        Instance alone = Read(matrix, new ReadOptions()).Instance;
        Assert.Equal<string>(["Depot", "A", "B", "C"], alone.NodeNames);
        Assert.Equal(expected, alone.Matrix);
        Assert.Equal(expected, Read("name,demand | Depot,0 | A,1 | B,1 | C,1", matrix: matrix).Instance.Matrix);
    }

    [Theory]
    [InlineData("vehicle_id,capacity | V1,4 | V2,4", "V1:1 V2:1")]
    [InlineData("Type,Registration,capacity | Van,AB 1,4 | Van,AB 2,4", "Van (AB 1):1 Van (AB 2):1")]
    [InlineData("Driver,capacity | Ann,4 | Bo,4", "Ann:1 Bo:1")]
    [InlineData("Vehicle,capacity | Van 1,4 | Van 2,4", "Van 1:1 Van 2:1")]
    [InlineData("Van,capacity | 101,4 | 117,4", "101:1 117:1")]
    [InlineData("Number,capacity | 101,4 | 117,4", "101:1 117:1")]
    [InlineData("Vehicle,capacity | Van,4 | Lorry,8", "Van: Lorry:")]
    [InlineData("type_id,capacity | 1,4 | 2,8", "1: 2:")]
    [InlineData("name,number,capacity | Van,1,4 | Lorry,2,8", "Van:1 Lorry:2")]
    [InlineData("name,Number of vehicles,capacity | Van,101,4 | Lorry,102,8", "Van:101 Lorry:102")]
    [InlineData("id,capacity,Available | V1,4,no | V2,4,yes", "V2:1")]
    public void A_row_is_one_vehicle_or_a_type(string fleet, string expected)
    {
        Instance instance = Read("name,x,y,demand | Depot,0,0, | A,3,4,2", fleet: fleet).Instance;
        Assert.Equal(expected, string.Join(' ', instance.VehicleTypes.Select(type => $"{type.Name}:{type.Count}")));
    }

    [Fact]
    public void A_stop_may_ask_for_a_type_a_driver_or_a_registration()
    {
        const string Fleet = "id,type,driver,plate,capacity | 1,Van,Ann,AB 1,9 | 2,Van,Bo,AB 2,9 | 3,Lorry,Cy,AB 3,9";
        Instance instance = Read("name,x,y,demand,vehicles | Depot,0,0,, | A,1,1,1,Van | B,2,2,1,Cy | C,3,3,1,ab 2",
            fleet: Fleet).Instance;
        Assert.Equal(["0 1", "2", "1"], instance.Stops.Select(stop => string.Join(' ', stop.AllowedTypes.Value)));
        Assert.Equal(("Bo", "AB 2"), (instance.VehicleTypes[1].Driver, instance.VehicleTypes[1].Registration));
    }

    [Fact]
    public void A_yes_under_equipment_is_that_skill_and_no_other()
    {
        const string Fleet = "name,count,capacity,Tail lift,Fridge | Van,1,9,yes,no | Reefer,1,9,no,yes";
        Instance instance =
            Read("name,x,y,demand,Fridge,Tail lift | Depot,0,0,,, | A,1,1,1,x, | B,2,2,1,0,1", fleet: Fleet).Instance;
        Assert.Equal([false, true, true, false],
            [instance.Allows(1, 0), instance.Allows(1, 1), instance.Allows(2, 0), instance.Allows(2, 1)]);
    }

    [Theory]
    [InlineData("open,close", "0830,1700", 510, 1020)]
    [InlineData("open,close", "8.30,17.15", 510, 1035)]
    [InlineData("open,close", "8.5,17.25", 510, 1035)]
    [InlineData("open,close", "510,1020", 510, 1020)]
    [InlineData("open,close", "9:00,5:00", 540, 1020)]
    [InlineData("open,close", "2031-03-05T08:30:00+01:00,2031-03-05T17:00:00+01:00", 510, 1020)]
    [InlineData("open (s),close (s)", "1803976200,1804006800", 510, 1020)]
    [InlineData("Start,Stop", "08:30,17:00", 510, 1020)]
    [InlineData("window", "1-3 pm", 780, 900)]
    [InlineData("window", "\"[510, 1020]\"", 510, 1020)]
    [InlineData("window", "2031-03-05 08:30 - 2031-03-05 17:00", 510, 1020)]
    [InlineData("window", "before 17:00", 0, 1020)]
    [InlineData("Hora inicio,Hora fin", "510,1020", 510, 1020)]
    public void A_time_of_day_is_what_its_writer_meant(string headings, string cells, double open, double close)
    {
        Stop stop = Read($"name,lat,lon,demand,{headings} | Depot,50,8,0 | A,50.1,8,1,{cells}", AtThirty)
            .Instance.Stops[0];
        Assert.Equal((open, close), (stop.Open, stop.Close));
    }

    [Theory]
    [InlineData("Closed until", "13:00", "'Closed until' looks like")]
    [InlineData("is_pickup", "1", "'is_pickup' looks like")]
    [InlineData("最早,最晚", "60,120", "'最早', '最晚' look like")]
    public void A_rule_that_resembles_a_role_does_not_get_it(string headings, string cells, string cause) =>
        AssertRefused(cause, () => Read($"name,x,y,demand,{headings} | Depot,0,0,0 | A,1,1,1,{cells}", AtThirty));

    [Fact]
    public void A_cell_cannot_charge_for_something_else_than_its_column() => AssertRefused("'Cost per h'", () =>
        Read("name,x,y,demand | Depot,0,0,0 | A,1,1,1", fleet: "name,count,capacity,Rate | Van,1,9,40 €/h"));

    [Fact]
    public void Times_in_two_zones_are_refused() => AssertRefused("write all in one zone", () =>
        Read("name,x,y,demand,open,close | Depot,0,0,0 | A,1,1,1,2031-03-05T08:00Z,2031-03-05T17:00+01:00", AtThirty));

    [Theory]
    [InlineData("shift_start", "540:00", "a start at 540:00")]
    [InlineData("shift_start", "3600", "minutes after midnight, 60:00")]
    [InlineData("max_duration", "8", "read as 8 min")]
    [InlineData("range", "170000", "read as 170000 km")]
    public void What_is_possible_but_absurd_gets_a_warning(string heading, string cell, string warning)
    {
        string fleet = $"name,count,capacity,{heading} | Van,1,9,{cell}";
        Assert.Contains(warning,
            Read("name,lat,lon,demand | Depot,50,8, | A,50.1,8,3", new ReadOptions { Speed = 30 }, fleet).Warnings);
    }

    private static void AssertSameStops(PlannerFiles read)
    {
        Assert.Equal<Point>([new(0, 0), new(3, 4), new(6, 8)], read.Instance.Coordinates);
        Assert.Equal<double>([0, 2, 5], read.Instance.Demands);
        Assert.Single(read.Instance.Depots);
    }

    private string Saved(string text) => folder.Write("other.csv", text.Replace(" | ", "\n"));
}
