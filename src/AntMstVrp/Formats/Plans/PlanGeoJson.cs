using System.Text.Json;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// A plan as RFC 7946 has it: longitude first and within 180°, and lines cut where they cross the antimeridian.
/// </summary>
internal sealed class PlanGeoJson(Utf8JsonWriter json, Itinerary plan)
{
    // Map programs show only flat properties, so the other columns stand beside these, and must not take their names.
    private static readonly string[] OwnNames =
    [
        "kind", "vehicle", "node", "name", "id", "latitude", "longitude", "demand", "pickup",
        "open", "openTime", "close", "closeTime", "prize",
        "order", "arrival", "arrivalTime", "start", "startTime", "departure", "departureTime", "distance", "load", "why",
        "windows", "release", "releaseTime", "deliverTo", "pickUpFrom",
    ];

    private readonly PlanJson parts = new(json, plan);
    private readonly string[] otherNames = plan.OtherHeadings(OwnNames, StringComparer.Ordinal);

    /// <exception cref="ArgumentException">The instance has no latitudes and longitudes.</exception>
    public static void Require(Instance instance) => InstanceRules.Require(
        instance.IsOnGlobe
            && !instance.Coordinates.IsEmpty && instance.Coordinates.All(point => Math.Abs(point.X) <= 90),
        $"GeoJSON needs latitudes and longitudes, and {instance.Name} has none; write .json instead");

    public void Write()
    {
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteObjects("features", Features(), write => write());
        json.WriteEndObject();
    }

    private IEnumerable<Action> Features()
    {
        foreach (ScheduledRoute route in plan.Schedule.Routes)
            yield return () => WriteLine(route);
        foreach (int depot in Enumerable.Range(0, plan.Instance.DepotCount))
            yield return () => WritePoint("depot", depot, null);
        foreach (ScheduledRoute route in plan.Schedule.Routes)
        {
            foreach (Call call in plan.CallsOf(route).Where(call => call.IsCustomer))
                yield return () => WritePoint("stop", call.Node, call);
        }
        foreach (Call call in plan.UnservedCalls)
            yield return () => WritePoint("unserved", call.Node, call);
    }

    private void WriteLine(ScheduledRoute route)
    {
        List<List<Point>> pieces = Cut([.. plan.CallsOf(route).Select(call => PlaceOf(call.Node))]);
        string[] lines = [.. pieces.Select(piece => $"[{string.Join(", ", piece.Select(Position))}]")];
        if (lines is [string only])
            StartFeature("LineString", only, "route");
        else
            StartFeature("MultiLineString", $"[{string.Join(", ", lines)}]", "route");
        parts.WriteRoute(route);
        parts.WriteBreak(route.Break);
        json.WriteEndObject();
    }

    private void WritePoint(string kind, int node, Call? call)
    {
        StartFeature("Point", Position(PlaceOf(node)), kind);
        parts.WriteStop(node);
        if (call?.Route is { } route)
        {
            json.WriteNumber("vehicle", route.Vehicle);
            parts.WriteCall(call);
        }
        if (call?.Kind == CallKind.Unserved)
            json.WriteString("why", plan.WhyUnserved(node));
        parts.WriteOthers(node, otherNames);
        json.WriteEndObject();
    }

    /// <summary>Leaves the properties open.</summary>
    private void StartFeature(string shape, string coordinates, string kind)
    {
        json.WriteString("type", "Feature");
        json.WriteStartObject("geometry");
        json.WriteString("type", shape);
        json.WritePropertyName("coordinates");
        json.WriteRawValue(coordinates);
        json.WriteEndObject();
        json.WriteStartObject("properties");
        json.WriteString("kind", kind);
    }

    private Point PlaceOf(int node)
    {
        Point place = plan.PositionOf(node)!.Value;
        return Math.Abs(place.Y) <= 180 ? place : place with { Y = Math.IEEERemainder(place.Y, 360) };
    }

    private static string Position(Point place) => Invariant($"[{place.Y}, {place.X}]");

    private static List<List<Point>> Cut(Point[] path)
    {
        List<List<Point>> pieces = [[path[0]]];
        foreach ((Point from, Point to) in path.Zip(path.Skip(1)))
        {
            if (Math.Abs(to.Y - from.Y) > 180)
            {
                double edge = Math.CopySign(180, from.Y), span = to.Y + 2 * edge - from.Y;
                double latitude = span == 0 ? from.X : double.Lerp(from.X, to.X, (edge - from.Y) / span);
                pieces[^1].Add(new Point(latitude, edge));
                pieces.Add([new Point(latitude, -edge)]);
            }
            pieces[^1].Add(to);
        }
        return pieces;
    }
}
