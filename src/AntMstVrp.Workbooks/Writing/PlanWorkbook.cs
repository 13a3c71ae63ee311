using AntMstVrp.Formats;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Workbooks;

/// <summary>A plan as a workbook: a summary, the stops by vehicle, and any that are unserved.</summary>
internal sealed class PlanWorkbook(Itinerary plan)
{
    // A sheet has 1,048,576 rows, and a route of one stop takes three.
    private const int MostStops = 340_000;

    // The rest of a sheet's columns are for the plan's own.
    private const int MostOtherColumns = 16_000;
    private const string Decimals = "0.00";

    private readonly Instance instance = plan.Instance;
    private readonly string distanceUnit = plan.Reading.DistanceUnit.Length > 0 ? $" ({plan.Reading.DistanceUnit})" : "";
    private (int Node, IReadOnlyList<string> Cells) lastOthers = (-1, []);

    /// <exception cref="ArgumentException">A plan could have more rows or columns than a sheet can hold.</exception>
    public static void Require(FileReading reading)
    {
        InstanceRules.Require(
            reading.Instance.CustomerCount <= MostStops,
            Invariant($"a workbook holds a plan of up to {MostStops:N0} stops; write .csv instead"));
        InstanceRules.Require(
            reading.OtherColumns.Count <= MostOtherColumns,
            Invariant($"a workbook holds up to {MostOtherColumns:N0} of the input's columns; write .csv instead"));
    }

    public static void Save(string path, Itinerary plan)
    {
        Require(plan.Reading);
        AtomicFile.Write(path, stream => WorkbookWriter.Write(stream, new PlanWorkbook(plan).AddSheets));
    }

    private static double? Limit(double capacity) => capacity < InstanceRules.MaxValue ? capacity : null;

    private void AddSheets(WorkbookWriter book)
    {
        book.AddSheet("Summary", Summary().Write);
        book.AddSheet("Stops", Stops().Write);
        if (!plan.Schedule.Unserved.IsEmpty)
            book.AddSheet("Unserved", Unserved().Write);
    }

    private SheetTable<ScheduledRoute> Summary()
    {
        var table = new SheetTable<ScheduledRoute>(plan.Schedule.Routes)
        {
            Facts =
            [
                ("Plan", instance.Name),
                ("Vehicles", (double)plan.Schedule.Routes.Length),
                ("Stops", (double)(instance.CustomerCount - plan.Schedule.Unserved.Length)),
                ("Unserved", (double)plan.Schedule.Unserved.Length),
                ($"Distance{distanceUnit}", Math.Round(plan.Verdict.Distance, 4)),
                ("Cost", Math.Round(plan.Verdict.Cost, 4)),
                .. plan.Warnings.Select(warning => ("Warning", (object)warning)),
            ],
        };
        AddVehicle(table, route => route);
        table.Add("From", route => plan.NameOf(route.Type.Start));
        table.Add("To", route => plan.NameOf(route.Type.End ?? route.Visits[^1].Node));
        table.Add("Stops", route => (double)route.StopCount);
        table.Add("Trips", route => plan.HasTrips ? (double)route.TripCount : null);
        AddTime(table, "Leaves", route => route.Departure);
        AddTime(table, "Ends", route => route.End);
        AddTime(table, "Duration", route => route.Duration, isMoment: false);
        table.Add($"Distance{distanceUnit}", route => route.Distance, Decimals);
        foreach (int load in plan.Loads)
        {
            table.Add($"Load{plan.LoadSuffix(load)}", route => route.StartLoad[load]);
            table.Add($"Capacity{plan.LoadSuffix(load)}", route => Limit(route.Type.Capacities[load]));
        }
        table.Add("Risk of a refill (%)", route => plan.HasRisks ? 100 * route.Risk : null, Decimals);
        table.Add("Cost", route => route.Cost, Decimals);
        return table;
    }

    private SheetTable<Call> Stops()
    {
        var table = new SheetTable<Call>(plan.Schedule.Routes.SelectMany(plan.CallsOf))
        {
            StartsGroup = call => call.Kind == CallKind.Start,
        };
        AddVehicle(table, call => call.Route!);
        table.Add("Order", call => (double)call.Order);
        AddStop(table);
        AddTime(table, "Arrival", call => call.Arrival);
        AddTime(table, "Start", call => call.Start);
        AddTime(table, "Departure", call => call.Departure);
        AddTime(table, "Break from", call => call.Break?.Start);
        AddTime(table, "Break until", call => call.Break?.End);
        table.Add("Reload", call => call.Kind == CallKind.Reload ? "yes" : null);
        AddOrder(table);
        foreach (int load in plan.Loads)
            table.Add($"On board{plan.LoadSuffix(load)}", call => call.Load[load]);
        table.Add($"Distance{distanceUnit}", call => call.Distance, Decimals);
        AddDetails(table);
        // These two let an edited plan be read back without doubt.
        table.Add("Node", call => (double)call.Node);
        table.Add("Planned vehicle", call => instance.VehicleTypes.Length > 1 ? (double)call.Route!.Vehicle : null);
        return table;
    }

    private SheetTable<Call> Unserved()
    {
        var table = new SheetTable<Call>(plan.UnservedCalls);
        AddStop(table);
        table.Add("Why", call => plan.WhyUnserved(call.Node));
        AddOrder(table);
        AddDetails(table);
        return table;
    }

    private void AddVehicle<T>(SheetTable<T> table, Func<T, ScheduledRoute> routeOf)
    {
        table.Add("Vehicle", row => plan.LabelOf(routeOf(row)) ?? (object)(double)routeOf(row).Vehicle);
        table.Add("Type", row => routeOf(row).Type.Name);
        if (instance.VehicleTypes.Any(type => type.Driver is not null))
            table.Add("Driver", row => routeOf(row).Type.Driver);
        if (instance.VehicleTypes.Any(type => type.Registration is not null))
            table.Add("Registration", row => routeOf(row).Type.Registration);
    }

    private void AddStop(SheetTable<Call> table)
    {
        table.Add("Name", call => plan.BareNameOf(call.Node));
        table.Add("Id", call => plan.IdOf(call.Node));
    }

    /// <summary>What a stop asks for.</summary>
    private void AddOrder(SheetTable<Call> table)
    {
        AddTime(table, "Opens", call => instance.Open(call.Node) is > 0 and double open ? open : null);
        AddTime(table, "Closes", call =>
            instance.Close(call.Node) is < double.PositiveInfinity and double close ? close : null);
        table.Add("Windows", call => instance.Windows(call.Node).IsEmpty ? null : plan.Hours(call.Node));
        AddTime(table, "Released", call => instance.Release(call.Node) is > 0 and double release ? release : null);
        table.Add("Shipment partner", call => plan.ShipmentAt(call.Node));
        foreach (int load in plan.Loads)
        {
            double? Pickup(Call call) => instance.Pickup(call.Node, load) is > 0 and double amount ? amount : null;
            table.Add($"Deliver{plan.LoadSuffix(load)}", call =>
                call.IsCustomer ? instance.Delivery(call.Node, load) : null);
            table.Add($"Pick up{plan.LoadSuffix(load)}", call => Pickup(call));
        }
    }

    private void AddDetails(SheetTable<Call> table)
    {
        (string x, string y) = instance.IsOnGlobe ? ("Latitude", "Longitude") : ("X", "Y");
        foreach ((int index, string heading) in plan.OtherHeadings([.. table.Headings, x, y, "Node", "Planned vehicle"]).Index())
            table.Add(heading, call => OthersOf(call.Node)[index]);
        table.Add(x, call => plan.PositionOf(call.Node)?.X);
        table.Add(y, call => plan.PositionOf(call.Node)?.Y);
    }

    // A row's cells are asked for one by one, and the reading makes them all each time.
    private IReadOnlyList<string> OthersOf(int node)
    {
        if (lastOthers.Node != node)
            lastOthers = (node, plan.Reading.OtherValues(node));
        return lastOthers.Cells;
    }

    private void AddTime<T>(SheetTable<T> table, string heading, Func<T, double?> timeOf, bool isMoment = true)
    {
        if (plan.Reading.HasClockTimes)
            table.Add(heading, row => timeOf(row) is { } minutes ? new SheetTime(minutes, isMoment) : null);
        else if (plan.HasTimes)
            table.Add(heading, row => timeOf(row), Decimals);
    }
}
