using AntMstVrp.Formats;
using AntMstVrp.Tests.Tuned;

namespace AntMstVrp.Tests.Solving;

public class ReasonTests
{
    private static readonly Depot[] Yard = [new() { Position = new(0, 0) }];

    [Theory]
    [InlineData(1, 4)]
    [InlineData(10, 31)]
    public void A_crowded_hour_is_named(int vans, int visits)
    {
        var visit = new Stop { Position = new(1, 0), Open = 540, Close = 600, ServiceTime = 30 };
        Obstacle found = OnlyObstacle([.. Enumerable.Repeat(visit, visits), .. Easy(40)], new() { Count = vans });
        Assert.Equal(Enumerable.Range(1, visits), found.Stops);
        Assert.Contains("between 540 and 600, but their service times let a vehicle start at most 3", found.Message);
    }

    [Fact]
    public void Orders_of_which_a_van_holds_only_two_are_named()
    {
        var order = new Stop { Position = new(1, 0), Deliveries = [34] };
        Obstacle found =
            OnlyObstacle([.. Enumerable.Repeat(order, 21), .. Easy(40)], new() { Capacities = [100], Count = 10 });
        Assert.Equal((Rule.Capacity, 21), (found.Rule, found.Stops.Length));
        Assert.EndsWith("room for only 20 of them", found.Message);
    }

    [Fact]
    public void Three_stops_of_which_any_two_can_be_served_are_named_among_many()
    {
        Stop At(int x, int y) => new() { Position = new(x, y), Open = 100, Close = 130 };
        Obstacle found = OnlyObstacle([.. Easy(40), At(0, 20), At(10, 2), At(-10, 2)], new() { Count = 1 });
        Assert.Equal([41, 42, 43], found.Stops);
        Assert.Equal(Rule.TimeWindow, found.Rule);
    }

    [Fact]
    public void Each_optional_stop_that_is_left_out_has_its_own_reason()
    {
        Stop[] stops =
        [
            new() { Position = new(5, 0), Deliveries = [60] },
            new() { Position = new(30, 0), Close = 10, Prize = 1000 },
            new() { Position = new(6, 0), Deliveries = [500], Prize = 1000 },
            new() { Position = new(90, 0), Prize = 2 },
            new() { Position = new(7, 0), Deliveries = [50], Prize = 1000 },
        ];
        Instance instance = Instance.Create(Yard, stops, [new() { Capacities = [100], Count = 1 }]);
        SolveResult result = Solve(instance);
        string[] expected =
        [
            "closes at 10, but cannot be reached before 30",
            "has demand 500, above the capacity 100",
            "optional, prize 2; adding it to this plan would cost 170",
            "optional, prize 1000; no route of this plan has room or time for it",
        ];
        Assert.Equal(expected, result.Unserved.Select(new Itinerary(instance, result.Solution, null, result.Obstacles).WhyUnserved));
    }

    [Fact]
    public void Stops_that_no_obstacle_explains_are_counted()
    {
        // Two vans fall just short of the whole ring, which no group of a few stops shows.
        Stop[] ring = [.. Enumerable.Range(0, 30)
            .Select(i => new Stop { Position = new(10 * Math.Cos(i), 10 * Math.Sin(i)), ServiceTime = 1 })];
        Stop[] stops = [new() { Position = new(1, 1), Deliveries = [500] }, .. ring];
        Instance instance = Instance.Create(Yard, stops, [new() { Capacities = [100], Count = 2, MaxDuration = 62 }]);
        SolveResult result = Solve(instance, allowUnserved: true);
        Assert.Equal([1], Assert.Single(result.Obstacles).Stops);
        Assert.Contains($"no reason is known for {result.Unserved.Count - 1} of those left out", result.Advice);
        Assert.Matches("a larger vehicle or a split order, (one )?more vehicle", result.Advice);
    }

    [Theory]
    [InlineData("21:00-30:00", "writing 27:00-29:00 for customer 1 ('Bakery') if that is the next morning")]
    [InlineData("06:00-18:00", "a later closing time or an earlier start")]
    public void A_window_before_a_night_shift_is_taken_for_the_next_morning(string hours, string remedy)
    {
        string csv = $"name,x,y,demand,window\nDepot,0,0,,{hours}\nBakery,0,10,1,03:00-05:00\n";
        Assert.Contains(
            $"try {remedy},", Solve(InstanceFile.Parse(csv, new ReadOptions { Capacity = 9, Speed = 30 })).Advice);
    }

    private static IEnumerable<Stop> Easy(int count) =>
        Enumerable.Range(0, count).Select(i => new Stop { Position = new(i % 7, i % 5), Deliveries = [1] });

    private static SolveResult Solve(Instance instance, bool allowUnserved = false) =>
        TunedSolverTests.Solve(instance, new() { Iterations = 50, AllowUnserved = allowUnserved });

    private static Obstacle OnlyObstacle(Stop[] stops, VehicleType type) =>
        Assert.Single(Solve(Instance.Create(Yard, stops, [type])).Obstacles);
}
