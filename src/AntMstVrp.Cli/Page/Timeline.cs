using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>A bar for each vehicle that shows when it drives, waits and serves.</summary>
internal sealed class Timeline(TextWriter page, Itinerary plan, PageMap map)
{
    private const int MostTicks = 8;

    private static readonly double[] ClockSteps = [5, 10, 15, 30, 60, 120, 180, 360, 720];

    private readonly double first = plan.Schedule.Routes.Min(route => route.Departure);
    private readonly double last = plan.Schedule.Routes.Max(route => route.End);

    private double Span => last > first ? last - first : 1;

    public void Write()
    {
        page.Put($"""<section id="timeline"><h2>Timeline{(plan.Reading.HasClockTimes ? "" : ", in units of distance")}</h2>""");
        page.Put($"""<p class="key"><i class="drive"></i> driving <i class="wait"></i> waiting <i class="serve"></i> at a stop</p>""");
        page.Put($"""<div class="lane axis"><span></span><div>""");
        double step = Step();
        for (int tick = 0; tick <= MostTicks && (Math.Ceiling(first / step) + tick) * step is var time && time <= last; tick++)
            page.Put($"""<span style="left:{Share(time - first):0.##}%">{plan.Time(time)}</span>""");
        page.Put($"</div></div>");
        foreach ((int index, ScheduledRoute route) in plan.Schedule.Routes.Index())
        {
            page.Put(
                $"""<div class="lane" data-route="{index}" style="--c:{map.ColourOf(index)}">""",
                $"<span>{Itinerary.Title(route)}</span><div>");
            WriteBar("drive", route.Departure, route.End, null);
            foreach (Visit visit in route.Visits)
            {
                if (visit.Start > visit.Arrival)
                    WriteBar("wait", visit.Arrival, visit.Start, visit.Node);
                WriteBar("serve", visit.Start, visit.Departure, visit.Node);
            }
            page.Put($"</div></div>");
        }
        page.Put($"</section>");
    }

    private void WriteBar(string kind, double from, double to, int? node)
    {
        string title = $"{(node is { } stop ? $"{plan.NameOf(stop)}: " : "")}{plan.Time(from)}–{plan.Time(to)}";
        double left = Share(from - first), width = Share(to - from);
        page.Put(
            $"""<i class="{kind}" data-node="{node}" title="{title}" """,
            $"""style="left:{left:0.###}%;width:{width:0.###}%"></i>""");
    }

    private double Share(double time) => 100 * time / Span;

    private double Step()
    {
        double least = Span / MostTicks, power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double[] steps = [.. plan.Reading.HasClockTimes ? ClockSteps : [], power, 2 * power, 5 * power, 10 * power];
        return Array.Find(steps, step => step >= least);
    }
}
