using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Everything that is made from an experiment's runs. The same runs always give the same bytes.</summary>
internal static class Report
{
    public const string PageName = "report.html";

    /// <summary>Prints the tables and the verdict within <paramref name="width"/> columns, and writes the tables and the page into <paramref name="folder"/>.</summary>
    public static void Write(Experiment experiment, string folder, TextWriter terminal, int width = 80)
    {
        var analysis = new Analysis(experiment);
        Task<string> figures = Task.Run(() => HtmlReport.Figures(analysis));
        bool reproduction = experiment.Plan.Kind == ExperimentKind.Reproduce;
        Table[] tables = [.. reproduction ? PaperTables.Of(analysis) : ComparisonTables.Of(analysis)];
        Table[] lacking = ComparisonTables.Lacking(experiment) is { } runs ? [runs] : [];
        string verdict = Conclusion.Of(analysis);

        // A comparison's longest table goes where it is least in the way: first on a terminal, last on a page.
        (Table[] main, Table[] details) = reproduction ? (tables, lacking) : (tables[..^1], [tables[^1], .. lacking]);
        foreach (Table table in details.Concat(main))
            terminal.Write(TerminalWriter.Write(table, width));
        terminal.WriteLine(TerminalWriter.Paragraph(verdict, width));

        Directory.CreateDirectory(folder);
        foreach (Table table in tables)
            Save(table.Name + ".csv", CsvWriter.Write(table));
        if (reproduction)
        {
            foreach (Table table in tables)
            {
                Save(table.Name + ".md", MarkdownWriter.Write(table));
                Save(table.Name + ".tex", LatexWriter.Write(table));
            }
        }
        else
        {
            Save("comparison.md", $"**Verdict.** {Markup.Markdown(verdict)}\n\n" + string.Join('\n', main.Concat(details).Select(MarkdownWriter.Write)));
            Save("comparison.tex", string.Join('\n', tables.Select(LatexWriter.Write)));
        }
        Save(PageName, HtmlReport.Page(analysis, verdict, main, figures.GetAwaiter().GetResult(), details));

        void Save(string name, string text) => AtomicFile.WriteAllText(Path.Combine(folder, name), text);
    }
}
