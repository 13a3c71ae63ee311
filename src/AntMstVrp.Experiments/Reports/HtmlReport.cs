using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>One page that needs no network and runs no script.</summary>
internal static class HtmlReport
{
    public static string Page(Analysis analysis, Contents contents, string gallery)
    {
        string title = Markup.Html(Title(analysis));
        string[] commands = [.. analysis.Plan.EarlierCommands ?? [], analysis.Plan.Command];
        string notices = string.Concat(contents.Notices.Select(notice => $"<p class=\"notice\">{Markup.Html(notice)}</p>\n"));
        IEnumerable<Table> main = contents.Claims is null ? contents.Main : contents.Main.Prepend(contents.Claims);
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
            {string.Join("<br>\n", commands.Select(command => $"<code>{Markup.Html(command)}</code>"))}
            <p class="verdict">{Markup.Html(contents.Verdict)}</p>
            {notices}{Tables(main)}{gallery}{Section("Details", Tables(contents.Details))}{Section("Settings", Settings(analysis))}</body>
            </html>

            """;
    }

    private static string Title(Analysis analysis) =>
        (analysis.Plan.Kind == ExperimentKind.Reproduce ? "The paper's experiment, run"
            : analysis.HasLongLabels ? Phrases.Count(analysis.Summaries.Count, "variant")
            : Phrases.List(analysis.Summaries.Select(summary => summary.Label), most: 4))
        + $" on {Phrases.Count(analysis.Results.Count, analysis.Plan.Set == "bundled" ? "bundled instance" : "instance")}";

    private static string Style()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private static string Tables(IEnumerable<Table> tables) => string.Concat(tables.Select(HtmlWriter.Write));

    private static string Section(string heading, string content) => content.Length == 0 ? "" : $"<h2>{heading}</h2>\n{content}";

    private static string Settings(Analysis analysis)
    {
        Plan plan = analysis.Plan;
        string seeds = $"from {Numbers.Whole(plan.SeedOf(1))} to {Numbers.Whole(plan.SeedOf(plan.Runs))}";
        IEnumerable<string> versions = analysis.Experiment.Records.Select(run => run.ProductVersion).OfType<string>();
        (string Name, string Value)[] settings =
        [
            ("Runs", $"{Numbers.Whole(plan.Runs)} of each variant on each instance, with seeds {seeds}"),
            ("Instances", string.Join(", ", plan.Instances.Select(instance => instance.Name))),
            .. analysis.Summaries.Select(summary => (summary.Tag, Describe(summary))),
            .. analysis.Experiment.Machines.Select(machine => ("Machine", machine.ToString())),
            ("Version", "antmst " + Phrases.List(versions.Distinct())),
            ("Plan", plan.Id),
        ];
        IEnumerable<string> entries =
            settings.Select(setting => $"<dt>{Markup.Html(setting.Name)}</dt><dd>{Markup.Html(setting.Value)}</dd>\n");
        return $"<dl>\n{string.Concat(entries)}</dl>\n";
    }

    private static string Describe(VariantSummary summary) => string.Join("; ",
    [
        summary.Variant.Command ?? summary.Variant.Algorithm,
        Notes.Budget(summary),
        .. summary.Variant.Parameters.Select(parameter => $"{parameter.Key} = {parameter.Value}"),
    ]);
}
