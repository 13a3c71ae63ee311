namespace AntMstVrp.Tests.Problem;

/// <summary>
/// A published solution is accepted with a rule drawn tight around it, and rejected when that rule is a little tighter.
/// </summary>
public class BrokenCopyTests
{
    private const double Hair = 1e-6;

    private readonly Instance instance = InstanceFile.Read(Repository.Public("rich/mdvrptw/PR11A.vrp"));
    private readonly Solution solution = SolutionFile.Read(Repository.Public("rich/mdvrptw/PR11A.sol")).Solution;

    private IEnumerable<ScheduledRoute> Days => Schedule.Of(instance, solution).Routes;

    [Fact]
    public void Capacity() => AssertEdge("above the capacity", by =>
        With(type: type => type with { Capacities = [Days.Max(day => day.StartLoad[0]) - by] }));

    [Fact]
    public void A_second_capacity() => AssertEdge("(capacity 2 of 2)", by => With(
        stop => stop with { Deliveries = [stop.Deliveries[0], 1] },
        type => type with { Capacities = [type.Capacities[0], solution.Routes.Max(route => route.Length) - by] }));

    [Fact]
    public void Pickups() => AssertEdge("after customer", by =>
        With(stop => stop.Position == instance.Coordinates[solution.Routes[0][^1]] ? stop with { Pickups = [instance.Capacity + by] } : stop));

    [Fact]
    public void Duration() => AssertEdge("duration limit", by => With(type: type => type with { MaxDuration = Days.Max(day => day.Duration) - by }));

    [Fact]
    public void Distance() => AssertEdge("distance limit", by => With(type: type => type with { MaxDistance = Days.Max(day => day.Distance) - by }));

    [Fact]
    public void Stops() => AssertEdge("stops, above the limit", by =>
        With(type: type => type with { MaxStops = solution.Routes.Max(route => route.Length) - Math.Sign(by) }));

    [Fact]
    public void Shift() => AssertEdge("after its shift ends", by => With(type: type => type with { ShiftEnd = Days.Max(day => day.End) - by }));

    [Fact]
    public void Depot_hours() => AssertEdge("reaches depot", by => With(depot: depot => depot with { Close = Days.Max(day => day.End) - by }));

    [Fact]
    public void Windows() => AssertFault("reaches customer", instance, Routes(route => route.Reverse()));

    [Fact]
    public void A_shift_that_starts_late() => AssertFault("reaches customer", With(type: type => type with { ShiftStart = 400 }), solution);

    [Fact]
    public void Travel_times() => AssertFault("reaches customer", With(travel: new Travel { Speed = 0.2 }), solution);

    [Fact]
    public void Service_times() => AssertFault("reaches customer", With(stop => stop with { ServiceTime = stop.ServiceTime + 60 }), solution);

    [Fact]
    public void Allowed_types() => AssertFault("may not serve", With(stop => stop with { AllowedTypes = [1, 2, 3] }), solution);

    [Fact]
    public void A_stop_left_out() => AssertFault("is not visited", instance, Routes(route => route.Skip(1)));

    [Fact]
    public void A_stop_twice() => AssertFault("is visited 2 times", instance, Routes(route => route.Append(route.Last())));

    [Fact]
    public void A_depot_as_a_stop() => AssertFault("the customers are 4 to 363", instance, Routes(route => route.Append(3)));

    [Theory]
    [InlineData(1, "vehicle 1 has more than one route")]
    [InlineData(41, "the vehicles are 1 to 40")]
    [InlineData(0, "the vehicles are 1 to 40")]
    public void The_fleet(int vehicle, string fault) =>
        AssertFault(fault, instance, new Solution(solution.Routes.Select(route => route.AsEnumerable()), [.. solution.RouteVehicles[..^1], vehicle]));

    [Fact]
    public void An_open_route_saves_its_last_leg_and_a_prize_is_paid_for_a_stop_left_out()
    {
        double cost = Checker.Check(instance, solution).Cost, home = Days.Sum(day => instance.Distance(day.Visits[^1].Node, day.Type.Start));
        Assert.Equal(cost - home, Checker.Check(With(type: type => type with { End = null }), solution).Cost, 1e-9);
        Verdict idle = Checker.Check(With(stop => stop with { Prize = 2 }), new Solution([]));
        Assert.Equal((true, 720, 360), (idle.IsFeasible, idle.Cost, idle.Unserved.Count));
    }

    private static void AssertFault(string fault, Instance problem, Solution routes) =>
        Assert.Contains(Checker.Check(problem, routes).Faults, found => found.Contains(fault, StringComparison.Ordinal));

    private void AssertEdge(string fault, Func<double, Instance> tightenedBy)
    {
        Assert.Empty(Checker.Check(tightenedBy(0), solution).Faults);
        AssertFault(fault, tightenedBy(Hair), solution);
    }

    private Solution Routes(Func<IEnumerable<int>, IEnumerable<int>> change) => new(solution.Routes.Select(route => change(route)), solution.RouteVehicles);

    private Instance With(Func<Stop, Stop> stop = null, Func<VehicleType, VehicleType> type = null, Func<Depot, Depot> depot = null, Travel travel = null) =>
        Instance.Create(instance.Depots.Select(depot ?? (same => same)), instance.Stops.Select(stop ?? (same => same)), instance.VehicleTypes.Select(type ?? (same => same)), travel);
}
