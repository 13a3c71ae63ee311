using AntMstVrp.Search;
using AntMstVrp.Tests.Colony;
using AntMstVrp.Tests.Problem;
using AntMstVrp.Tuned;
using static AntMstVrp.Tests.Tuned.TunedSolverTests;

namespace AntMstVrp.Tests.Tuned;

public class BindingRulesTests
{
    private const double Ample = 1e6;

    private static readonly Dictionary<string, Func<Day, Day>> IdleRules = new()
    {
        ["depot hours"] = day => day with { Depot = day.Depot with { Close = Ample } },
        ["shift end"] = day => day.EachType(type => type with { ShiftEnd = Math.Min(Ample, type.ShiftEnd) }),
        ["closing times"] = day => day.EachStop(stop => stop with { Close = Math.Min(Ample, stop.Close) }),
        ["duration"] = day => day.EachType(type => type with { MaxDuration = type.MaxDuration ?? Ample }),
        ["distance"] = day => day.EachType(type => type with { MaxDistance = Ample }),
        ["stops"] = day => day.EachType(type => type with { MaxStops = 25 }),
        ["vehicles"] = day => day.EachType(type => type with { Count = 1000 }),
        ["pickups"] = day => day.EachStop(stop => stop with { Pickups = [stop.Deliveries[0] - 1] }),
        ["every type allowed"] = day => day.EachStop(stop => stop with { AllowedTypes = [.. day.Types.Select((_, i) => i)] }),
        ["a second load"] = day => day
            .EachStop(stop => stop with { Deliveries = [stop.Deliveries[0], 1] })
            .EachType(type => type with { Capacities = [type.Capacities[0], 25] }),
        ["a first load"] = day => day
            .EachStop(stop => stop with { Deliveries = [1, stop.Deliveries[0]] })
            .EachType(type => type with { Capacities = [25, type.Capacities[0]] }),
    };

    /// <summary>These are idle only where no time is limited.</summary>
    private static readonly Dictionary<string, Func<Day, Day>> IdleTimes = new()
    {
        ["opening times"] = day => day.EachStop(stop => stop with { Open = 50 * stop.Deliveries[0] }),
        ["service times"] = day => day.EachStop(stop => stop with { ServiceTime = stop.Deliveries[0] }),
        ["speed"] = day => day with { Travel = new() { Speed = 0.5 } },
        ["travel times"] = day => day with { Travel = new() { Times = new double[Day.Size + 1, Day.Size + 1] } },
    };

    [Theory]
    [InlineData("capacity", false)]
    [InlineData("mixed fleet", false)]
    [InlineData("duration", true)]
    [InlineData("windows", true)]
    public void A_rule_that_never_binds_changes_no_route(string kind, bool limitsTime)
    {
        Day day = Day.Of(kind);
        string Routes(Day each) => Samples.Text(Solve(each.Instance, new() { Iterations = 15, Threads = 1 }).Solution);
        string expected = Routes(day);
        foreach ((string rule, Func<Day, Day> add) in limitsTime ? IdleRules : IdleRules.Concat(IdleTimes))
            Assert.Equal((rule, TraitsOf(day), expected), (rule, TraitsOf(add(day)), Routes(add(day))));
    }

    [Fact]
    public void Hours_without_windows_at_the_stops_are_a_duration_limit()
    {
        Day day = Day.Of("capacity") with { Depot = new() { Position = new(50, 50), Open = 480, Close = 680 } };
        var data = new ProblemData(day.Instance, new());
        Assert.Equal(Traits.DurationLimit, data.Traits);
        Assert.Equal(200, data.Types[0].MaxDuration, 1e-9);
    }

    [Fact]
    public void The_evaluator_agrees_with_the_checker_on_every_rule_kept_or_dropped()
    {
        int feasible = 0, routes = 0;
        for (int seed = 0; seed < 1500; seed++)
        {
            Instance instance = new TinyProblem(seed).Instance;
            var data = new ProblemData(instance, new());
            var random = new Random(seed);
            int[] stops = data.Customers();
            for (int draw = 0; draw < 8; draw++, routes++)
            {
                random.Shuffle(stops);
                var route = new VehicleRoute(random.Next(data.Types.Length), stops[random.Next(stops.Length)..]);
                Solution solution = Solution.OfTypes(instance, [(route.Type, route.Stops)]);
                bool passes = Checker.Check(instance, solution, allowUnserved: true).IsFeasible;
                Assert.Equal((seed, passes), (seed, data.Types[route.Type].Count > 0 && data.IsFeasible(route)));
                feasible += passes ? 1 : 0;
            }
        }
        Assert.InRange(feasible, routes / 4, routes * 3 / 4);
    }

    [Fact]
    public void The_evaluator_gives_each_excess_as_a_share_of_its_limit()
    {
        Stop[] stops =
        [
            new() { Position = new(30, 0), Deliveries = [8], Close = 20 },
            new() { Position = new(30, 40), Deliveries = [7], AllowedTypes = [1] },
            new() { Position = new(1, 1), Deliveries = [1] },
        ];
        var small = new VehicleType { Capacities = [10], MaxStops = 1, MaxDistance = 100, MaxDuration = 80 };
        var data = new ProblemData(Instance.Create([new() { Position = new(0, 0) }], stops, [small, small]), new());
        Assert.Equal(
            new(Length: 120, ExcessLoad: 0.5, ExcessStops: 1, ExcessDistance: 0.2, ExcessDuration: 0.5, 10 / 120.0, 1),
            data.Evaluate(data.Types[0], [1, 2]));
    }

    private static Traits TraitsOf(Day day) => new ProblemData(day.Instance, new()).Traits;

    private sealed record Day(Depot Depot, Stop[] Stops, VehicleType[] Types, Travel Travel)
    {
        public const int Size = 60;

        public Instance Instance => Instance.Create([Depot], Stops, Types, Travel);

        public static Day Of(string kind)
        {
            var random = new Random(1);
            Stop Draw(int _) => new()
            {
                Position = new(100 * random.NextDouble(), 100 * random.NextDouble()),
                Deliveries = [random.Next(4, 20)],
                Close = kind == "windows" ? random.Next(100, 300) : double.PositiveInfinity,
            };
            var van = new VehicleType { Capacities = [100], MaxDuration = kind == "duration" ? 150 : null };
            VehicleType[] types = kind == "mixed fleet" ? [van, new() { Capacities = [60], CostPerDistance = 0.7 }] : [van];
            return new(new() { Position = new(50, 50) }, [.. Enumerable.Range(0, Size).Select(Draw)], types, new());
        }

        public Day EachStop(Converter<Stop, Stop> change) => this with { Stops = Array.ConvertAll(Stops, change) };

        public Day EachType(Converter<VehicleType, VehicleType> change) =>
            this with { Types = Array.ConvertAll(Types, change) };
    }
}
