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

    /// <summary>Prints the tables and the verdict within <paramref name="width"/> columns, and writes all files into <paramref name="folder"/>.</summary>
    public static void Write(Experiment experiment, string folder, TextWriter terminal, int width = 80)
    {
        var analysis = new Analysis(experiment);
        Reproduction? reproduction = experiment.Plan.Kind == ExperimentKind.Reproduce ? new(analysis) : null;
        Directory.CreateDirectory(folder);
        Contents contents = null!;
        string gallery = "";
        Effort.ForEach<Action>([WriteTables, () => gallery = new Gallery(analysis, reproduction).Write(folder)], work => work());
        AtomicFile.WriteAllText(Path.Combine(folder, PageName), HtmlReport.Page(analysis, contents, gallery));

        void WriteTables()
        {
            contents = reproduction is null ? Contents.Of(analysis) : Contents.Of(reproduction);
            Print(contents, terminal, width);
            foreach ((string name, string text) in contents.Files)
                AtomicFile.WriteAllText(Path.Combine(folder, name), text);
            foreach (string stale in contents.AbsentFiles)
                File.Delete(Path.Combine(folder, stale));
        }
    }

    private static void Print(Contents contents, TextWriter terminal, int width)
    {
        foreach (Table table in contents.Printed)
            terminal.Write(TerminalWriter.Write(table, width));
        terminal.WriteLine(TerminalWriter.Paragraph(contents.Verdict, width));
        if (contents.Claims is not null)
        {
            terminal.WriteLine();
            terminal.Write(TerminalWriter.Write(contents.Claims, width));
        }
    }
}
