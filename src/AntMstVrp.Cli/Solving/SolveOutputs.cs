using System.CommandLine;
using AntMstVrp.Colony;
using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Formats;
using AntMstVrp.Workbooks;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>The files that <c>solve</c> writes. All are checked before the search, so that no run is lost at its end.</summary>
internal sealed class SolveOutputs
{
    // The tree takes quadratic time.
    private const int MostCustomersWithTree = 10_000;

    // Any other name gets a solution, as it always has, but these promise something else.
    private static readonly string[] Misleading =
        [".xls", ".xlsm", ".ods", ".tsv", ".pdf", ".html", ".htm", ".svg", ".png", ".kml", ".gpx", ".xml"];

    private readonly Option<string[]> routes = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "Write the routes as .csv, .xlsx, .json or .geojson, or else as a CVRPLIB solution; "
            + "- is standard output. May be repeated",
    };

    private readonly Option<string> plot = Flags.File(
        "--plot", "Draw the routes, as .svg or .png, or as an .html page with a sheet for each driver");

    private readonly Option<bool> tree = Flags.Switch(
        "--plot-tree", "Also draw the spanning tree, each branch in its own colour");

    private FileReading? lastReading;

    public void AddTo(Command command) => command.AddAll(routes, plot, tree);

    public bool KeepsRoutes(ParseResult parsed) => parsed.GetValue(routes) is [_, ..];

    public bool TakesStandardOutput(ParseResult parsed) => Paths(parsed).Contains(FilePath.Standard);

    /// <summary>Loads the instance, and fails if an output could not be written for it.</summary>
    public FoundInstance LoadChecked(string name, InstanceFlags reading, ParseResult parsed, Terminal terminal, bool allowUnserved = false)
    {
        ReadOptions options = reading.Read(parsed, terminal) with { AllowUnserved = allowUnserved, OnRead = read => lastReading = read };
        string?[] inputs = [name, options.MatrixPath, options.DurationsPath, options.FleetPath];
        if (inputs.Count(path => path == FilePath.Standard) > 1)
            throw new ArgumentException("only one file can come from standard input");
        Reserve(parsed);
        FoundInstance found = reading.Load(name, options, parsed, terminal);

        // From here on only the initial plan is read, and the user may want it improved in place.
        foreach (string path in parsed.GetValue(routes) ?? [])
            FileGuard.Current?.AllowUpdate(path);
        CheckKinds(parsed, found.Instance, terminal);
        return found;
    }

    /// <summary>How the instance that was loaded last was understood.</summary>
    public FileReading ReadingOf(Instance instance) =>
        lastReading?.Instance.NodeCount == instance.NodeCount ? lastReading : new FileReading(instance);

    private void Reserve(ParseResult parsed)
    {
        if (parsed.GetValue(tree) && (parsed.GetValue(plot) is not { } picture || IsPage(picture)))
            throw new ArgumentException("--plot-tree needs --plot FILE, as .svg or .png");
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
                RequireWorkbook(instance);
            else if (Misleading.Contains(KindOf(path)))
            {
                terminal.Warn($"{path} will hold a CVRPLIB solution; "
                    + "--output knows .csv, .xlsx, .json and .geojson, and --plot .html, .svg and .png");
            }
        }
        if (parsed.GetValue(plot) is { } picture && !IsPage(picture))
        {
            if (picture != FilePath.Standard && KindOf(picture) is not (".svg" or ".png"))
                throw new ArgumentException($"{picture}: a plot must be an .html page, an .svg or a .png file");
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

    public void WriteRoutes(ParseResult parsed, Instance instance, Solution solution, double cost)
    {
        foreach (string path in parsed.GetValue(routes) ?? [])
        {
            Action<string, Instance, Solution, FileReading> write = KindOf(path) switch
            {
                ".csv" => RoutesFile.Write,
                ".json" => PlanFile.WriteJson,
                ".geojson" => PlanFile.WriteGeoJson,
                ".xlsx" => WriteWorkbook,
                _ => (_, _, _, _) => SolutionFile.Write(path, solution, cost),
            };
            write(path, instance, solution, ReadingOf(instance));
        }
    }

    public void WritePlot(ParseResult parsed, Instance instance, Solution solution, ColonyOptions? colony = null)
    {
        if (parsed.GetValue(plot) is not { } path)
            return;
        var plan = new Itinerary(instance, solution, ReadingOf(instance));
        if (IsPage(path))
            AtomicFile.WriteText(path, writer => new PlanPage(writer, plan).Write());
        else
            WriteMap(path, plan, parsed.GetValue(tree) ? SpanningTree.Of(instance, (colony ?? new ColonyOptions()).Branches) : null);
    }

    // These are methods of their own, so that a run without such an output never loads its libraries.
    private static void RequireWorkbook(Instance instance) => PlanWorkbook.Require(instance);

    private static void WriteWorkbook(string path, Instance instance, Solution solution, FileReading reading) =>
        WorkbookFile.Write(path, instance, solution, reading);

    private static void WriteMap(string path, Itinerary plan, SpanningTree? tree)
    {
        if (path == FilePath.Standard)
            AtomicFile.WriteAllText(path, SvgCanvas.Render(RouteMap.Of(plan.Instance, plan.Solution, tree)));
        else
            RouteMap.Write(path, plan.Instance, plan.Solution, tree);
    }

    private static string KindOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static bool IsPage(string path) => KindOf(path) is ".html" or ".htm";

    private IEnumerable<string> Paths(ParseResult parsed) => (parsed.GetValue(routes) ?? []).Append(parsed.GetValue(plot)).OfType<string>();
}
