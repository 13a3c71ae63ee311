using AntMstVrp.Algorithms;
using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Reports;
using OxyPlot;
using OxyPlot.Axes;

namespace AntMstVrp.Cli;

/// <summary>One run of a colony as a page that needs no network and runs no script.</summary>
internal sealed class TracePage(
    Instance instance, SolveOptions options, List<ColonyMeasures> measures, List<ColonySnapshot> snapshots)
{
    /// <summary>A longer run is thinned evenly. The CSV has every iteration.</summary>
    private const int MostPoints = 1000;

    private bool HasTree => measures[0].Branches is not null;

    public string Html()
    {
        AlgorithmEntry entry = AlgorithmTable.Of(options.Algorithm);
        string title = Markup.Html($"{entry.Name} on {instance.Name}, seed {Numbers.Whole(options.Seed)}");
        IEnumerable<string> settings = entry.ValuesIn(options).Select(setting => $"{setting.Key}={setting.Value}");
        return HtmlReport.Document(title, $"""
            <p class="note">{Markup.Html(string.Join(", ", settings))}</p>
            <h2>Each iteration</h2>
            <div class="plots">
            {string.Concat(Curves())}</div>
            {(snapshots is [] ? "<p>There are no maps, since the instance has no coordinates.</p>" : Maps())}
            """);
    }

    private IEnumerable<string> Curves()
    {
        yield return Chart("Cost", "The ants' costs, after their local search.", fromZero: false,
            ("best so far", row => row.BestSoFar), ("best", row => row.Best), ("mean", row => row.Mean), ("worst", row => row.Worst));
        yield return Chart("Share", "Diversity is the share of an ant's arcs that another ant lacks. Entropy is 1 while the "
            + "pheromone is even, and falls as it gathers on few arcs.", fromZero: true,
            ("diversity", row => row.Diversity), ("entropy", row => row.Entropy));
        if (!HasTree)
            yield break;
        yield return Chart("Branches", "The branches of the tree.", fromZero: true, ("branches", row => row.Branches));
        yield return Chart("Share", "The share of the best plan's arcs that are in the tree.", fromZero: true,
            ("arcs in the tree", row => row.InTree));
    }

    private string Chart(string axis, string caption, bool fromZero, params (string Name, Func<ColonyMeasures, double?> Of)[] lines)
    {
        var figure = new Figure(caption, ChartParts.Narrow, ChartParts.Height);
        int stride = (measures.Count - 1) / MostPoints + 1;
        ColonyMeasures[] rows = [.. measures.Where((row, index) => index % stride == 0 || index == measures.Count - 1)];
        foreach ((int style, var line) in lines.Index())
        {
            DataPoint[] points = [.. rows.Where(row => line.Of(row) is not null).Select(row => new DataPoint(row.Iteration, line.Of(row)!.Value))];
            if (points is [_])
                figure.AddDots(style, points, line.Name);
            else if (points is not [])
                figure.AddLine(style, points, line.Name).Dashes = Palette.Dashes(style);
        }
        figure.AddFromZero([rows[^1].Iteration], AxisPosition.Bottom, "Iteration").MinimumMajorStep = 1;
        if (fromZero)
            figure.AddFromZero(lines.SelectMany(line => rows.Select(line.Of)).OfType<double>(), AxisPosition.Left, axis);
        else
            figure.Add(new LinearAxis { LabelFormatter = Numbers.Short, MinimumPadding = 0.03 }, AxisPosition.Left, axis);
        figure.AddLegend();
        return $"<figure style=\"width:{ChartParts.Narrow}px\">{SvgCanvas.Render(figure)}<figcaption>{Markup.Html(caption)}</figcaption></figure>\n";
    }

    private string Maps()
    {
        string pheromone = MapsOf("Pheromone", "Each customer's strongest arcs, darker and wider the more they hold.",
            snapshot => (snapshot.Pheromone, "pheromone"));
        return !HasTree ? pheromone : MapsOf("Tree", "Each branch has its own colour.",
            snapshot => (snapshot.Tree, Phrases.Count(snapshot.Branches, "branch", "branches"))) + pheromone;
    }

    private string MapsOf(string heading, string note, Func<ColonySnapshot, (MapArc[] Arcs, string Subtitle)> content)
    {
        NodeMap map = NodeMap.Of(instance);
        IEnumerable<string> maps =
            from snapshot in snapshots
            let drawn = content(snapshot)
            select SvgCanvas.Render(RouteMap.OfArcs(map, drawn.Arcs, $"Iteration {Numbers.Whole(snapshot.Iteration)}", drawn.Subtitle));
        return $"<h2>{heading}</h2>\n<p class=\"note\">{Markup.Html(note)}</p>\n<div class=\"maps\">\n{string.Concat(maps)}</div>\n";
    }
}
