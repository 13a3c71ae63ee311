using System.Text;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp;

/// <summary>Writes routes as a CSV for planners and drivers.</summary>
public static class RoutesFile
{
    /// <summary>Stands in place of the vehicle of a stop that is on no route.</summary>
    internal const string Unserved = "unserved";

    /// <summary>
    /// Writes a row for each stop and for each return to the depot, with the load delivered and the distance driven
    /// so far. Any old file is replaced atomically.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">The problem.</param>
    /// <param name="solution">Its routes.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, Instance instance, Solution solution) => Write(path, instance, solution, null);

    /// <summary>
    /// Writes the same with clock times, ids and the input's other columns, for any problem but the plain one. The
    /// plain one's columns never change.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">The problem.</param>
    /// <param name="solution">Its routes.</param>
    /// <param name="reading">What <see cref="ReadOptions.OnRead"/> received for the instance, if anything.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, Instance instance, Solution solution, FileReading? reading)
    {
        ArgumentNullException.ThrowIfNull(path);
        Save(path, new Itinerary(instance, solution, reading));
    }

    internal static void Save(string path, Itinerary plan) => AtomicFile.WriteText(path, writer => Write(writer, plan));

    private static void Write(TextWriter writer, Itinerary plan)
    {
        bool isPlain = plan.Instance.IsPlain;
        CallColumn[] first = [.. PlainColumns(plan), .. isPlain ? [] : FurtherColumns(plan)];
        CallColumn[] last = [.. VehicleColumns(plan)];
        IEnumerable<string> Headings(CallColumn[] columns) => columns.Select(column => column.Heading);
        string[] carried = isPlain ? [] : plan.OtherHeadings(Headings([.. first, .. last]));
        // Excel reads UTF-8 as such only after a byte-order mark.
        if (!TextsOf(plan).All(text => Ascii.IsValid(text)))
            writer.Write('\uFEFF');
        writer.WriteLine(string.Join(',', Headings(first).Concat(carried).Concat(Headings(last)).Select(SafeText.Csv)));

        foreach (List<Call> calls in plan.Schedule.Routes.Select(plan.CallsOf))
        {
            decimal delivered = 0;
            foreach (Call call in calls.Where(call => call.Kind != CallKind.Start))
                WriteRow(new CallRow(call, delivered += (decimal)plan.Instance.Demands[call.Node]));
        }
        foreach (Call call in plan.UnservedCalls)
            WriteRow(new CallRow(call, 0));

        void WriteRow(CallRow row)
        {
            IEnumerable<string> others = isPlain ? [] : plan.Reading.OtherValues(row.Call.Node).Select(SafeText.Csv);
            IEnumerable<string> Cells(CallColumn[] columns) => columns.Select(column => column.Cell(row));
            writer.WriteLine(string.Join(',', Cells(first).Concat(others).Concat(Cells(last))));
        }
    }

    private static IEnumerable<CallColumn> PlainColumns(Itinerary plan)
    {
        Instance instance = plan.Instance;
        string Vehicle(ScheduledRoute route) => SafeText.Csv(plan.LabelOf(route) ?? Numbers.Whole(route.Vehicle));
        yield return new("vehicle", row => row.Call.Route is { } route ? Vehicle(route) : Unserved);
        yield return OnRoute("order", (call, _) => Numbers.Whole(call.Order));
        yield return OfNode("name", node => SafeText.Csv(plan.NameOf(node)));
        yield return new("load", row => row.Call.Route is null ? "" : Number((double)row.Delivered));
        yield return OnRoute("distance", (call, _) => SafeText.Cost(call.Distance));
        yield return OfNode("customer", node => Numbers.Whole(node));
        yield return OfNode("demand", node => Number(instance.Demands[node]));
        yield return OnRoute("leg", (call, _) => SafeText.Cost(call.Leg));
        if (instance.Coordinates.IsEmpty)
            yield break;
        yield return OfNode(instance.IsOnGlobe ? "latitude" : "x", node => Number(instance.Coordinates[node].X));
        yield return OfNode(instance.IsOnGlobe ? "longitude" : "y", node => Number(instance.Coordinates[node].Y));
    }

    private static IEnumerable<CallColumn> FurtherColumns(Itinerary plan)
    {
        Instance instance = plan.Instance;
        string Time(double? time) => TimeOf(plan, time);
        yield return OnRoute("vehicle_type", (_, route) => SafeText.Csv(route.Type.Name ?? ""));
        yield return OnRoute("start_depot", (_, route) => SafeText.Csv(plan.NameOf(route.Type.Start)));
        if (plan.HasTimes)
        {
            yield return OnRoute("leaves_depot", (_, route) => Time(route.Departure));
            yield return OnRoute("arrival", (call, _) => Time(call.Arrival));
            yield return OnRoute("start", (call, _) => Time(call.Start ?? call.Arrival));
            yield return OnRoute("departure", (call, _) => Time(call.Departure));
        }
        foreach (int load in plan.Loads)
        {
            string suffix = load == 0 ? "" : Invariant($"_{load + 1}");
            if (load > 0)
                yield return OfNode($"demand{suffix}", node => Number(instance.Delivery(node, load)));
            if (plan.HasPickups)
                yield return OfNode($"pickup{suffix}", node => Number(instance.Pickup(node, load)));
            yield return OnRoute($"on_board{suffix}", (call, _) => Number(call.Load[load]));
        }
        if (plan.Reading.Ids.Count > 0)
            yield return OfNode("id", node => SafeText.Csv(plan.IdOf(node)));
    }

    /// <summary>
    /// These follow the input's other columns, which so keep the places that earlier releases gave them.
    /// </summary>
    private static IEnumerable<CallColumn> VehicleColumns(Itinerary plan)
    {
        Instance instance = plan.Instance;
        if (instance.VehicleTypes.Any(type => type.Driver is not null))
            yield return OnRoute("driver", (_, route) => SafeText.Csv(route.Type.Driver ?? ""));
        if (instance.VehicleTypes.Any(type => type.Registration is not null))
            yield return OnRoute("registration", (_, route) => SafeText.Csv(route.Type.Registration ?? ""));
        if (instance.IsPlain)
            yield break;
        if (instance.VehicleTypes.Length > 1)
            yield return OnRoute("planned_vehicle", (_, route) => Numbers.Whole(route.Vehicle));
        foreach (CallColumn column in DayColumns(plan))
            yield return column;
        if (!plan.Schedule.Unserved.IsEmpty)
            yield return new(
                "why_unserved", row => row.Call.Route is null ? SafeText.Csv(plan.WhyUnserved(row.Call.Node)) : "");
    }

    /// <summary>
    /// A break has no row, since it is at no node. It stands in that of the call which it comes before.
    /// </summary>
    private static IEnumerable<CallColumn> DayColumns(Itinerary plan)
    {
        if (plan.HasTrips)
            yield return OnRoute("reload", (call, _) => call.Kind == CallKind.Reload ? "yes" : "");
        if (plan.HasShipments)
            yield return OfNode("shipment_partner", node => SafeText.Csv(plan.ShipmentAt(node)));
        if (plan.HasBreaks)
        {
            yield return OnRoute("break_start", (call, _) => TimeOf(plan, call.Break?.Start));
            yield return OnRoute("break_end", (call, _) => TimeOf(plan, call.Break?.End));
        }
        if (plan.HasRisks)
            yield return OnRoute("route_risk", (_, route) => Number(Math.Round(route.Risk, 6)));
    }

    private static string TimeOf(Itinerary plan, double? time) =>
        time is not { } known ? "" : plan.Reading.HasClockTimes ? Clock.Format(known) : SafeText.Cost(known);

    private static CallColumn OfNode(string heading, Func<int, string> cell) => new(heading, row => cell(row.Call.Node));

    /// <summary>A column that is empty for a stop on no route.</summary>
    private static CallColumn OnRoute(string heading, Func<Call, ScheduledRoute, string> cell) =>
        new(heading, row => row.Call.Route is { } route ? cell(row.Call, route) : "");

    private static string Number(double value) => Invariant($"{value}");

    private static IEnumerable<string> TextsOf(Itinerary plan)
    {
        Instance instance = plan.Instance;
        IEnumerable<string> vehicles =
            instance.VehicleTypes.Select(type => $"{type.Name}{type.Driver}{type.Registration}");
        IEnumerable<string> others = Enumerable.Range(0, instance.NodeCount).SelectMany(plan.Reading.OtherValues)
            .Concat(plan.Reading.Ids).Concat(plan.Reading.OtherColumns)
            .Concat(plan.Schedule.Unserved.Select(plan.WhyUnserved));
        return instance.NodeNames.Concat(plan.Solution.Labels.Values)
            .Concat(vehicles).Concat(instance.IsPlain ? [] : others);
    }

    private readonly record struct CallRow(Call Call, decimal Delivered);

    private sealed record CallColumn(string Heading, Func<CallRow, string> Cell);
}
