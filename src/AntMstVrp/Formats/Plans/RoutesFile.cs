using System.Collections.Immutable;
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
    /// Writes the same with clock times, ids and the input's other columns, for any problem but the plain one. The plain
    /// one's columns never change.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">The problem.</param>
    /// <param name="solution">Its routes.</param>
    /// <param name="reading">What <see cref="ReadOptions.OnRead"/> received for the instance, if anything.</param>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, Instance instance, Solution solution, FileReading? reading)
    {
        ArgumentNullException.ThrowIfNull(path);
        var plan = new Itinerary(instance, solution, reading);
        AtomicFile.WriteText(path, writer => Write(writer, plan));
    }

    private static void Write(TextWriter writer, Itinerary plan)
    {
        Instance instance = plan.Instance;
        (string Heading, Func<ScheduledRoute?, Call, string> Cell)[] more = instance.IsPlain ? [] : [.. FurtherColumns(plan)];
        // Excel reads UTF-8 as such only after a byte-order mark.
        if (!TextsOf(plan).All(text => Ascii.IsValid(text)))
            writer.Write('\uFEFF');
        string position = instance.Coordinates.IsEmpty ? "" : instance.IsOnGlobe ? ",latitude,longitude" : ",x,y";
        string moreHeadings = string.Concat(more.Select(column => $",{SafeText.Csv(column.Heading)}"));
        writer.WriteLine($"vehicle,order,name,load,distance,customer,demand,leg{position}{moreHeadings}");
        foreach (ScheduledRoute route in plan.Schedule.Routes)
        {
            decimal load = 0;
            foreach (Call call in plan.CallsOf(route).Skip(1))
            {
                load += (decimal)instance.Demands[call.Node];
                string name = SafeText.Csv(plan.NameOf(call.Node));
                writer.Write(Invariant($"{route.Vehicle},{call.Order},{name},{(double)load},{SafeText.Cost(call.Distance)},"));
                EndRow(route, call, SafeText.Cost(call.Leg));
            }
        }
        foreach (int node in plan.Schedule.Unserved)
        {
            writer.Write($"{Unserved},,{SafeText.Csv(plan.NameOf(node))},,,");
            EndRow(null, new Call(0, node, 0, 0, 0, 0, 0, []), "");
        }

        void EndRow(ScheduledRoute? route, Call call, string leg)
        {
            writer.Write(Invariant($"{call.Node},{instance.Demands[call.Node]},{leg}"));
            if (!instance.Coordinates.IsEmpty)
                writer.Write(Invariant($",{instance.Coordinates[call.Node].X},{instance.Coordinates[call.Node].Y}"));
            writer.WriteLine(string.Concat(more.Select(column => $",{column.Cell(route, call)}")));
        }
    }

    /// <summary>The columns after the plain problem's. A stop on no route has no route to give them.</summary>
    private static IEnumerable<(string, Func<ScheduledRoute?, Call, string>)> FurtherColumns(Itinerary plan)
    {
        Instance instance = plan.Instance;
        string Time(double time) => plan.Reading.HasClockTimes ? Clock.Format(time) : SafeText.Cost(time);
        yield return ("vehicle_type", (route, _) => SafeText.Csv(route?.Type.Name ?? ""));
        yield return ("start_depot", (route, _) => route is null ? "" : SafeText.Csv(plan.NameOf(route.Type.Start)));
        if (plan.HasTimes)
        {
            yield return ("leaves_depot", (route, _) => route is null ? "" : Time(route.Departure));
            yield return ("arrival", (route, call) => route is null ? "" : Time(call.Arrival));
            yield return ("start", (route, call) => route is null ? "" : Time(call.Start));
            yield return ("departure", (route, call) => route is null || call.Node < instance.DepotCount ? "" : Time(call.Departure));
        }
        foreach (int load in plan.Loads)
        {
            string suffix = load == 0 ? "" : Invariant($"_{load + 1}");
            if (load > 0)
                yield return ($"demand{suffix}", (_, call) => Invariant($"{instance.Delivery(call.Node, load)}"));
            if (plan.HasPickups)
                yield return ($"pickup{suffix}", (_, call) => Invariant($"{instance.Pickup(call.Node, load)}"));
            yield return ($"on_board{suffix}", (route, call) => route is null ? "" : Invariant($"{call.Load[load]}"));
        }
        if (plan.Reading.Ids.Count > 0)
            yield return ("id", (_, call) => SafeText.Csv(plan.IdOf(call.Node)));
        foreach ((int index, string heading) in plan.Reading.OtherColumns.Index())
            yield return (heading, (_, call) => SafeText.Csv(plan.Reading.OtherValues(call.Node)[index]));
    }

    private static ImmutableArray<string> TextsOf(Itinerary plan) => plan.Instance.IsPlain ? plan.Instance.NodeNames :
    [
        .. plan.Instance.NodeNames,
        .. plan.Reading.Ids,
        .. plan.Reading.OtherColumns,
        .. plan.Instance.VehicleTypes.Select(type => type.Name ?? ""),
        .. Enumerable.Range(0, plan.Instance.NodeCount).SelectMany(plan.Reading.OtherValues),
    ];
}
