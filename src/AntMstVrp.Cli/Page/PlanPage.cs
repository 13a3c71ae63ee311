using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>
/// A plan as one page that needs no network. All of it can be read without its script, which only adds movement.
/// </summary>
internal sealed class PlanPage(TextWriter page, Itinerary plan)
{
    // Beyond this, the browser lays a sheet out only once it comes into view.
    private const int MostStopsLaidOut = 2000;

    private readonly PageMap map = new(page, plan);

    public void Write()
    {
        var sheets = new DriverSheets(page, plan, map);
        page.Put($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            """);
        page.Put(
            $"""<meta http-equiv="Content-Security-Policy" """,
            $"""content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">""");
        page.Put($"""<link rel="icon" href="data:,"><title>Plan for {plan.Instance.Name}</title>""");
        page.WriteLine($"<style>\n{Html.Resource("plan.css")}{Html.Resource("print.css")}");
        sheets.WritePageFooters();
        page.Put($"""</style></head><body class="{(plan.Instance.CustomerCount > MostStopsLaidOut ? "large" : "")}">""");
        WriteHeader();
        page.Put($"<main>");
        if (map.HasPositions)
            WriteMap();
        page.Put($"""<div id="side">""");
        WriteWarnings();
        new RouteList(page, plan, map).Write();
        sheets.Write();
        page.Put($"</div></main>");
        page.WriteLine($"<script>\n{Html.Resource("map.js")}{Html.Resource("search.js")}{Html.Resource("plan.js")}");
        page.Put($"</script></body></html>");
    }

    private void WriteHeader()
    {
        int unserved = plan.Schedule.Unserved.Length, vehicles = plan.Schedule.Routes.Length;
        int served = plan.Instance.CustomerCount - unserved;
        page.Put($"""<header id="top"><h1>Plan for <bdi>{plan.Instance.Name}</bdi></h1><p class="totals">""");
        page.Put($"<span><b>{vehicles}</b> {(vehicles == 1 ? "vehicle" : "vehicles")}</span>");
        page.Put($"<span><b>{served}</b> {(served == 1 ? "stop" : "stops")}</span>");
        page.Put($"<span><b>{plan.Length(plan.Verdict.Distance)}</b> to drive</span>");
        page.Put($"<span>cost <b>{Itinerary.Short(plan.Verdict.Cost)}</b></span>");
        if (unserved > 0)
            page.Put($"""<a class="alert" href="#unserved">{unserved} not served</a>""");
        page.Put($"""
            </p><form id="search" class="scripted" role="search">
            <input type="search" placeholder="Find a stop or a driver" aria-label="Find a stop or a driver" autocomplete="off"
             role="combobox" aria-controls="found" aria-expanded="false"><div id="found" role="listbox" hidden></div></form>
            <button class="print scripted" type="button">Print all</button></header>
            """);
    }

    private void WriteMap()
    {
        page.Put($"""<div id="view">""");
        map.WriteWhole();
        page.Put($"""
            <a class="back" href="#all">← All routes</a>
            <div id="zoom" class="scripted"><button type="button" id="in" aria-label="Zoom in">+</button>
            <button type="button" id="out" aria-label="Zoom out">−</button>
            <button type="button" id="fit" aria-label="Fit the map to the routes">Fit</button></div>
            <div id="scale" class="scripted"></div><div id="hint" hidden></div>
            <aside id="details" aria-live="polite" hidden><button type="button" aria-label="Close">×</button><div></div></aside>
            </div>
            """);
    }

    private void WriteWarnings()
    {
        FormattableString[] warnings = [.. plan.Warnings.Select(warning => Html.Of($"<li>{warning}</li>"))];
        string heading = plan.Verdict.IsFeasible ? "Warning" : "This plan breaks a rule";
        if (warnings.Length > 0)
            page.Put($"""<section id="warnings" class="warning"><h2>{heading}</h2><ul>{warnings}</ul></section>""");
    }
}
