using System.CommandLine;
using AntMstVrp.Colony;
using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Formats;
using AntMstVrp.Workbooks;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>
/// The files that <c>solve</c> writes. All are checked before the search, so that no run is lost at its end.
/// </summary>
internal sealed class SolveOutputs
{
    // The tree takes quadratic time.
    private const int MostCustomersWithTree = 10_000;
    private const int MostStopsUncollected = 50_000;

    // Any other name gets a solution, as it always has, but these promise something else.
    private static readonly string[] Misleading =
        [".xls", ".xlsm", ".ods", ".tsv", ".pdf", ".html", ".htm", ".svg", ".png", ".kml", ".gpx", ".xml"];

    // A solution file, under any other name, is cheaper than all of these.
    private static readonly string[] ByEffort =
        [".csv", ".svg", ".pdf", ".json", ".geojson", ".png", ".pdf", ".html", ".htm", ".xlsx"];

    private readonly Option<string[]> routes = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "Write the routes as .csv, .xlsx, .json or .geojson, or else as a CVRPLIB solution; "
            + "- is standard output. May be repeated",
    };

    private readonly Option<string> plot = Flags.File(
        "--plot", "Draw the routes, as .svg, .png or .pdf, or as an .html page with a sheet for each driver");

    private readonly Option<bool> tree = Flags.Switch(
        "--plot-tree", "Also draw the spanning tree, each branch in its own colour");

    private FileReading? lastReading;
    private ReadOptions lastOptions = new();

    public void AddTo(Command command) => command.AddAll(routes, plot, tree);

    /// <summary>For a command that runs no search, and so has no tree to draw.</summary>
    public void AddPlanOptionsTo(Command command) => command.AddAll(routes, plot);

    /// <summary>Whether the routes are in a file, and so need not be printed.</summary>
    public bool HasSavedRoutes(ParseResult parsed, SavedFiles saved) => parsed.GetValue(routes)?.Any(saved.Has) == true;

    public bool TakesStandardOutput(ParseResult parsed) => Paths(parsed).Contains(FilePath.Standard);

    /// <summary>Leaves standard output to a file called -, if there is one.</summary>
    public void ShareStandardOutput(ParseResult parsed, Terminal terminal, bool printsJson)
    {
        if (!TakesStandardOutput(parsed))
            return;
        if (printsJson)
            throw new ArgumentException("--json and a file called - cannot both have standard output");
        terminal.YieldOutput();
    }

    /// <summary>Loads the instance, and fails if an output could not be written for it.</summary>
    public FoundInstance LoadChecked(
        string name, InstanceFlags reading, ParseResult parsed, Terminal terminal, bool allowUnserved = false)
    {
        ReadOptions options =
            reading.Read(parsed, terminal) with { AllowUnserved = allowUnserved, OnRead = read => lastReading = read };
        lastOptions = options;
        string?[] inputs = [name, options.MatrixPath, options.DurationsPath, options.FleetPath, options.LoadsPath];
        if (inputs.Count(path => path == FilePath.Standard) > 1)
            throw new ArgumentException("only one file can come from standard input");
        Reserve(parsed);
        FoundInstance found = reading.Load(name, options, parsed, terminal);
        CheckKinds(parsed, found.Instance, terminal);
        // Otherwise the search's memory would come on top of the table's text, which no collection has yet had cause
        // to free.
        if (found.Instance.CustomerCount > MostStopsUncollected && ReadingOf(found.Instance).Columns.Count > 0)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        return found;
    }

    /// <summary>
    /// Reads the plan to start from. It may be one of the outputs, for the user may want it improved in place.
    /// </summary>
    public Solution ReadInitial(string path, Instance instance, ParseResult parsed, Keep keep = Keep.None)
    {
        foreach (string output in parsed.GetValue(routes) ?? [])
            FileGuard.Current?.AllowUpdate(output);
        return ReadPlan(path, instance, mayBeEdited: keep != Keep.None).Solution;
    }

    /// <summary>
    /// Reads a plan for the instance that was loaded last. It shares only the code page with that one's file.
    /// </summary>
    public StoredPlan ReadPlan(string path, Instance instance, bool mayBeEdited)
    {
        var options = new ReadOptions
        {
            Encoding = lastOptions.Encoding,
            OnWarning = lastOptions.OnWarning,
            OpenWorkbook = lastOptions.OpenWorkbook,
        };
        return StoredPlan.Read(Workbook.Open(path, options), instance, ReadingOf(instance).Ids, mayBeEdited);
    }

    /// <summary>How the instance that was loaded last was understood.</summary>
    public FileReading ReadingOf(Instance instance) =>
        lastReading?.Instance.NodeCount == instance.NodeCount ? lastReading : new FileReading(instance);

    private void Reserve(ParseResult parsed)
    {
        if (parsed.GetValue(tree) && (parsed.GetValue(plot) is not { } picture || IsPage(picture)))
            throw new ArgumentException("--plot-tree needs --plot FILE, as .svg, .png or .pdf");
        foreach (string path in Paths(parsed))
            AtomicFile.Reserve(path);
    }

    /// <summary>Fails if an output does not suit the instance.</summary>
    private void CheckKinds(ParseResult parsed, Instance instance, Terminal terminal)
    {
        foreach (string path in parsed.GetValue(routes) ?? [])
        {
            if (KindOf(path) == ".geojson")
                PlanGeoJson.Require(instance);
            else if (KindOf(path) == ".xlsx")
                RequireWorkbook(ReadingOf(instance));
            else if (Misleading.Contains(KindOf(path)))
            {
                terminal.Warn($"{path} will hold a CVRPLIB solution; "
                    + "--output knows .csv, .xlsx, .json and .geojson, and --plot .html, .svg, .png and .pdf");
            }
        }
        if (parsed.GetValue(plot) is { } picture && !IsPage(picture))
        {
            if (picture != FilePath.Standard && KindOf(picture) is not (".svg" or ".png" or ".pdf"))
                throw new ArgumentException($"{picture}: a plot must be an .html page, an .svg, a .png or a .pdf file");
            RouteMap.Require(picture == FilePath.Standard ? ".svg" : picture, instance);
        }
        if (parsed.GetValue(tree) && instance.DepotCount > 1)
            throw new ArgumentException("--plot-tree is for one depot");
        if (parsed.GetValue(tree) && instance.CustomerCount > MostCustomersWithTree)
        {
            throw new ArgumentException(Invariant($"--plot-tree is for up to {MostCustomersWithTree:N0} customers, ")
                + Invariant($"and {instance.Name} has {instance.CustomerCount:N0}"));
        }
    }

    /// <summary>
    /// Tries every file, the cheapest first, so that a costly one which fails or is killed takes no other with it.
    /// </summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="plan">Null if there is none to write.</param>
    /// <param name="colony">Says how a tree is cut.</param>
    public SavedFiles Write(ParseResult parsed, Itinerary? plan, ColonyOptions? colony = null)
    {
        var saved = new SavedFiles();
        ColonyOptions? cut = parsed.GetValue(tree) ? colony ?? new ColonyOptions() : null;
        foreach (string path in Paths(parsed).OrderBy(path => Array.IndexOf(ByEffort, KindOf(path))))
        {
            if (plan is null)
                saved.Skip(path, "there is no feasible plan");
            else if (path == parsed.GetValue(plot))
                saved.Write(path, () => WritePlot(path, plan, cut));
            else
                saved.Write(path, () => WriteRoutes(path, plan));
        }
        return saved;
    }

    private static void WriteRoutes(string path, Itinerary plan)
    {
        Action<string, Itinerary> write = KindOf(path) switch
        {
            ".csv" => RoutesFile.Save,
            ".json" => PlanFile.SaveJson,
            ".geojson" => PlanFile.SaveGeoJson,
            ".xlsx" => WriteWorkbook,
            _ => (_, _) => SolutionFile.Write(path, plan.Solution, plan.Verdict.Cost),
        };
        write(path, plan);
    }

    private static void WritePlot(string path, Itinerary plan, ColonyOptions? tree)
    {
        if (IsPage(path))
            AtomicFile.WriteText(path, writer => new PlanPage(writer, plan).Write());
        else
            WriteMap(path, plan, tree is null ? null : SpanningTree.Of(plan.Instance, tree.Branches));
    }

    // These are methods of their own, so that a run without such an output never loads its libraries.
    private static void RequireWorkbook(FileReading reading) => PlanWorkbook.Require(reading);

    private static void WriteWorkbook(string path, Itinerary plan) => PlanWorkbook.Save(path, plan);

    private static void WriteMap(string path, Itinerary plan, SpanningTree? tree)
    {
        if (path == FilePath.Standard)
            AtomicFile.WriteAllText(path, SvgCanvas.Render(RouteMap.Of(plan.Instance, plan.Solution, tree)));
        else
            RouteMap.Write(path, plan.Instance, plan.Solution, tree);
    }

    private static string KindOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static bool IsPage(string path) => KindOf(path) is ".html" or ".htm";

    private IEnumerable<string> Paths(ParseResult parsed) =>
        (parsed.GetValue(routes) ?? []).Append(parsed.GetValue(plot)).OfType<string>();
}
