using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>A plan as one page that needs no network. All of it can be read without its script, which only adds movement.</summary>
internal sealed class PlanPage(TextWriter page, Itinerary plan)
{
    private const int MostWarnings = 10;

    private readonly PageMap map = new(page, plan);

    public void Write()
    {
        page.Put($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            """);
        page.Put(
            $"""<meta http-equiv="Content-Security-Policy" """,
            $"""content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">""");
        page.Put($"""<link rel="icon" href="data:,"><title>Plan for {plan.Instance.Name}</title>""");
        page.WriteLine($"<style>\n{Html.Resource("plan.css")}</style></head><body>");
        WriteHeader();
        WriteOverview();
        if (!plan.Schedule.Routes.IsEmpty)
            new Timeline(page, plan, map).Write();
        new DriverSheets(page, plan, map).Write();
        page.WriteLine($"<script>\n{Html.Resource("plan.js")}</script></body></html>");
    }

    private void WriteHeader()
    {
        int unserved = plan.Schedule.Unserved.Length;
        string vehicles = Describe.Count(plan.Schedule.Routes.Length, "vehicle");
        string stops = Describe.Count(plan.Instance.CustomerCount - unserved, "stop");
        string distance = plan.Length(plan.Verdict.Distance);
        page.Put($"""<header id="top"><div><h1>Plan for {plan.Instance.Name}</h1>""");
        page.Put($"<p>{vehicles} · {stops} · distance {distance} · cost {Itinerary.Short(plan.Verdict.Cost)}</p>");
        if (unserved > 0)
            page.Put($"""<p class="warning"><a href="#unserved">{Describe.Count(unserved, "stop")} not served</a></p>""");
        foreach (string warning in plan.ClosedRoadsUsed().Take(MostWarnings))
            page.Put($"""<p class="warning">Warning: {warning}</p>""");
        page.Put($"""</div><button class="print" type="button">Print all</button></header>""");
    }

    private void WriteOverview()
    {
        page.Put($"""<main id="overview"><nav id="routes" aria-label="Routes">""");
        foreach ((int index, ScheduledRoute route) in plan.Schedule.Routes.Index())
        {
            string loads = plan.Amounts(load => route.StartLoad[load]);
            page.Put(
                $"""<button type="button" data-route="{index}" aria-pressed="false" style="--c:{map.ColourOf(index)}">""",
                $"<b>{Itinerary.Title(route)}</b>");
            page.Put($"<span>{DriverSheets.Summary(plan, route)}</span><span>Load {loads}</span></button>");
        }
        page.Put($"</nav>");
        if (map.HasPositions)
        {
            page.Put($"""<div id="view">""");
            map.WriteWhole();
            page.Put(
                $"""<div id="zoom"><button type="button" id="in" aria-label="Zoom in">+</button>""",
                $"""<button type="button" id="out" aria-label="Zoom out">−</button>""");
            page.Put(
                $"""<button type="button" id="fit" aria-label="Show everything">Fit</button></div>""",
                $"""<div id="scale"></div></div>""");
        }
        page.Put(
            $"""<aside id="details" aria-live="polite" hidden>""",
            $"""<button type="button" aria-label="Close">×</button><div></div></aside></main>""");
    }
}
