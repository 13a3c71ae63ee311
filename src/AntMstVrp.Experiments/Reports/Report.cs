using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Everything that is made from an experiment's runs. The same runs always give the same bytes.</summary>
internal static class Report
{
    public const string PageName = "report.html";

    private static readonly string[] StudyFiles =
        [ExperimentFolder.PlanFile, ExperimentFolder.LogFile, ExperimentFolder.MapFile, FolderLock.FileName];

    /// <summary>
    /// Prints the tables and the verdict within <paramref name="width"/> columns, and writes all files into
    /// <paramref name="folder"/>.
    /// </summary>
    public static void Write(
        Experiment experiment, string folder, TextWriter terminal, int width = 80, bool withPdf = false,
        CancellationToken cancellation = default)
    {
        var analysis = new Analysis(experiment, cancellation);
        Reproduction? reproduction = Reproduction.In(analysis);
        Directory.CreateDirectory(folder);
        Contents contents = null!;
        Gallery gallery = null!;
        Cores.ForEach<Action>([WriteTables, WriteCharts, WriteRuns], work => work(), cancellation);
        AtomicFile.WriteAllText(Path.Combine(folder, PageName), HtmlReport.Page(analysis, contents, gallery));

        void WriteCharts()
        {
            gallery = new Gallery(analysis, reproduction);
            gallery.Save(folder, withPdf, cancellation);
        }

        void WriteRuns() =>
            AtomicFile.WriteText(Path.Combine(folder, RunsCsv.FileName), file => RunsCsv.Write(analysis, file, cancellation));

        void WriteTables()
        {
            contents = Contents.Of(analysis, reproduction);
            cancellation.ThrowIfCancellationRequested();
            terminal.Write(contents.Terminal(width));
            Cores.ForEach(contents.Files, file => AtomicFile.WriteAllText(Path.Combine(folder, file.Name), file.Text),
                cancellation);
            foreach (string stale in contents.AbsentFiles)
                AtomicFile.Delete(Path.Combine(folder, stale));
        }
    }

    /// <summary>Fails now if the study or its report would replace a file that this command has read.</summary>
    /// <exception cref="IOException">It would.</exception>
    public static void RequireNoInputIn(string folder, Plan plan)
    {
        if (FileGuard.Current is not { } guard || !Directory.Exists(folder))
            return;
        if (!Array.Exists(Directory.GetFiles(folder), guard.IsInput))
            return;
        var analysis = new Analysis(new Experiment(plan, []));
        var contents = Contents.Of(analysis, Reproduction.In(analysis));
        IEnumerable<string> tables = contents.Files.Select(file => file.Name).Concat(contents.AbsentFiles);
        foreach (string name in (string[])[.. StudyFiles, PageName, RunsCsv.FileName, .. tables])
        {
            if (Path.Combine(folder, name) is var path && guard.IsInput(path))
                throw new IOException($"cannot write {path}: it is an input of this run; choose another --output");
        }
    }

    /// <summary>The page alone; nothing is written.</summary>
    public static string Page(Experiment experiment)
    {
        var analysis = new Analysis(experiment);
        Reproduction? reproduction = Reproduction.In(analysis);
        return HtmlReport.Page(analysis, Contents.Of(analysis, reproduction), new Gallery(analysis, reproduction));
    }
}
