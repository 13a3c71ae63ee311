using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>One page that needs no network and runs no script.</summary>
internal static class HtmlReport
{
    public static string Page(Analysis analysis, Contents contents, Gallery gallery)
    {
        string title = Markup.Html(Title(analysis));
        string[] commands = [.. analysis.Plan.EarlierCommands ?? [], analysis.Plan.Command];
        string notices = string.Concat(contents.Notices.Select(notice => $"<p class=\"notice\">{Markup.Html(notice)}</p>\n"));
        PageSection[] sections = [.. Sections(analysis, contents, gallery).Where(section => !section.IsEmpty)];
        return Document(title, $"""
            {string.Join("<br>\n", commands.Select(command => $"<code>{Markup.Html(command)}</code>"))}
            {Verdict(contents)}{notices}<nav aria-label="Contents"><ul>
            {string.Concat(sections.Select(section => section.Entry()))}</ul></nav>
            {string.Concat(sections.Select(section => section.Html()))}
            """);
    }

    /// <summary>A page in the report's style. Both arguments are markup.</summary>
    public static string Document(string title, string body) => $"""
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
        {body}</body>
        </html>

        """;

    private static string Title(Analysis analysis) =>
        (analysis.Plan.HasPapersColony ? "The paper's experiment, run"
            : analysis.HasLongLabels ? Phrases.Count(analysis.Summaries.Count, "variant")
            : Phrases.List(analysis.Summaries.Select(summary => summary.Label), most: 4))
        + $" on {Phrases.Count(analysis.Results.Count, analysis.Plan.Set == "bundled" ? "bundled instance" : "instance")}";

    private static string Style()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private static string Verdict(Contents contents) => $"<p class=\"verdict\">{Markup.Html(contents.Verdict)}</p>\n";

    private static IEnumerable<PageSection> Sections(Analysis analysis, Contents contents, Gallery gallery)
    {
        yield return new("Results", "", contents.Main);
        if (contents.Comparison is { } comparison)
            yield return new("Comparison", Verdict(comparison), [.. comparison.Main, .. comparison.Details.Where(IsNew)]);
        foreach (PageSection section in gallery.Sections())
            yield return section;
        yield return new("Details", "", contents.Details);
        yield return new("Settings", Settings(analysis));

        bool IsNew(Table table) => contents.Details.All(other => other.Name != table.Name);
    }

    private static string Settings(Analysis analysis)
    {
        Plan plan = analysis.Plan;
        string seeds = $"from {Numbers.Whole(plan.SeedOf(1))} to {Numbers.Whole(plan.SeedOf(plan.Runs))}";
        string fewer = plan.Variants.Any(variant => plan.RunsOf(variant) < plan.Runs) ? " unless fewer are stated" : "";
        IEnumerable<string> versions = analysis.Experiment.Records.Select(run => run.ProductVersion).OfType<string>();
        (string Name, string Value)[] settings =
        [
            ("Runs", $"{Numbers.Whole(plan.Runs)} of each variant on each instance{fewer}, with seeds {seeds}"),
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
        .. summary.Variant.Runs is { } runs ? [Phrases.Count(runs, "run")] : Array.Empty<string>(),
        Notes.Budget(summary),
        .. summary.Variant.Parameters.Select(parameter => $"{parameter.Key} = {parameter.Value}"),
    ]);
}
