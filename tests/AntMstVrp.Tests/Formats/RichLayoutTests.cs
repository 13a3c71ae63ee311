using AntMstVrp.Formats;
using AntMstVrp.Problem;
using static AntMstVrp.Tests.Formats.Samples;

namespace AntMstVrp.Tests.Formats;

public class RichLayoutTests
{
    public const string Solomon = "T1\n\nVEHICLE\nNUMBER CAPACITY\n 2 30\n\nCUSTOMER\n"
        + "CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n0 0 0 0 0 200 0\n1 10 7 12 20 50 9\n2 -4 3 20 0 90 5\n";

    public const string Cordeau = "6 2 2 2\n0 30\n80 40\n1 10 7 9 12 1 2 1 2 20 50\n2 -4 3 5 20 1 2 1 2 0 90\n3 0 0 0 0 0 0 0 200\n4 5 5 0 0 0 0 0 300\n";

    public const string Tour = "TYPE: ATSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n"
        + "EDGE_WEIGHT_SECTION\n9999 1 7\n7 9999 2\n3 7 9999\nEOF\n";

    /// <summary>The depots are nodes 2 and 4, and the first and third vehicles are alike.</summary>
    public const string Vrplib = "TYPE: MDVRPTW\nDIMENSION: 4\nVEHICLES: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nVEHICLES_MAX_DURATION: 80\n"
        + "NODE_COORD_SECTION\n1 10 7\n2 0 0\n3 -4 3\n4 5 5\nDEMAND_SECTION\n1 12\n2 0\n3 20\n4 0\n"
        + "TIME_WINDOW_SECTION\n1 20 50\n2 0 200\n3 0 90\n4 0 300\nPRIZE_SECTION\n1 6\n2 0\n3 0\n4 0\n"
        + "CAPACITY_SECTION\n1 30\n2 40\n3 30\nVEHICLES_DEPOT_SECTION\n1 4\n2 2\n3 4\n"
        + "VEHICLES_ALLOWED_CLIENTS_SECTION\n1 1 3\n2 3\n3 3 1\nDEPOT_SECTION\n2\n4\n-1\nEOF\n";

    private static readonly (double X, double Demand, double Open, double Close, double Service)[] TwoStops = [(10, 12, 20, 50, 9), (-4, 20, 0, 90, 5)];

    [Theory]
    [InlineData("T1", "T1")]
    [InlineData("VEHICLE\nNUMBER CAPACITY\n 2 30", "VEHICLE NUMBER 2\nVEHICLE CAPACITY 30")]
    public void Solomon_is_read(string old, string replacement)
    {
        Instance instance = InstanceFile.Parse(Solomon.Edit(old, replacement));
        Assert.Equal(TwoStops, instance.Stops.Select(Facts));
        Assert.Equal(("T1", 2, 30, 200, 12.2), (instance.Name, instance.Vehicles, instance.Capacity, instance.Depots[0].Close, instance.Distance(0, 1)));
    }

    [Fact]
    public void Cordeau_has_its_vehicles_at_each_depot_and_its_depots_move_first()
    {
        Instance instance = InstanceFile.Parse(Cordeau);
        Assert.Equal(TwoStops, instance.Stops.Select(Facts));
        Assert.Equal([(0, 200), (5, 300)], instance.Depots.Select(depot => (depot.Position.Value.X, depot.Close)));
        Assert.Equal([(0, 2, 30, null), (1, 2, 40, 80)], instance.VehicleTypes.Select(type => (type.End, type.Count, type.Capacities[0], type.MaxDuration)));
    }

    [Fact]
    public void Like_vehicles_become_one_type_and_keep_their_numbers()
    {
        Instance instance = InstanceFile.Parse(Vrplib);
        Assert.Equal([(1, 2, 30, 80), (0, 1, 40, 80)], instance.VehicleTypes.Select(type => (type.Start, type.Count, type.Capacities[0], type.MaxDuration)));
        Assert.Equal([(6, "0"), (null, "01")], instance.Stops.Select(stop => (stop.Prize, string.Concat(stop.AllowedTypes.Value))));
        Assert.Equal<int>([1, 3], Solution.OfTypes(instance, [(0, [2]), (0, [3])]).RouteVehicles);
        Assert.True(Checker.Check(instance, SolutionFile.Parse("Route #3: 2\nRoute #2: 3").Solution).IsFeasible);
        Assert.False(Checker.Check(instance, SolutionFile.Parse("Route #2: 2\nRoute #3: 3").Solution).IsFeasible);
    }

    [Fact]
    public void Matrices_follow_depots_that_are_not_first()
    {
        string Matrix(int offset) => string.Concat(Enumerable.Range(0, 16).Select(entry => $"{offset + 10 * (entry / 4 + 1) + entry % 4 + 1}\n"));
        Instance instance = InstanceFile.Parse(
            Vrplib.Edit("EUC_2D", "EXPLICIT").Edit("EOF", $"EDGE_WEIGHT_SECTION\n{Matrix(0)}TRAVEL_TIME_SECTION\n{Matrix(100)}"));
        int[] ids = [2, 4, 1, 3];
        foreach ((int from, int to) in Enumerable.Range(0, 16).Select(entry => Math.DivRem(entry, 4)).Where(pair => pair.Quotient != pair.Remainder))
            Assert.Equal((10 * ids[from] + ids[to], 100 + 10 * ids[from] + ids[to]), (instance.Distance(from, to), instance.TravelTime(from, to)));
    }

    [Fact]
    public void A_tour_is_a_plain_instance_with_one_vehicle()
    {
        Instance instance = InstanceFile.Parse(Tour, new ReadOptions { OnWarning = Assert.Fail });
        Assert.Equal((true, 1, 6), (instance.IsPlain, instance.Vehicles, Checker.Check(instance, new Solution([[1, 2]])).Cost));
    }

    [Fact]
    public void LKH_gives_each_pickup_before_its_delivery()
    {
        Instance instance = InstanceFile.Parse("TYPE: VRPSPD\nCAPACITY: 9\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n"
            + "PICKUP_AND_DELIVERY_SECTION\n1 0 0 99 0 0 0\n2 0 5 50 2 7 3\nDEPOT_SECTION\n1\n-1\n");
        Assert.Equal(((3, 3, 5, 50, 2), 7), (Facts(instance.Stops[0]), instance.Stops[0].Pickups[0]));
    }

    [Fact]
    public void Options_replace_the_values_of_every_stop_and_type()
    {
        Instance instance = InstanceFile.Parse(Cordeau, new ReadOptions { MaxDuration = 70, ServiceTime = 1 });
        Assert.Equal((70, 1), (instance.MaxDuration, instance.ServiceTime));
        AssertRefused(Cordeau, "mixed fleet", new ReadOptions { Capacity = 50 });
        AssertRefused(Cordeau, "give each type its count", new ReadOptions { Vehicles = 3 });
    }

    [Theory]
    [InlineData(Solomon, "1 10 7 12 20 50", "1 10 7 12 60 50", 10, "opens at 60, after it closes at 50")]
    [InlineData(Solomon, "2 -4", "3 -4", 11, "expected customer 2")]
    [InlineData(Solomon, " 2 30", " 2", 8, "expected 2 numbers")]
    [InlineData(Cordeau, "4 5 5 0 0 0 0 0 300\n", "", 6, "there are 3 rows")]
    [InlineData(Cordeau, "20 1 2 1 2 0 90", "20 1 2 1 2 0", 5, "expected 11 numbers")]
    [InlineData(Cordeau, "6 2 2 2", "5 2 2 2", 1, "periodic visits")]
    [InlineData(Vrplib, "2 2\n3 4\n", "2 1\n3 4\n", 30, "vehicle 2 a node that is not in DEPOT_SECTION")]
    [InlineData(Vrplib, "VEHICLES: 3", "VEHICLES: 2000000000", 26, "vehicle 4 is missing from CAPACITY_SECTION")]
    [InlineData(Vrplib, "TIME_WINDOW_SECTION\n1 20 50\n2 0 200\n3 0 90\n4 0 300\n", "", 1, "no TIME_WINDOW_SECTION")]
    [InlineData(Vrplib, "3 3 1\n", "3 3 5\n", 37, "there is no node 5")]
    [InlineData(Vrplib, "EOF", "RELEASE_TIME_SECTION\n1 0", 42, "missing from RELEASE_TIME_SECTION")]
    public void Faults_are_refused_with_their_line(string text, string old, string replacement, int line, string cause) =>
        Assert.Equal(line, AssertRefused(text.Edit(old, replacement), cause).Line);

    [Fact]
    public void Every_published_solution_is_accepted_at_the_catalogues_cost()
    {
        string[] solutions = Directory.GetFiles(Repository.Public("rich"), "*.sol", SearchOption.AllDirectories);
        Assert.NotEmpty(solutions);
        Assert.Each(solutions, path =>
        {
            string file = Path.ChangeExtension(path, File.Exists(Path.ChangeExtension(path, "vrp")) ? "vrp" : "txt");
            Instance instance = InstanceFile.Read(file, new ReadOptions { OnWarning = Assert.Fail });
            SolutionFile published = SolutionFile.Read(path);
            Verdict verdict = Checker.Check(instance, published.Solution);
            Assert.Empty(verdict.Faults);
            Assert.NotNull(published.ScaleOf(instance, verdict));
            // The tours are not in the catalogue.
            double expected = instance.IsPlain ? published.StatedCost.Value : Assert.Single(KnownInstances.WithData(instance)).BestKnown;
            Assert.Equal(expected, verdict.Cost, 0.005);
        });
    }

    [Fact]
    public void The_files_without_solutions_are_read()
    {
        Assert.Each(Directory.GetFiles(Repository.Public("rich/cordeau")), path =>
            Assert.Equal(Path.GetFileNameWithoutExtension(path), Assert.Single(KnownInstances.WithData(InstanceFile.Read(path))).ShortName));
        Instance roads = InstanceFile.Read(Assert.Single(Directory.GetFiles(Repository.Public("rich/other"))));
        Assert.Equal((Features.TimeWindows | Features.ServiceTimes, 1908, 1994), (roads.Features, roads.TravelTime(0, 1), roads.TravelTime(1, 0)));
    }

    private static (double, double, double, double, double) Facts(Stop stop) =>
        (stop.Position.Value.X, stop.Deliveries[0], stop.Open, stop.Close, stop.ServiceTime);
}
