using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>
/// A table of calls for each driver, and one of the stops that nobody serves.
/// The page's script takes a stop's details from its row.
/// </summary>
internal sealed class DriverSheets(TextWriter page, Itinerary plan, PageMap map)
{
    // More stops than this would make the small maps most of the page.
    private const int MostStopsWithMaps = 2000;

    private readonly Instance instance = plan.Instance;

    public static string Summary(Itinerary plan, ScheduledRoute route) =>
        $"{Describe.Count(route.Visits.Length, "stop")} · {plan.Length(route.Distance)}"
        + (plan.HasTimes ? $" · {plan.Time(route.Departure)}–{plan.Time(route.End)}" : "");

    public void Write()
    {
        foreach ((int index, ScheduledRoute route) in plan.Schedule.Routes.Index())
            WriteRoute(index, route);
        if (plan.Schedule.Unserved.IsEmpty)
            return;
        page.Put($"""<section class="sheet" id="unserved"><header><div><h2>Not served</h2></div></header><table>""");
        WriteTable(plan.Schedule.Unserved, node => node, _ => "×", [("Why", plan.WhyUnserved), .. Wishes<int>(node => node)]);
        page.Put($"</table></section>");
    }

    private void WriteRoute(int index, ScheduledRoute route)
    {
        page.Put($"""<section class="sheet" id="sheet-{index}" data-route="{index}" style="--c:{map.ColourOf(index)}"><header><div>""");
        string title = Itinerary.Title(route);
        string loads = plan.Amounts(load => route.StartLoad[load]);
        page.Put($"<h2>{title}</h2><p>{instance.Name} · {Summary(plan, route)}</p><p>Load at the start: {loads}</p>");
        page.Put($"""<button class="print" type="button">Print this sheet</button></div>""");
        if (map.HasPositions && instance.CustomerCount <= MostStopsWithMaps)
            map.WriteSmall(index);
        page.Put($"</header><table>");
        bool IsStop(Call call) => call.Node >= instance.DepotCount;
        string Time(bool applies, double time) => applies && plan.HasTimes ? plan.Time(time) : "";
        string Mark(Call call) => IsStop(call) ? Invariant($"{call.Order}") : call.Order == 0 ? "Start" : "End";
        WriteTable(plan.CallsOf(route), call => call.Node, Mark,
        [
            ("Arrive", call => Time(call.Order > 0, call.Arrival)),
            ("Wait until", call => Time(plan.Time(call.Start) != plan.Time(call.Arrival), call.Start)),
            ("Leave", call => Time(call.Order == 0 || IsStop(call), call.Departure)),
            .. Wishes<Call>(call => call.Node),
            ("On board", call => plan.Amounts(load => call.Load[load])),
            ("Leg", call => call.Order > 0 ? plan.Length(call.Leg) : ""),
        ]);
        page.Put($"</table></section>");
    }

    private (string, Func<T, string>)[] Wishes<T>(Func<T, int> nodeOf) =>
    [
        ("Open", row => plan.Hours(nodeOf(row))),
        ("Deliver", row => AmountsAt(nodeOf(row), instance.Delivery)),
        ("Pick up", row => AmountsAt(nodeOf(row), instance.Pickup)),
    ];

    private string AmountsAt(int node, Func<int, int, double> amount) =>
        plan.Loads.Any(load => amount(node, load) != 0) ? plan.Amounts(load => amount(node, load)) : "";

    private void WriteTable<T>(
        IReadOnlyList<T> rows, Func<T, int> nodeOf, Func<T, string> markOf,
        List<(string Heading, Func<T, string> Cell)> columns)
    {
        columns.RemoveAll(column => rows.All(row => column.Cell(row).Length == 0));
        page.Put($"<thead><tr><th></th><th>Stop</th>");
        columns.ForEach(column => page.Put($"<th>{column.Heading}</th>"));
        page.Put($"""<th class="done">Done</th></tr></thead><tbody>""");
        foreach (T row in rows)
        {
            int node = nodeOf(row);
            string name = plan.BareNameOf(node);
            page.Put($"""<tr data-node="{node}"><td class="order">{markOf(row)}</td><td class="who"><b>{name}</b>""");
            WriteDetails(node);
            page.Put($"</td>");
            columns.ForEach(column => page.Put($"""<td data-label="{column.Heading}">{column.Cell(row)}</td>"""));
            page.Put($"""<td class="done">☐</td></tr>""");
        }
        page.Put($"</tbody>");
    }

    private void WriteDetails(int node)
    {
        IEnumerable<(string Heading, string Value)> details = plan.Reading.OtherColumns.Zip(plan.Reading.OtherValues(node));
        if (plan.IdOf(node) != plan.BareNameOf(node))
            details = details.Prepend(("Id", plan.IdOf(node)));
        foreach ((string heading, string value) in details.Where(detail => detail.Value.Length > 0))
            page.Put($"<span><small>{heading}</small> {value}</span>");
        if (instance.IsOnGlobe && plan.PositionOf(node) is { } place)
            page.Put($"""<span><a href="geo:{place.X:0.######},{place.Y:0.######}">{place.X:0.#####}, {place.Y:0.#####}</a></span>""");
    }
}
