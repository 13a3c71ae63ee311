using System.Text.RegularExpressions;
using AntMstVrp.Formats;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>
/// A table of the stops that nobody serves, and one of calls for each driver.
/// The page's script takes a stop's details from its row.
/// </summary>
internal sealed partial class DriverSheets(TextWriter page, Itinerary plan, PageMap map)
{
    // More stops than this would make the small maps most of the page.
    private const int MostStopsWithMaps = 2000;
    private const int MostFaults = 3;

    private readonly Instance instance = plan.Instance;
    private readonly StopDetails details = new(plan);

    /// <summary>
    /// Writes the styles that put a vehicle and its own count of pages at the foot of each of its pages.
    /// </summary>
    public void WritePageFooters()
    {
        foreach ((int index, ScheduledRoute route) in plan.Schedule.Routes.Index())
        {
            string name = Invariant($"sheet{index}");
            page.WriteLine($"@page {name} {{ counter-increment: {name}; "
                + $"@bottom-left {{ content: \"{Html.InCss(plan.Title(route))} · page \" counter({name}) }} }}");
        }
    }

    public void Write()
    {
        if (!plan.Schedule.Unserved.IsEmpty)
        {
            List<Call> unserved = [.. plan.UnservedCalls];
            page.Put($"""<section class="sheet" id="unserved"><header><h2>Not served</h2></header>""");
            WriteTable("Not served", unserved, ColumnsOf(unserved));
            page.Put($"</section>");
        }
        foreach ((int index, ScheduledRoute route) in plan.Schedule.Routes.Index())
            WriteRoute(index, route);
    }

    /// <summary>Lets a cell wrap between two amounts, or before the day of a time, and nowhere else.</summary>
    private static object Wrappable(string text) => WrapPoint().Split(text) is { Length: > 1 } parts
        ? parts.Select((part, index) => Html.Of($"{(index > 0 ? " " : "")}<span>{part}</span>"))
        : Html.Of($"<span>{text}</span>");

    private void WriteRoute(int index, ScheduledRoute route)
    {
        List<Call> calls = plan.CallsOf(route);
        DriverColumn[] columns = ColumnsOf(calls);
        PrintSize size = SizeOf(calls, columns);
        string kind = (size.IsLean ? " lean" : "") + (size.IsLong ? " long" : "");
        string[] crew = Itinerary.Crew(route);
        page.Put(
            $"""<section class="sheet{kind}" id="vehicle-{route.Vehicle}" data-route="{index}" """,
            $"""style="--c:{map.ColourOf(index)};--type:{size.Points}pt;page:sheet{index}"><header>""");
        page.Put($"""<span class="badge" aria-hidden="true">{route.Vehicle}</span><div>""");
        page.Put($"<h2><bdi>{plan.Title(route)}</bdi></h2>");
        if (crew.Length > 0)
            page.Put($"""<p class="crew"><bdi>{string.Join(" · ", crew)}</bdi></p>""");
        string loads = plan.Amounts(load => route.StartLoad[load]);
        page.Put($"<p>{RouteList.Summary(plan, route)} · load {loads}</p></div>");
        page.Put($"""<p class="actions"><a class="back" href="#all">← All routes</a>""");
        page.Put($"""<button class="print scripted" type="button" title="Print this sheet">Print</button></p></header>""");
        if (plan.FaultsOf(route) is [_, ..] faults)
        {
            string more = faults.Count > MostFaults ? Invariant($"; and {faults.Count - MostFaults} more") : "";
            page.Put($"""<p class="warning">This vehicle {string.Join("; ", faults.Take(MostFaults))}{more}.</p>""");
        }
        WriteTable(string.Join(" · ", [plan.Title(route), .. crew]), calls, columns);
        if (map.HasPositions && instance.CustomerCount <= MostStopsWithMaps)
            map.WriteSmall(index);
        page.Put($"</section>");
    }

    private PrintSize SizeOf(List<Call> calls, DriverColumn[] columns)
    {
        static string[] Lines(DriverColumn column, Call call) => WrapPoint().Split(column.Cell(call));
        int Letters(Call call) => plan.BareNameOf(call.Node).Length + details.LettersOf(call.Node);
        int Widest(DriverColumn column) => calls.SelectMany(call => Lines(column, call)).Max(line => line.Length);
        return PrintSize.For(
            [
                .. calls.Select(
                    call => (Letters(call), columns.Select(column => Lines(column, call).Length).Append(1).Max())),
                .. calls.Where(call => call.Break is not null).Select(_ => (0, 1)),
            ],
            [.. columns.Select(column => (Widest(column), column.Heading is "On board" or "Leg"))]);
    }

    /// <summary>
    /// The columns after a call's number and name. One that stays empty on a sheet is left out of it.
    /// </summary>
    private DriverColumn[] ColumnsOf(List<Call> calls)
    {
        string Time(double? time) => plan.HasTimes && time is { } known ? plan.Time(known) : "";
        string AmountsAt(Call call, Func<int, int, double> amount) =>
            plan.Loads.Any(load => amount(call.Node, load) != 0) ? plan.Amounts(load => amount(call.Node, load)) : "";
        DriverColumn[] all =
        [
            new("Why", call => call.Kind == CallKind.Unserved ? plan.WhyUnserved(call.Node) : ""),
            new("Arrive", call => Time(call.Arrival)),
            new("Wait until", call => Time(call.Start) != Time(call.Arrival) ? Time(call.Start) : ""),
            new("Leave", call => Time(call.Departure)),
            new("Open", call => plan.Hours(call.Node)),
            new("Deliver", call => AmountsAt(call, instance.Delivery)),
            new("Pick up", call => AmountsAt(call, instance.Pickup)),
            new("Shipment", call => plan.ShipmentAt(call.Node)),
            new("On board", call => call.Route is null ? "" : plan.Amounts(load => call.Load[load])),
            new("Leg", call => call.Arrival is null ? "" : plan.Length(call.Leg)),
        ];
        return Array.FindAll(all, column => calls.Exists(call => column.Cell(call).Length > 0));
    }

    private void WriteTable(string title, List<Call> calls, DriverColumn[] columns)
    {
        // Every browser repeats a table's head on each printed page.
        page.Put($"""<table><thead><tr class="running"><th colspan="{columns.Length + 3}">""");
        page.Put($"<bdi>{title}</bdi> · plan for <bdi>{instance.Name}</bdi></th></tr><tr><th></th><th>Stop</th>");
        foreach ((string heading, _) in columns)
            page.Put($"""<th data-label="{heading}">{heading}</th>""");
        page.Put($"""<th class="done">Done</th></tr></thead><tbody>""");
        foreach (Call call in calls)
        {
            if (call.Break is { } rest)
                WriteBreak(rest, call, columns.Length);
            string mark = call.Kind switch
            {
                CallKind.Stop => Numbers.Whole(call.Order),
                CallKind.Reload => "Load",
                CallKind.Unserved => "×",
                _ => call.Kind.ToString(),
            };
            bool isLate = call.Start is { } start && Tolerance.Exceeds(start, instance.Close(call.Node));
            string kind = (call.IsCustomer ? "stop" : "depot") + (isLate ? " late" : "");
            page.Put($"""<tr data-node="{call.Node}" class="{kind}">""");
            page.Put(
                $"""<td class="order">{mark}</td><td class="who">""",
                $"<b><bdi>{plan.BareNameOf(call.Node)}</bdi></b>{details.Markup(call.Node)}</td>");
            foreach ((string heading, Func<Call, string> cell) in columns)
            {
                string text = cell(call);
                bool isProse = text.Length == 0 || heading is "Why" or "Shipment";
                page.Put($"""<td data-label="{heading}">{(isProse ? text : Wrappable(text))}</td>""");
            }
            page.Put($"""<td class="done"></td></tr>""");
        }
        page.Put($"</tbody></table>");
    }

    private void WriteBreak(ScheduledBreak rest, Call next, int columns)
    {
        string where = next.Arrival <= rest.Start ? $"at {plan.BareNameOf(next.Node)}, before service" : "";
        page.Put($"""<tr class="break"><td class="order">Break</td><td class="who" colspan="{columns + 1}">""");
        page.Put($"""<b>{plan.Period(rest.Start, rest.End)}</b> <bdi>{where}</bdi></td><td class="done"></td></tr>""");
    }

    [GeneratedRegex("(?<=,) | (?=next day|on day)")]
    private static partial Regex WrapPoint();

    private sealed record DriverColumn(string Heading, Func<Call, string> Cell);
}
