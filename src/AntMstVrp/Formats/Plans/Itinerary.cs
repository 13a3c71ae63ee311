using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// A solution as people read it. Every output for planners is written from one, and takes its rows from
/// <see cref="CallsOf"/> and <see cref="UnservedCalls"/>.
/// </summary>
internal sealed partial class Itinerary
{
    private const int MostWarnings = 12;

    private readonly Lazy<UnservedReasons> reasons;

    /// <param name="instance">The problem.</param>
    /// <param name="solution">Its routes, which may break rules.</param>
    /// <param name="reading">How its file was understood, if it has one.</param>
    /// <param name="obstacles">What the search that made the plan found in its way, if one did.</param>
    /// <exception cref="ArgumentException">The solution or the reading is not of this instance.</exception>
    public Itinerary(
        Instance instance, Solution solution, FileReading? reading, IReadOnlyList<Obstacle>? obstacles = null)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(solution);
        InstanceRules.Require(
            reading is null || reading.Instance.NodeCount == instance.NodeCount, "the reading is of another instance");
        Instance = instance;
        Solution = solution;
        Reading = reading ?? new FileReading(instance);
        reasons = new(() => new UnservedReasons(instance, solution, obstacles));
    }

    public Instance Instance { get; }

    public Solution Solution { get; }

    public FileReading Reading { get; }

    public Schedule Schedule => field ??= Schedule.Of(Instance, Solution);

    public Verdict Verdict => field ??= Check(allowUnserved: true);

    /// <summary>
    /// Whether the instance has every stop and vehicle of the plan, as a <see cref="Schedule"/> needs.
    /// </summary>
    public bool CanBeScheduled =>
        Solution.RouteVehicles.All(vehicle => Instance.VehicleNumbering.TypeOf(vehicle) is not null)
        && Solution.Routes.All(
            route => route.All(stop => stop >= (HasTrips ? 0 : Instance.DepotCount) && stop < Instance.NodeCount));

    /// <summary>Whether times tell more than distances do.</summary>
    public bool HasTimes =>
        Instance.Has(Features.TimeWindows | Features.ServiceTimes | Features.TravelTimes | Features.WorkingTime)
        || Instance.ServiceTime > 0;

    public bool HasPickups => Instance.Has(Features.Pickups);

    public bool HasTrips => Instance.Has(Features.Trips);

    public bool HasBreaks => Instance.Has(Features.Breaks);

    public bool HasShipments => Instance.Has(Features.Shipments);

    public bool HasRisks => Instance.Has(Features.UncertainDemand);

    public IEnumerable<int> Loads => Enumerable.Range(0, Instance.CapacityCount);

    public IEnumerable<Call> UnservedCalls => Schedule.Unserved.Select(node => new Call(CallKind.Unserved, node));

    /// <summary>The broken rules and the closed roads, or the first few of them.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            string[] all = [.. Verdict.Faults, .. ClosedRoadsUsed()];
            return all.Length <= MostWarnings ? all
                : [.. all[..MostWarnings], Invariant($"and {all.Length - MostWarnings} more like these")];
        }
    }

    /// <summary>The checker's verdict, with stops and vehicles by name and amounts in their units.</summary>
    public Verdict Check(bool allowUnserved) =>
        Checker.Check(Instance, Solution, allowUnserved, new PlannerWording(this));

    /// <summary>The rules that one route breaks, each as what is said of its vehicle.</summary>
    public List<string> FaultsOf(ScheduledRoute route)
    {
        List<string> faults = [];
        int type = Instance.VehicleNumbering.TypeOf(route.Vehicle)!.Value;
        var check = new RouteCheck(Instance, type, new PlannerWording(this), faults.Add);
        if (!Verdict.IsFeasible)
            check.Run([.. route.Visits.Select(visit => visit.Node)]);
        return faults;
    }

    /// <summary>The start, the stops and reloads and, unless the route is open, the end.</summary>
    public List<Call> CallsOf(ScheduledRoute route)
    {
        List<Call> calls =
            [new(CallKind.Start, route.Type.Start) { Route = route, Departure = route.Departure, Load = route.StartLoad }];
        foreach (Visit visit in route.Visits)
        {
            calls.Add(Next(visit.IsReload ? CallKind.Reload : CallKind.Stop, visit.Node) with
            {
                Arrival = visit.Arrival,
                Start = visit.Start,
                Departure = visit.Departure,
                Distance = visit.Distance,
                Load = visit.Load,
            });
        }
        if (route.Type.End is { } end)
        {
            Call home = Next(CallKind.End, end);
            calls.Add(home with { Arrival = route.End, Distance = route.Distance, Load = calls[^1].Load });
        }
        return calls;

        Call Next(CallKind kind, int node) => new(kind, node)
        {
            Route = route,
            Order = calls.Count,
            Leg = Instance.Distance(calls[^1].Node, node),
            Break = route.Break?.VisitsBefore == calls.Count - 1 ? route.Break : null,
        };
    }

    /// <summary>Why a stop is on no route.</summary>
    public string WhyUnserved(int node) => reasons.Value.Of(node);

    /// <summary>A position in plain degrees or units, where there is one.</summary>
    public Point? PositionOf(int node)
    {
        if (Instance.Coordinates.IsEmpty)
            return null;
        Point point = Instance.Coordinates[node];
        return Instance.Metric == Metric.Geo
            ? new Point(Geometry.GeoDegrees(point.X), Geometry.GeoDegrees(point.Y))
            : point;
    }

    /// <summary>A line for each leg on which the distances or the travel times say that there is no road.</summary>
    public IEnumerable<string> ClosedRoadsUsed()
    {
        double[][] matrices = [.. new[] { Instance.Matrix, Instance.Times }.OfType<double[]>()];
        double?[] thresholds = new double?[matrices.Length];
        bool IsClosedIn(int matrix, double entry) =>
            entry >= ClosedRoads.Least && entry >= (thresholds[matrix] ??= ClosedRoads.Threshold(matrices[matrix]));
        bool IsClosed(int from, int to) =>
            matrices.Index().Any(matrix => IsClosedIn(matrix.Index, matrix.Item[from * Instance.NodeCount + to]));
        string Quoted(Call call) => SafeText.Quote(NameOf(call.Node));
        foreach (ScheduledRoute route in matrices.Length == 0 ? [] : Schedule.Routes)
        {
            List<Call> calls = CallsOf(route);
            foreach ((Call from, Call to) in calls.Zip(calls.Skip(1)).Where(leg => IsClosed(leg.First.Node, leg.Second.Node)))
                yield return Invariant(
                    $"route {route.Vehicle} uses the closed road from {Quoted(from)} to {Quoted(to)}");
        }
    }
}
