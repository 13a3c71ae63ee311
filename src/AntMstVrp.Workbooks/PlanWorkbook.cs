using AntMstVrp.Formats;
using AntMstVrp.Problem;
using ClosedXML.Excel;

namespace AntMstVrp.Workbooks;

/// <summary>A plan as a workbook: a summary, the stops by vehicle, and any that are unserved.</summary>
internal sealed class PlanWorkbook(Itinerary plan)
{
    // A sheet has 1,048,576 rows, and a route of one stop takes three.
    private const int MostStops = 340_000;
    private const string Decimals = "0.00";

    private readonly Instance instance = plan.Instance;
    private readonly string distanceUnit = plan.Reading.DistanceUnit.Length > 0 ? $" ({plan.Reading.DistanceUnit})" : "";

    /// <exception cref="ArgumentException">A plan could have more rows than a sheet can hold.</exception>
    public static void Require(Instance instance) => InstanceRules.Require(
        instance.CustomerCount <= MostStops,
        FormattableString.Invariant($"a workbook holds a plan of up to {MostStops:N0} stops; write .csv instead"));

    public static byte[] Of(Itinerary plan)
    {
        using var book = new XLWorkbook();
        var writer = new PlanWorkbook(plan);
        writer.WriteSummary(book.AddWorksheet("Summary"));
        writer.WriteStops(book.AddWorksheet("Stops"));
        if (!plan.Schedule.Unserved.IsEmpty)
            writer.WriteUnserved(book.AddWorksheet("Unserved"));
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return bytes.ToArray();
    }

    private void WriteSummary(IXLWorksheet sheet)
    {
        (string Label, object Value)[] facts =
        [
            ("Plan", instance.Name),
            ("Vehicles", (double)plan.Schedule.Routes.Length),
            ("Stops", (double)(instance.CustomerCount - plan.Schedule.Unserved.Length)),
            ("Unserved", (double)plan.Schedule.Unserved.Length),
            ($"Distance{distanceUnit}", Math.Round(plan.Verdict.Distance, 4)),
            ("Cost", Math.Round(plan.Verdict.Cost, 4)),
            .. plan.ClosedRoadsUsed().Take(20).Select(warning => ("Warning", (object)warning)),
        ];
        var table = new SheetTable<ScheduledRoute>
        {
            { "Vehicle", route => (double)route.Vehicle },
            { "Type", route => route.Type.Name },
            { "From", route => plan.NameOf(route.Type.Start) },
            { "To", route => route.Type.End is { } end ? plan.NameOf(end) : plan.NameOf(route.Visits[^1].Node) },
            { "Stops", route => (double)route.Visits.Length },
        };
        AddTime(table, "Leaves", route => route.Departure);
        AddTime(table, "Ends", route => route.End);
        AddTime(table, "Duration", route => route.Duration);
        table.Add($"Distance{distanceUnit}", route => route.Distance, Decimals);
        foreach (int load in plan.Loads)
        {
            table.Add($"Load{plan.LoadSuffix(load)}", route => route.StartLoad[load]);
            table.Add($"Capacity{plan.LoadSuffix(load)}", route => Limit(route.Type.Capacities[load]));
        }
        table.Add("Cost", route => route.Cost, Decimals);
        table.Write(sheet, facts.Length + 2, plan.Schedule.Routes);
        foreach ((int index, (string label, object value)) in facts.Index())
        {
            SheetCell.Set(sheet.Cell(index + 1, 1), label).Style.Font.Bold = true;
            SheetCell.Set(sheet.Cell(index + 1, 2), value).Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Left;
        }
        sheet.Column(1).Width = 16;
    }

    private void WriteStops(IXLWorksheet sheet)
    {
        bool IsStop(Call call) => call.Node >= instance.DepotCount;
        var table = new SheetTable<(ScheduledRoute Route, Call Call)>
        {
            { "Vehicle", row => (double)row.Route.Vehicle },
            { "Type", row => row.Route.Type.Name },
            { "Order", row => (double)row.Call.Order },
            { "Name", row => plan.BareNameOf(row.Call.Node) },
            { "Id", row => plan.IdOf(row.Call.Node) },
        };
        AddTime(table, "Arrival", row => row.Call.Order > 0 ? row.Call.Arrival : null);
        AddTime(table, "Start", row => IsStop(row.Call) ? row.Call.Start : null);
        AddTime(table, "Departure", row => row.Call.Order == 0 || IsStop(row.Call) ? row.Call.Departure : null);
        AddOrder(table, row => row.Call.Node);
        foreach (int load in plan.Loads)
            table.Add($"On board{plan.LoadSuffix(load)}", row => row.Call.Load[load]);
        table.Add($"Distance{distanceUnit}", row => row.Call.Distance, Decimals);
        AddDetails(table, row => row.Call.Node);
        (ScheduledRoute Route, Call Call)[] rows = [.. plan.Schedule.Routes.SelectMany(plan.CallsOf, (route, call) => (route, call))];
        table.Write(sheet, 1, rows, startsGroup: row => row.Call.Order == 0);
    }

    private void WriteUnserved(IXLWorksheet sheet)
    {
        var table = new SheetTable<int> { { "Name", plan.BareNameOf }, { "Id", plan.IdOf }, { "Why", plan.WhyUnserved } };
        AddOrder(table, node => node);
        AddDetails(table, node => node);
        table.Write(sheet, 1, plan.Schedule.Unserved);
    }

    /// <summary>What a stop asks for.</summary>
    private void AddOrder<T>(SheetTable<T> table, Func<T, int> nodeOf)
    {
        AddTime(table, "Opens", row => instance.Open(nodeOf(row)) is > 0 and double open ? open : null);
        AddTime(table, "Closes", row => instance.Close(nodeOf(row)) is < double.PositiveInfinity and double close ? close : null);
        foreach (int load in plan.Loads)
        {
            double? Delivery(int node) => node < instance.DepotCount ? null : instance.Delivery(node, load);
            double? Pickup(int node) => instance.Pickup(node, load) is > 0 and double amount ? amount : null;
            table.Add($"Deliver{plan.LoadSuffix(load)}", row => Delivery(nodeOf(row)));
            table.Add($"Pick up{plan.LoadSuffix(load)}", row => Pickup(nodeOf(row)));
        }
    }

    private void AddDetails<T>(SheetTable<T> table, Func<T, int> nodeOf)
    {
        foreach ((int index, string heading) in plan.Reading.OtherColumns.Index())
            table.Add(heading, row => plan.Reading.OtherValues(nodeOf(row))[index]);
        table.Add(instance.IsOnGlobe ? "Latitude" : "X", row => plan.PositionOf(nodeOf(row))?.X);
        table.Add(instance.IsOnGlobe ? "Longitude" : "Y", row => plan.PositionOf(nodeOf(row))?.Y);
    }

    private static double? Limit(double capacity) => capacity < InstanceRules.MaxValue ? capacity : null;

    // A spreadsheet counts time in days. It cuts off the seconds that it does not show, so they are rounded here as elsewhere.
    private static double? InDays(double? minutes) =>
        minutes is { } time ? Math.Round(time, MidpointRounding.AwayFromZero) / Clock.Day : null;

    private void AddTime<T>(SheetTable<T> table, string heading, Func<T, double?> timeOf)
    {
        if (plan.Reading.HasClockTimes)
            table.Add(heading, row => InDays(timeOf(row)), SheetCell.TimeFormat);
        else if (plan.HasTimes)
            table.Add(heading, row => timeOf(row), Decimals);
    }
}
