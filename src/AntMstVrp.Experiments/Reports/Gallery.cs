using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Charts;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The charts and maps of a report. Each is drawn once, for the page and for a file of its own.</summary>
internal sealed class Gallery
{
    public const string Folder = "charts";

    private const int LongestFileName = 80, MostCurvesOnPage = 100;

    private readonly HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
    private readonly Picture[] overall, curves, maps;
    private readonly string omission;
    private readonly List<string> unmapped;

    public Gallery(Analysis analysis, Reproduction? reproduction)
    {
        IReadOnlyList<VariantSummary> summaries = reproduction?.Solvers ?? analysis.Featured;
        var convergence = new Convergence(analysis, summaries);
        // A reproduction shows the paper's algorithm, even beside a better solver.
        var routes = new BestRoutes(analysis, reproduction is null ? analysis.Summaries : [reproduction.Colony]);
        IEnumerable<Chart> ofPaper = reproduction is null ? [] : [.. BranchCharts.Of(reproduction), .. PhaseSummary.Charts(reproduction)];
        Analysis? compared = reproduction is null ? analysis : reproduction.Comparison;
        IEnumerable<Chart> answers = compared is null ? []
            : [.. HeatMaps.Of(compared), .. SweepCharts.Of(compared), .. SizeChart.Of(compared)];
        overall = Named([.. answers, .. convergence.Overall(), .. GapCharts.Of(analysis, summaries), .. ofPaper]);

        // A small chart has no room for the earlier metaheuristics.
        VariantSummary[] ours = [.. summaries.Where(summary => summary.Variant.Role != SolverRole.Metaheuristic)];
        curves = Named((ours.Length == summaries.Count ? convergence : new(analysis, ours)).OnEachInstance());
        maps = Named(routes.Maps);
        string few = analysis.HasManyVariants ? "Charts that name variants show the best few and the baseline. " : "";
        omission = few + convergence.Omission;
        unmapped = routes.Undrawn;
    }

    /// <summary>
    /// Draws everything, and writes the files. A folder that has our PDF files keeps them up to date.
    /// </summary>
    public void Save(string reportFolder, bool withPdf, CancellationToken cancellation)
    {
        string folder = Path.Combine(reportFolder, Folder);
        string[] earlier = Directory.Exists(folder) ? Array.FindAll(Directory.GetFiles(folder), IsOurs) : [];
        withPdf |= earlier.Any(path => Path.GetExtension(path) == ".pdf");
        Picture[] all = [.. overall, .. curves, .. maps];
        if (all.Length > 0)
            Directory.CreateDirectory(folder);
        Cores.ForEach(all, Write, cancellation);
        foreach (string stale in earlier.Where(path => !names.Contains(Path.GetFileNameWithoutExtension(path))))
            AtomicFile.Delete(stale);

        void Write(Picture picture)
        {
            string path = Path.Combine(folder, picture.Name);
            AtomicFile.WriteAllText(path + ".svg", picture.Svg);
            if (withPdf)
                AtomicFile.WriteAllBytes(path + ".pdf", PdfCanvas.Render(picture.Figure, Id(picture.Name)));
        }
    }

    /// <summary>The sections of the page.</summary>
    public PageSection[] Sections()
    {
        string where = $"Each chart is also a file in the folder {Folder}, beside this page.";
        string beyond = curves.Length <= MostCurvesOnPage ? ""
            : $" The first {MostCurvesOnPage} are shown, and all are in the folder {Folder}.";
        string lacking = unmapped.Count == 0 ? ""
            : $" Not drawn, for want of coordinates, a solution or room: {Phrases.List(unmapped)}.";
        string ofCurves = $"The gap of the best solution so far: by iteration the mean of the runs, in time their median.{beyond}";
        string ofMaps = $"A square is a depot, and the legs to and from it are thin.{lacking}";
        IEnumerable<string> shownCurves = curves.Take(MostCurvesOnPage).Select(picture => picture.Svg);
        return
        [
            Section("Charts", $"{where} {omission}", "plots", overall.Select(Captioned)),
            Section("Convergence on each instance", ofCurves, "maps", shownCurves),
            Section("Best routes", ofMaps, "maps", maps.Select(picture => picture.Svg)),
        ];
    }

    // A table may have the same name.
    private static string Id(string name) => "chart-" + name;

    private static string Captioned(Picture picture, int index)
    {
        Figure figure = picture.Figure;
        string whole = picture.Svg;
        string narrow = figure.Narrowed() is { } copy ? $"<div class=\"narrow\">{SvgCanvas.Render(copy)}</div>" : "";
        return $"<figure style=\"width:{Numbers.Whole(figure.Width)}px\">{narrow}{whole}"
            + $"<figcaption><b>Figure {Numbers.Whole(index + 1)}.</b> {Markup.Html(figure.Description)}</figcaption></figure>\n";
    }

    private static PageSection Section(string heading, string note, string kind, IEnumerable<string> items) =>
        new(heading, string.Concat(items) is { Length: > 0 } content
            ? $"<p class=\"note\">{Markup.Html(note.TrimEnd())}</p>\n<div class=\"{kind}\">\n{content}</div>\n"
            : "");

    /// <summary>
    /// Our drawings carry their own names, so a user's other files and renamed copies are never removed.
    /// </summary>
    private static bool IsOurs(string path)
    {
        string id = Id(Path.GetFileNameWithoutExtension(path));
        string? opening = Path.GetExtension(path) switch
        {
            ".svg" => SvgCanvas.Opening(id),
            ".pdf" => PdfCanvas.Opening(id),
            _ => null,
        };
        return opening is not null
            && string.Concat(File.ReadLines(path).Take(2).Select(line => line + "\n"))
                .StartsWith(opening, StringComparison.Ordinal);
    }

    private Picture[] Named(IEnumerable<Chart> charts) => [.. charts.Select(chart => new Picture(FileNameFor(chart.Name), chart.Figure))];

    /// <summary>A name that every file system takes, and that no other picture has.</summary>
    private string FileNameFor(string wanted)
    {
        static char Safe(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '-' ? letter : '_';
        string safe = string.Concat(wanted.Take(LongestFileName).Select(Safe));
        string name = safe;
        for (int copy = 2; !names.Add(name); copy++)
            name = $"{safe}-{Numbers.Whole(copy)}";
        return name;
    }

    private sealed record Picture(string Name, Figure Figure)
    {
        public string Svg => field ??= SvgCanvas.Render(Figure, Id(Name));
    }
}
