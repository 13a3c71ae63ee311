using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// A solution as people read it, with names, units and clock times. Every output for planners is written from one.
/// </summary>
internal sealed class Itinerary
{
    /// <exception cref="ArgumentException">The solution or the reading is not of this instance.</exception>
    public Itinerary(Instance instance, Solution solution, FileReading? reading)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(solution);
        InstanceRules.Require(reading is null || reading.Instance.NodeCount == instance.NodeCount, "the reading is of another instance");
        Instance = instance;
        Solution = solution;
        Reading = reading ?? new FileReading(instance);
    }

    public Instance Instance { get; }

    public Solution Solution { get; }

    public FileReading Reading { get; }

    public Schedule Schedule => field ??= Schedule.Of(Instance, Solution);

    public Verdict Verdict => field ??= Checker.Check(Instance, Solution, allowUnserved: true);

    /// <summary>Whether times tell more than distances do.</summary>
    public bool HasTimes => Instance.Has(Features.TimeWindows | Features.ServiceTimes | Features.TravelTimes) || Instance.ServiceTime > 0;

    public bool HasWindows => Instance.Has(Features.TimeWindows);

    public bool HasPickups => Instance.Has(Features.Pickups);

    public IEnumerable<int> Loads => Enumerable.Range(0, Instance.CapacityCount);

    /// <summary>The name that outputs with a column of ids use, and so without the id that tells namesakes apart.</summary>
    public string BareNameOf(int node) => Reading.Names.ElementAtOrDefault(node) is { Length: > 0 } name ? name : NameOf(node);

    public string NameOf(int node) =>
        !Instance.NodeNames.IsEmpty ? Instance.NodeNames[node]
        : node >= Instance.DepotCount ? Invariant($"{node}")
        : Instance.DepotCount == 1 ? "depot" : Invariant($"depot {node}");

    public string IdOf(int node) => Reading.Ids.ElementAtOrDefault(node) ?? "";

    public static string Title(ScheduledRoute route) =>
        Invariant($"Vehicle {route.Vehicle}{(route.Type.Name is { Length: > 0 } type ? $", {type}" : "")}");

    /// <summary>Why a stop is on no route.</summary>
    public string WhyUnserved(int node) =>
        Instance.Prize(node) is { } prize ? $"optional, prize {SafeText.Cost(prize)}" : "could not be served";

    /// <summary>A position in plain degrees or units, where there is one.</summary>
    public Point? PositionOf(int node)
    {
        if (Instance.Coordinates.IsEmpty)
            return null;
        Point point = Instance.Coordinates[node];
        return Instance.Metric == Metric.Geo ? new Point(Geometry.GeoDegrees(point.X), Geometry.GeoDegrees(point.Y)) : point;
    }

    /// <summary>The start, the stops and, unless the route is open, the end.</summary>
    public List<Call> CallsOf(ScheduledRoute route)
    {
        List<Call> calls = [new(0, route.Type.Start, route.Departure, route.Departure, route.Departure, 0, 0, route.StartLoad)];
        foreach (Visit visit in route.Visits)
        {
            double leg = LegTo(visit.Node);
            calls.Add(new(calls.Count, visit.Node, visit.Arrival, visit.Start, visit.Departure, leg, visit.Distance, visit.Load));
        }
        if (route.Type.End is { } end)
            calls.Add(new(calls.Count, end, route.End, route.End, route.End, LegTo(end), route.Distance, calls[^1].Load));
        return calls;

        double LegTo(int node) => Instance.Distance(calls[^1].Node, node);
    }

    /// <summary>A point in time, or a length of it.</summary>
    public string Time(double time) => Reading.HasClockTimes ? Clock.Format(time) : Short(time);

    /// <summary>Empty if a node is always open.</summary>
    public string Hours(int node) => (Instance.Open(node), Instance.Close(node)) switch
    {
        (0, double.PositiveInfinity) => "",
        (var open, double.PositiveInfinity) => $"from {Time(open)}",
        (0, var close) => $"until {Time(close)}",
        (var open, var close) => $"{Time(open)}–{Time(close)}",
    };

    public string Length(double distance) => $"{Short(distance)} {Reading.DistanceUnit}".TrimEnd();

    /// <summary>A number for each capacity, with their units.</summary>
    public string Amounts(Func<int, double> amountOf) =>
        string.Join(", ", Loads.Select(load => Invariant($"{amountOf(load)} {Reading.DemandUnits.ElementAtOrDefault(load)}").TrimEnd()));

    /// <summary>
    /// What tells one capacity's columns from another's, such as " (kg)"; empty where there is one with no unit.
    /// </summary>
    public string LoadSuffix(int load)
    {
        string unit = Reading.DemandUnits.ElementAtOrDefault(load) ?? "";
        bool unitTells = unit.Length > 0 && Reading.DemandUnits.Count(other => other == unit) == 1;
        if (unitTells)
            return $" ({unit})";
        return Instance.CapacityCount == 1 ? "" : $" ({Reading.LoadNames.ElementAtOrDefault(load) ?? $"{load + 1}"})";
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
                yield return Invariant($"route {route.Vehicle} uses the closed road from {Quoted(from)} to {Quoted(to)}");
        }
    }

    /// <summary>A number with the few digits that a person reads.</summary>
    public static string Short(double value) => value is 0 or >= 0.1 ? Invariant($"{value:0.##}") : Invariant($"{value:G2}");
}
