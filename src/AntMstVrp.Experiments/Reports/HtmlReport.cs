using System.Text;
using AntMstVrp.Experiments.Charts;
using AntMstVrp.Experiments.Maps;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Plots;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Experiments.Wording;

namespace AntMstVrp.Experiments.Reports;

/// <summary>One page that needs no network and runs no script.</summary>
internal static class HtmlReport
{
    // Beyond this many stops in all, maps would make the page slow to open.
    private const int MostStops = 50_000;

    /// <summary>The charts and maps, which take most of the time and depend on no table.</summary>
    public static string Figures(Analysis analysis) => Section("Charts", ChartsOf(analysis)) + Section("Best routes", MapsOf(analysis));

    public static string Page(Analysis analysis, string verdict, IEnumerable<Table> before, string figures, IEnumerable<Table> after)
    {
        string title = Markup.Html(Title(analysis));
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{title}</title>
            <style>
            {Style()}</style>
            </head>
            <body>
            <h1>{title}</h1>
            <code>{Markup.Html(analysis.Plan.Command)}</code>
            <p class="verdict">{Markup.Html(verdict)}</p>
            {string.Concat(before.Select(HtmlWriter.Write))}{figures}{Section("Details", string.Concat(after.Select(HtmlWriter.Write)))}{Section("Settings", Settings(analysis))}</body>
            </html>

            """;
    }

    private static string Title(Analysis analysis) =>
        (analysis.Plan.Kind == ExperimentKind.Reproduce ? "The paper's experiment, run"
            : analysis.IsLettered ? Phrases.Count(analysis.Contenders.Count, "variant")
            : Phrases.List(analysis.Contenders.Select(contender => contender.Label), most: 4))
        + $" on {Phrases.Count(analysis.Results.Count, analysis.Plan.Set == "bundled" ? "bundled instance" : "instance")}";

    private static string Style()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private static string Section(string heading, string content) => content.Length == 0 ? "" : $"<h2>{heading}</h2>\n{content}";

    private static string ChartsOf(Analysis analysis)
    {
        string charts = string.Concat(GapCharts.Of(analysis).Select((figure, index) =>
            $"<figure style=\"width:{Numbers.Whole(figure.Width)}px\">{SvgCanvas.Render(figure)}"
            + $"<figcaption><b>Figure {Numbers.Whole(index + 1)}.</b> {Markup.Html(figure.Description)}</figcaption></figure>\n"));
        return charts.Length == 0 ? "" : $"<div class=\"plots\">\n{charts}</div>\n";
    }

    private static string MapsOf(Analysis analysis)
    {
        var maps = new StringBuilder();
        List<string> undrawn = [];
        int stops = 0;
        foreach (InstanceResult result in analysis.Results)
        {
            PlanInstance instance = result.Instance;
            // A reproduction shows the paper's algorithm, even beside a better solver.
            Outcome? best = result.Outcomes.Take(analysis.Plan.Kind == ExperimentKind.Reproduce ? 1 : int.MaxValue).MinBy(outcome => outcome.Costs?.Min);
            if (best?.Best is not { Cost: { } cost } run || stops + instance.Customers > MostStops
                || !analysis.Experiment.Maps.TryGetValue(instance.Name, out NodeMap? map) || !Fits(run.Routes, map))
            {
                undrawn.Add(instance.Name);
                continue;
            }
            stops += instance.Customers;
            string subtitle = $"{analysis.TagOf(best.Variant)}: {Terms.Cost(cost, instance.Rounding)}, {Phrases.Count(run.Routes.Length, "route")}";
            maps.Append(SvgCanvas.Render(RouteMap.Of(map, run.Routes, instance.Name, subtitle)));
        }
        string note = "The square is the depot, and the legs to and from it are thin."
            + (undrawn.Count == 0 ? "" : $" Not drawn, for want of coordinates, a solution or room: {Phrases.List(undrawn)}.");
        return maps.Length == 0 ? "" : $"<p class=\"note\">{Markup.Html(note)}</p>\n<div class=\"maps\">\n{maps}</div>\n";
    }

    // Both come from files, which may have been edited.
    private static bool Fits(int[][] routes, NodeMap map) =>
        map.X.Length > 0 && map.X.Length == map.Y.Length && routes.All(route => route is { Length: > 0 } && route.All(node => node > 0 && node < map.X.Length));

    private static string Settings(Analysis analysis)
    {
        Plan plan = analysis.Plan;
        (string Name, string Value)[] settings =
        [
            ("Runs", $"{Numbers.Whole(plan.Runs)} of each variant on each instance, with seeds from {Numbers.Whole(plan.Seed)}"),
            ("Instances", string.Join(", ", plan.Instances.Select(instance => instance.Name))),
            .. analysis.Contenders.Select(contender => (contender.Tag, Describe(contender.Variant))),
            .. analysis.Experiment.Machines.Select(machine => ("Machine", machine.ToString())),
            ("Version", "antmst " + Phrases.List(analysis.Experiment.Records.Select(run => run.ProductVersion).OfType<string>().Distinct())),
            ("Plan", plan.Id),
        ];
        return $"<dl>\n{string.Concat(settings.Select(setting => $"<dt>{Markup.Html(setting.Name)}</dt><dd>{Markup.Html(setting.Value)}</dd>\n"))}</dl>\n";
    }

    private static string Describe(Variant variant) => string.Join("; ",
        [variant.Command ?? variant.Algorithm, Terms.Of(variant.Limits, "the default iterations"), Phrases.Count(variant.Threads, "thread"), .. variant.Parameters.Select(parameter => $"{parameter.Key} = {parameter.Value}")]);
}
