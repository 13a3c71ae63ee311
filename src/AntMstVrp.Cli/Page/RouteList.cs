using AntMstVrp.Formats;
using AntMstVrp.Problem;

namespace AntMstVrp.Cli;

/// <summary>
/// A link to each route, with how full its vehicle is and a bar that shows when it drives, waits and serves.
/// </summary>
internal sealed class RouteList(TextWriter page, Itinerary plan, PageMap map)
{
    private const int MostTicks = 7;

    private static readonly double[] ClockSteps = [5, 10, 15, 30, 60, 120, 180, 360, 720];

    private readonly double first = plan.Schedule.Routes.Select(route => route.Departure).DefaultIfEmpty().Min();
    private readonly double last = plan.Schedule.Routes.Select(route => route.End).DefaultIfEmpty().Max();

    private double Span => last > first ? last - first : 1;

    public static string Summary(Itinerary plan, ScheduledRoute route) =>
        $"{Describe.Count(route.StopCount, "stop")}{(route.TripCount > 1 ? $" in {Describe.Count(route.TripCount, "trip")}" : "")}"
        + $" · {plan.Length(route.Distance)}{(plan.HasRisks ? $" · risk of a refill {Itinerary.Percent(route.Risk)}" : "")}"
        + (plan.HasTimes ? $" · {plan.Period(route.Departure, route.End)}" : "");

    public void Write()
    {
        page.Put($"""<nav id="routes" aria-label="Routes"><header><h2>Routes</h2>""");
        if (plan.HasTimes && !plan.Schedule.Routes.IsEmpty)
            WriteAxis();
        page.Put($"</header>");
        foreach ((int index, ScheduledRoute route) in plan.Schedule.Routes.Index())
            WriteRoute(index, route);
        page.Put($"</nav>");
    }

    private void WriteAxis()
    {
        page.Put(
            $"""<p class="key"><i class="drive"></i> driving <i class="wait"></i> waiting """,
            $"""<i class="serve"></i> at a stop""");
        if (plan.HasBreaks)
            page.Put($""" <i class="rest"></i> break""");
        page.Put($"""</p><div class="axis" aria-hidden="true">""");
        double step = Step();
        for (int tick = 0; tick <= MostTicks && (Math.Ceiling(first / step) + tick) * step is var time && time <= last; tick++)
            page.Put($"""<span style="left:{Share(time - first):0.##}%">{plan.Time(time).Split(' ')[0]}</span>""");
        page.Put($"</div>");
    }

    private void WriteRoute(int index, ScheduledRoute route)
    {
        string crew = string.Join(" · ", Itinerary.Crew(route));
        page.Put($"""<a href="#vehicle-{route.Vehicle}" data-route="{index}" style="--c:{map.ColourOf(index)}">""");
        page.Put($"""<span class="badge" aria-hidden="true">{route.Vehicle}</span>""");
        page.Put($"""<span class="title"><b><bdi>{plan.Title(route)}</bdi></b> <bdi>{crew}</bdi></span>""");
        FormattableString? alert =
            plan.FaultsOf(route) is [] ? null : Html.Of($""" <b class="alert">breaks a rule</b>""");
        page.Put($"""<span class="summary">{Summary(plan, route)}{alert}</span>""");
        if (Fullness(route) is { } share)
        {
            page.Put(
                $"""<span class="fill{(share > 1 ? " over" : "")}">{100 * share:0}% full""",
                $"""<i style="--share:{Math.Min(100, 100 * share):0.#}%"></i></span>""");
        }
        if (plan.HasTimes)
            WriteLane(route);
        page.Put($"</a>");
    }

    /// <summary>
    /// The largest share of any capacity that the route ever takes; null if none is limited and used.
    /// </summary>
    private double? Fullness(ScheduledRoute route) => plan.Loads
        .Where(load => route.Type.Capacities[load] is > 0 and < InstanceRules.MaxValue)
        .Select(load => plan.CallsOf(route).Max(call => call.Load[load]) / route.Type.Capacities[load])
        .Where(share => share > 0)
        .Max(share => (double?)share);

    private void WriteLane(ScheduledRoute route)
    {
        page.Put($"""<span class="lane" aria-hidden="true">""");
        WriteBar("drive", route.Departure, route.End, "");
        foreach (Call call in plan.CallsOf(route))
        {
            if (call is not { Arrival: { } arrival, Start: { } start, Departure: { } departure })
                continue;
            string who = $"{plan.NameOf(call.Node)}: ";
            if (start > arrival)
                WriteBar("wait", arrival, start, who);
            WriteBar("serve", start, departure, who);
        }
        if (route.Break is { } rest)
            WriteBar("rest", rest.Start, rest.End, "Break: ");
        page.Put($"</span>");
    }

    private void WriteBar(string kind, double from, double to, string who) => page.Put(
        $"""<i class="{kind}" title="{who}{plan.Period(from, to)}" """,
        $"""style="left:{Share(from - first):0.##}%;width:{Share(to - from):0.##}%"></i>""");

    private double Share(double time) => 100 * time / Span;

    private double Step()
    {
        double least = Span / MostTicks, power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double[] steps = [.. plan.Reading.HasClockTimes ? ClockSteps : [], power, 2 * power, 5 * power, 10 * power];
        return Array.Find(steps, step => step >= least);
    }
}
