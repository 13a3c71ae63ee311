namespace AntMstVrp.Tests.Replanning;

public class InitialFileTests
{
    /// <summary>As version 1.0 wrote it.</summary>
    private const string Released = """
        vehicle,order,name,load,distance,customer,demand,leg,x,y
        1,1,Mill,1,1,1,1,1,1,0
        1,2,"Farm, upper",2,2,2,1,1,2,0
        1,3,depot,2,4,0,0,2,0,0
        2,1,'=School,1,3,3,1,3,3,0
        2,2,Café 007,2,4,4,1,1,4,0
        2,3,depot,2,8,0,0,4,0,0
        """;

    [Fact]
    public void The_released_layout_is_matched_by_name_after_rows_have_come_and_gone()
    {
        Instance today = Stops("name,x,y,demand\nYard,0,0,0\nNew,9,9,1\nCAFE\u0301 7,4,0,1\n=School,3,1,2\n\"Farm, upper\",2,0,1");
        Solution plan = InitialFile.Parse(Released, today);

        Assert.Equal("4|3 2", Text(plan));
        var options = new SolveOptions { Initial = plan, Algorithm = Algorithm.Aco, Iterations = 1 };
        Replan replan = Solver.Solve(today, options, null, TestContext.Current.CancellationToken).Replan;
        Assert.Equal(["Mill"], replan.Dropped);
        Assert.Equal([1], replan.Inserted);
    }

    [Theory]
    [InlineData("name,x,y,demand\ndepot,0,0,0\nA,1,0,1\nA,1,0,2\nA,2,0,1\n-B,3,0,1")]
    [InlineData("id,name,lat,lon,demand\n0,Yard,48,11,0\n7,A,48.1,11,1\n007,A,48.2,11,1\n8,,48.3,11,1\n9,B,48.4,11,1")]
    [InlineData("x,y,demand\n0,0,0\n1,0,1\n1,0,1\n2,0,1\n3,0,1")]
    public void What_is_written_is_read_back(string stops)
    {
        using var folder = new TempFolder();
        Instance instance = Stops(stops, out IReadOnlyList<string> ids);
        RoutesFile.Write(folder["plan.csv"], instance, new Solution([[4, 2], [3, 1]]));

        Assert.Equal("4 2|3 1", Text(InitialFile.Read(folder["plan.csv"], instance, ids)));
        Assert.Equal("4 2|3 1", Text(InitialFile.Read(folder["plan.csv"], instance)));
    }

    [Fact]
    public void An_id_outranks_a_name()
    {
        Instance today = Stops("id,name,x,y,demand\nD,depot,0,0,0\nk3,Mill,1,0,1\nk2,Renamed,2,0,1", out IReadOnlyList<string> ids);
        Solution plan = InitialFile.Parse("vehicle,id,name\n1,k1,Mill\n1,k2,Farm\n1,D,depot", today, ids);

        Assert.Equal("2", Text(plan));
        Assert.Equal<string>(["Mill"], plan.GoneStops);
    }

    [Fact]
    public void Namesakes_and_nameless_stops_go_by_position()
    {
        const string Plan = "vehicle,name,customer,x,y\n1,A,1,1,0\n1,A,2,2,0\n2,A,3,3,0";

        Assert.Equal("2|1", Text(InitialFile.Parse(Plan, Stops("name,x,y,demand\ndepot,0,0,0\nA,3,0,1\nA,2,0,1"))));
        Assert.Equal("2|1", Text(InitialFile.Parse(Plan, Stops("x,y,demand\n0,0,0\n3,0,1\n2,0,1"))));
    }

    [Fact]
    public void Two_visits_to_one_shop_are_told_apart_by_their_windows_where_a_workbook_has_no_numbers()
    {
        Instance today = Stops("name,x,y,demand,open,close\ndepot,0,0,0,,\nShop,5,5,1,100,120\nShop,5,5,1,0,20");
        const string Sheet = "Vehicle,Order,Name,Closes,Deliver,X,Y\n1,0,depot,,,0,0\n1,1,Shop,20,1,5,5\n1,2,Shop,120,1,5,5";

        Assert.Equal("2 1", Text(InitialFile.Parse(Sheet, today)));
    }

    [Fact]
    public void An_edited_file_may_be_sorted_anyhow_and_saved_with_semicolons()
    {
        Instance today = Stops("name,x,y,demand\ndepot,0,0,0\nA,1,0,1\nB,2,0,1\nC,3,0,1\nD,4,0,1");

        Assert.Equal("3 2 1|1", Text(InitialFile.Parse("Name;Order;Vehicle\nA;;Ann\nB;1,5;Ann\nA;1;Bo\nC;1;ann\nD;;\nD;;unserved", today)));
    }

    [Fact]
    public void A_route_follows_its_type_when_the_fleet_has_changed()
    {
        Instance today = Instance.Create(
            [new Depot { Position = new Point(0, 0) }],
            [new Stop { Name = "A", Position = new Point(1, 0) }, new Stop { Name = "B", Position = new Point(2, 0) }],
            [new VehicleType { Name = "Van", Count = 2, Capacities = [1] }, new VehicleType { Name = "Lorry", Count = 1, Capacities = [9] }]);

        Assert.Equal<int>([1, 3], InitialFile.Parse("vehicle,vehicle_type,name\n1,Van,A\n2,Lorry,B", today).RouteVehicles);
    }

    [Fact]
    public void A_sol_file_is_read_as_it_is() =>
        Assert.Equal("2 9|1", Text(InitialFile.Parse("Route #1: 2, 9\nRoute #2: 1\nCost 5", Stops("x,y,demand\n0,0,0\n1,0,1\n2,0,1"))));

    [Theory]
    [InlineData("name,x,y,demand\ndepot,0,0,0", "needs a column 'vehicle'")]
    [InlineData("vehicle,load\n1,2", "needs a column 'id', 'name' or 'customer'")]
    [InlineData("vehicle,order,name\n1,first,A", "the order 'first' is not a number")]
    [InlineData("vehicle,order,name\n1,1,", "no id, name or customer")]
    [InlineData("nothing", "not a solution")]
    public void What_is_no_plan_is_refused_with_the_cause(string text, string cause)
    {
        var error = Assert.Throws<VrpFormatException>(() => InitialFile.Parse(text, Stops("x,y,demand\n0,0,0\n1,0,1")));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    private static string Text(Solution solution) => string.Join('|', solution.Routes.Select(route => string.Join(' ', route)));

    private static Instance Stops(string text) => Stops(text, out _);

    private static Instance Stops(string text, out IReadOnlyList<string> ids)
    {
        FileReading reading = null;
        Instance instance = InstanceFile.Parse(text, new ReadOptions { Capacity = 9, OnRead = read => reading = read });
        ids = reading.Ids;
        return instance;
    }
}
