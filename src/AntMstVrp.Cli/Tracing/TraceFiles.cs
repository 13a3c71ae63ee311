using System.CommandLine;
using AntMstVrp.Algorithms;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>The option <c>--trace</c>. It watches a colony through the public hook, and writes what it saw.</summary>
internal sealed class TraceFiles
{
    /// <summary>The page has maps of the iterations 1, 5, 25 and so on, and of the last.</summary>
    private const int SnapshotFactor = 5;

    private readonly Option<string[]> option = new("--trace")
    {
        HelpName = "FILE",
        Description = "Write a colony's costs, branches, diversity and pheromone in each iteration: as CSV, or as an "
            + ".html page with curves and maps. May be repeated",
    };

    private readonly List<ColonyMeasures> measures = [];
    private readonly List<ColonySnapshot> snapshots = [];
    private long nextKept = 1;
    private bool isLastKept = true;

    public void AddTo(Command command) => command.Options.Add(option);

    /// <summary>Fails before the search if the algorithm has no trace, or a file cannot be written.</summary>
    public void Reserve(ParseResult parsed, SolveOptions options)
    {
        foreach (string path in Paths(parsed))
        {
            if (!AlgorithmTable.Of(options.Algorithm).IsColony)
                throw new ArgumentException("--trace is for the colonies; choose one with --algorithm");
            if (options.Decomposition != DecompositionRule.None)
                throw new ArgumentException("--trace follows one colony, and --decompose runs many");
            if (path == FilePath.Standard)
                throw new ArgumentException("--trace needs a file, since the results have standard output");
            AtomicFile.Reserve(path);
        }
    }

    /// <summary>The options, with an observer if there is a trace to write.</summary>
    public SolveOptions Watching(ParseResult parsed, SolveOptions options, Instance instance)
    {
        if (Paths(parsed) is [])
            return options;
        ColonyOptions colony = AlgorithmTable.Of(options.Algorithm).Resolve(options).Colony;
        bool hasMaps = Paths(parsed).Any(IsPage) && !instance.Coordinates.IsEmpty;
        var rules = new ColonyRules { Observe = state => Observe(state, colony.UseTree, hasMaps) };
        return options with { Colony = colony with { Rules = rules } };
    }

    public void Write(ParseResult parsed, Instance instance, SolveOptions options, SavedFiles saved)
    {
        var page = new TracePage(instance, options, measures, snapshots);
        foreach (string path in Paths(parsed).OrderBy(IsPage))
        {
            if (!IsPage(path))
                saved.Write(path, () => AtomicFile.WriteText(path, WriteCsv));
            else if (measures is [])
                saved.Skip(path, "no iteration was finished");
            else
                saved.Write(path, () => AtomicFile.WriteAllText(path, page.Html()));
        }
    }

    private void Observe(ColonyState colony, bool hasTree, bool hasMaps)
    {
        measures.Add(ColonyMeasures.Of(colony, hasTree));
        if (!hasMaps)
            return;
        // Any iteration may be the last.
        if (!isLastKept)
            snapshots.RemoveAt(snapshots.Count - 1);
        snapshots.Add(ColonySnapshot.Of(colony));
        isLastKept = colony.Iteration == nextKept;
        nextKept *= isLastKept ? SnapshotFactor : 1;
    }

    private void WriteCsv(TextWriter writer)
    {
        foreach (string line in measures.Select(row => row.ToCsv()).Prepend(ColonyMeasures.Header))
            writer.Write(line + "\n");
    }

    private string[] Paths(ParseResult parsed) => parsed.GetValue(option) ?? [];

    private static bool IsPage(string path) => Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm";
}
