using AntMstVrp.Problem;

namespace AntMstVrp.Tests.Solving;

public class RichSolverTests
{
    private static readonly SolveOptions Quick = new() { Iterations = 50, Threads = 1 };
    private static readonly Depot[] Yard = [new() { Position = new(0, 0) }];
    private static readonly Point[] Line = [new(0, 0), new(10, 0), new(20, 0), new(-10, 0)];

    public static TheoryData<string, Rule, int[], string> Unsolvable { get; } = new()
    {
        { "heavy", Rule.Capacity, [1], "customer 1 ('Mill') fits no vehicle: with vehicle type 'van' it has demand 12, above the capacity 5; with vehicle type 'truck'" },
        { "early", Rule.TimeWindow, [1], "customer 1 ('Mill') closes at 8, but cannot be reached before 10" },
        { "late", Rule.Shift, [1], "customer 1 ('Mill') keeps its vehicle out until 105, but the shift ends at 100" },
        { "total", Rule.Capacity, [], "the stops need room for a total demand of 8, but the one vehicle has 5" },
        { "clash", Rule.TimeWindow, [1, 2], "no two of customer 1 ('Mill'), customer 2 can share a vehicle, because of their time windows" },
        { "narrow", Rule.Capacity, [1, 2], "only vehicle type 'van' can serve customer 1 ('Mill'), customer 2, which need room" },
    };

    [Fact]
    public void A_schedule_has_the_times_and_loads_worked_out_by_hand()
    {
        Stop first = At(10) with { Deliveries = [0.1], Pickups = [0.7], Open = 30, Close = 40, ServiceTime = 5 };
        Stop second = At(20) with { Deliveries = [0.2], Open = 70, ServiceTime = 2 };
        SolveResult result = Solve(Instance.Create(Yard, [first, second], [new() { FixedCost = 100, CostPerDistance = 2 }], new() { Speed = 2 }));
        ScheduledRoute day = Assert.Single(result.Schedule.Routes);
        Assert.Equal((180, 180, 1, 35, 82, 47, 0.3), (result.Cost, day.Cost, day.Vehicle, day.Departure, day.End, day.Duration, day.StartLoad[0]));
        Assert.Equal([(1, 40, 40, 45, 0.9), (2, 50, 70, 72, 0.7)], day.Visits.Select(visit => (visit.Node, visit.Arrival, visit.Start, visit.Departure, visit.Load[0])));
        Assert.Equal((null, 0), (result.Advice, result.Obstacles.Count));
    }

    [Theory]
    [MemberData(nameof(Unsolvable))]
    public void Without_a_plan_the_stops_and_the_rule_are_named_and_the_rest_can_still_be_served(string kind, Rule rule, int[] stops, string words)
    {
        Stop mill = At(10) with { Name = "Mill", Deliveries = [4] }, other = At(-10) with { Deliveries = [4] };
        VehicleType van = new() { Name = "van", Count = 1, Capacities = [5] }, truck = new() { Name = "truck", Count = 1, Capacities = [10] };
        Instance instance = kind switch
        {
            "heavy" => Instance.Create(Yard, [mill with { Deliveries = [12] }, other], [van, truck]),
            "early" => Instance.Create(Yard, [mill with { Close = 8 }, other], [truck]),
            "late" => Instance.Create(Yard, [mill with { Open = 95 }, other], [truck with { ShiftEnd = 100 }]),
            "total" => Instance.Create(Yard, [mill, other], [van]),
            "clash" => Instance.Create(Yard, [mill with { Close = 15 }, other with { Close = 15 }], [truck]),
            _ => Instance.Create(Yard, [mill with { AllowedTypes = [0] }, other with { AllowedTypes = [0] }], [van, truck]),
        };
        SolveResult none = Solve(instance);
        Obstacle obstacle = Assert.Single(none.Obstacles);
        Assert.Equal((false, rule), (none.IsFeasible, obstacle.Rule));
        Assert.Equal(stops, obstacle.Stops);
        Assert.StartsWith(words, obstacle.Message);
        Assert.Matches("^no plan can serve every stop; try .*--allow-unserved", none.Advice);

        SolveResult most = Solve(instance, Quick with { AllowUnserved = true });
        Assert.Equal((20, 1, obstacle.Message), (most.Cost, most.Unserved.Count, Assert.Single(most.Obstacles).Message));
    }

    [Fact]
    public void Where_no_reason_can_be_shown_the_advice_does_not_claim_one()
    {
        // Even demands cannot fill an odd capacity.
        double[] demands = [0, 6, .. Enumerable.Repeat(2.0, 30)];
        Instance instance = Instance.FromCoordinates(demands.Select((_, x) => new Point(x, 0)), demands, 33, new() { Vehicles = 2 });
        SolveResult result = Solve(instance);
        Assert.Empty(result.Obstacles);
        Assert.Matches("may still exist, but the demand fills 100% of the fleet; try .*one more vehicle", result.Advice);
    }

    [Fact]
    public void A_plain_instance_with_no_solution_is_refused_unless_asked_for()
    {
        Assert.Throws<ArgumentException>(() => Instance.FromCoordinates(Line, [0, 9, 1, 1], 5));
        Instance instance = Instance.FromCoordinates(Line, [0, 9, 1, 1], 5, new() { AllowUnserved = true, MaxDuration = 30 });
        Assert.Equal(StopReason.Unsolvable, Solve(instance, Quick with { Algorithm = Algorithm.AcoMst }).StopReason);
        Assert.Equal([1, 2], Solve(instance, Quick with { AllowUnserved = true }).Unserved);
    }

    [Fact]
    public void Fewer_vehicles_and_more_stops_come_before_the_cost_which_stays_true()
    {
        Instance instance = Instance.FromMatrix(new double[,] { { 0, 1, 1 }, { 1, 0, 50 }, { 1, 50, 0 } }, [0, 1, 1], 2);
        SolveResult fewest = Solve(instance, Quick with { FewestVehicles = true, Initial = new Solution([[1], [2]]) });
        Assert.Equal((1, 52, 52), (fewest.Solution.Routes.Length, fewest.Cost, fewest.Trace[^1].BestCost));
        Assert.Equal(4, Solve(instance, Quick with { AllowUnserved = true, Initial = new Solution([[1]]), Target = 3 }).Cost);
        SolveResult cancelled = Solver.Solve(instance, Quick with { FewestVehicles = true, Initial = new Solution([[1, 2]]) }, null, new CancellationToken(true));
        Assert.Equal(52, cancelled.Cost);
    }

    [Theory]
    [InlineData(Algorithm.AcoMst, "aco-mst")]
    [InlineData(Algorithm.Aco, "aco")]
    [InlineData(Algorithm.Savings, "savings")]
    [InlineData(Algorithm.Sweep, "sweep")]
    public void The_other_algorithms_refuse_richer_problems_by_name(Algorithm algorithm, string name)
    {
        Instance instance = Instance.Create(Yard, [At(1) with { Close = 9 }], [new() { End = null }]);
        var error = Assert.Throws<ArgumentException>(() => Solve(instance, Quick with { Algorithm = algorithm }));
        Assert.Equal($"{name} does not solve problems with time windows and open routes; use the algorithm tuned", error.Message);
    }

    [Fact]
    public void Plain_data_is_the_same_instance_however_it_was_given()
    {
        Instance old = Instance.FromCoordinates(Line, [0, 2, 1, 1], 5, new() { Vehicles = 2, MaxDuration = 90, ServiceTime = 3 });
        Instance made = Instance.Create(old.Depots, old.Stops, old.VehicleTypes);
        Assert.Equal((true, InstanceHash.Of(old)), (made.IsPlain, InstanceHash.Of(made)));
        Assert.Equal(InstanceHash.Of(old.With(new() { Vehicles = 3 }, 7)), InstanceHash.Of(made.With(new() { Vehicles = 3 }, 7)));
    }

    [Fact]
    public void Values_out_of_range_are_refused_by_name()
    {
        static void Refused(string cause, Stop stop, params VehicleType[] types) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Instance.Create(Yard, [stop], types)).Message);
        Refused("at least one vehicle type", At(1));
        Refused("needs a position", new Stop(), new VehicleType());
        Refused("customer 1 opens at 0 and closes at NaN", At(1) with { Close = double.NaN }, new VehicleType());
        Refused("customer 1 has pickup -1", At(1) with { Pickups = [-1] }, new VehicleType());
        Refused("has 2 numbers for its demand", At(1) with { Deliveries = [1, 1] }, new VehicleType { Capacities = [5] });
        Refused("allows vehicle type 1", At(1) with { AllowedTypes = [1] }, new VehicleType());
        Refused("vehicle type 1 uses depot 1", At(1), new VehicleType { End = 1 });
        Refused("vehicle type 2 has 2 capacities", At(1), new() { Capacities = [5] }, new() { Capacities = [5, 5] });
        Refused("has fixed cost -1", At(1), new VehicleType { FixedCost = -1 });
    }

    private static Stop At(double x) => new() { Position = new(x, 0) };

    private static SolveResult Solve(Instance instance, SolveOptions options = null) => Solver.Solve(instance, options ?? Quick, null, TestContext.Current.CancellationToken);
}
