using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>
/// The parts of a plan as JSON. Users' scripts read these, so members may be added but never renamed.
/// </summary>
internal sealed class PlanJson(Utf8JsonWriter json, Itinerary plan)
{
    private readonly Instance instance = plan.Instance;
    private readonly string[] detailNames = plan.OtherHeadings([], StringComparer.Ordinal);

    /// <summary>Letters of every script stay readable, while control characters and markup are escaped.</summary>
    public static JsonWriterOptions Options => new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public void Write()
    {
        json.WriteStartObject();
        json.WriteString("instance", instance.Name);
        json.WriteNumber("cost", plan.Verdict.Cost);
        json.WriteBoolean("feasible", plan.Verdict.IsFeasible);
        WriteRoutes();
        json.WriteList("routeVehicles", plan.Solution.RouteVehicles, json.WriteNumberValue);
        json.WriteList("unserved", plan.Schedule.Unserved, json.WriteNumberValue);
        WriteSchedule();
        WriteReading(json, plan.Reading);
        json.WriteEndObject();
    }

    /// <summary>Writes the member <c>routes</c>, with each route on one line.</summary>
    public void WriteRoutes() =>
        json.WriteList("routes", plan.Solution.Routes, route => json.WriteRawValue($"[{string.Join(", ", route)}]"));

    /// <summary>Writes the member <c>reading</c>.</summary>
    public static void WriteReading(Utf8JsonWriter json, FileReading reading)
    {
        json.WriteStartObject("reading");
        json.WriteList("depots", reading.Depots, json.WriteStringValue);
        json.WriteNumber("stops", reading.Instance.CustomerCount);
        json.WriteList("totalDemand", reading.TotalDemand, json.WriteNumberValue);
        json.WriteStartObject("columns");
        foreach ((string role, string heading) in reading.Columns)
            json.WriteString(role, heading);
        json.WriteEndObject();
        json.WriteList("fleet", reading.Fleet, json.WriteStringValue);
        json.WriteStartObject("fleetColumns");
        foreach ((string role, string heading) in reading.FleetColumns)
            json.WriteString(role, heading);
        json.WriteEndObject();
        json.WriteList("matrices", reading.Matrices, json.WriteStringValue);
        json.WriteList("otherColumns", reading.OtherColumns, json.WriteStringValue);
        json.WriteStartObject("units");
        json.WriteList("demand", reading.DemandUnits, json.WriteStringValue);
        json.WriteString("distance", reading.DistanceUnit);
        json.WriteString("time", reading.HasClockTimes ? "min" : reading.DistanceUnit);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    /// <summary>Writes the members <c>distance</c>, <c>schedule</c> and <c>unservedStops</c>.</summary>
    public void WriteSchedule()
    {
        json.WriteNumber("distance", plan.Schedule.Routes.Sum(route => route.Distance));
        json.WriteObjects("schedule", plan.Schedule.Routes, route =>
        {
            WriteRoute(route);
            WriteBreak(route.Break);
            var calls = plan.CallsOf(route).Where(call => call.Kind is CallKind.Stop or CallKind.Reload);
            json.WriteObjects("stops", calls, call =>
            {
                if (call.Kind == CallKind.Reload)
                    json.WriteBoolean("reload", true);
                WriteStop(call.Node);
                WriteCall(call);
                WriteDetails(call.Node);
            });
        });
        json.WriteObjects("unservedStops", plan.Schedule.Unserved, node =>
        {
            WriteStop(node);
            json.WriteString("why", plan.WhyUnserved(node));
            WriteDetails(node);
        });
    }

    public void WriteRoute(ScheduledRoute route)
    {
        json.WriteNumber("vehicle", route.Vehicle);
        json.WriteString("vehicleType", route.Type.Name);
        WriteIfAny("vehicleLabel", plan.LabelOf(route));
        WriteIfAny("driver", route.Type.Driver);
        WriteIfAny("registration", route.Type.Registration);
        json.WriteString("from", plan.NameOf(route.Type.Start));
        json.WriteString("to", route.Type.End is { } end ? plan.NameOf(end) : null);
        WriteTime("departure", route.Departure);
        WriteTime("end", route.End);
        json.WriteNumber("duration", route.Duration);
        json.WriteNumber("distance", route.Distance);
        json.WriteNumber("cost", route.Cost);
        json.WriteList("load", route.StartLoad, json.WriteNumberValue);
        if (instance.Has(Features.WorkingTime))
            json.WriteNumber("drivingTime", route.DrivingTime);
        if (plan.HasTrips)
            json.WriteNumber("trips", route.TripCount);
        if (!plan.HasRisks)
            return;
        json.WriteNumber("refillDistance", route.RefillDistance);
        json.WriteNumber("risk", route.Risk);
    }

    public void WriteStop(int node)
    {
        json.WriteNumber("node", node);
        json.WriteString("name", plan.BareNameOf(node));
        if (plan.Reading.Ids.Count > 0)
            json.WriteString("id", plan.IdOf(node));
        if (plan.PositionOf(node) is { } position)
        {
            json.WriteNumber(instance.IsOnGlobe ? "latitude" : "x", position.X);
            json.WriteNumber(instance.IsOnGlobe ? "longitude" : "y", position.Y);
        }
        json.WriteList("demand", plan.Loads.Select(load => instance.Delivery(node, load)), json.WriteNumberValue);
        if (plan.HasPickups)
            json.WriteList("pickup", plan.Loads.Select(load => instance.Pickup(node, load)), json.WriteNumberValue);
        if (instance.Open(node) > 0)
            WriteTime("open", instance.Open(node));
        if (double.IsFinite(instance.Close(node)))
            WriteTime("close", instance.Close(node));
        if (instance.Prize(node) is { } prize)
            json.WriteNumber("prize", prize);
        if (instance.Windows(node) is { IsEmpty: false } windows)
        {
            json.WriteObjects("windows", windows, window =>
            {
                WriteTime("open", window.Open);
                WriteTime("close", double.IsFinite(window.Close) ? window.Close : null);
            });
        }
        if (instance.Release(node) > 0)
            WriteTime("release", instance.Release(node));
        if (instance.Partner(node) is > 0 and int partner)
            json.WriteNumber(instance.IsShipmentPickup(node) ? "deliverTo" : "pickUpFrom", partner);
    }

    public void WriteCall(Call call)
    {
        json.WriteNumber("order", call.Order);
        WriteTime("arrival", call.Arrival);
        WriteTime("start", call.Start);
        WriteTime("departure", call.Departure);
        json.WriteNumber("distance", call.Distance);
        json.WriteList("load", call.Load, json.WriteNumberValue);
    }

    /// <summary>Writes a node's other columns as members with these names.</summary>
    public void WriteOthers(int node, string[] names)
    {
        foreach ((string name, string value) in names.Zip(plan.Reading.OtherValues(node)))
            json.WriteString(name, value);
    }

    public void WriteBreak(ScheduledBreak? rest)
    {
        if (rest is null)
            return;
        json.WriteStartObject("break");
        WriteTime("start", rest.Start);
        WriteTime("end", rest.End);
        json.WriteNumber("stopsBefore", rest.VisitsBefore);
        json.WriteEndObject();
    }

    private void WriteDetails(int node)
    {
        if (plan.Reading.OtherColumns.Count == 0)
            return;
        json.WriteStartObject("details");
        WriteOthers(node, detailNames);
        json.WriteEndObject();
    }

    private void WriteIfAny(string name, string? text)
    {
        if (text is not null)
            json.WriteString(name, text);
    }

    private void WriteTime(string name, double? known)
    {
        if (known is not { } time)
            return;
        json.WriteNumber(name, time);
        if (plan.Reading.HasClockTimes)
            json.WriteString($"{name}Time", Clock.Format(time));
    }
}
