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
        yield return Chart(
            "Cost", "The ants' costs, after their local search.", fromZero: false,
            new("best so far", row => row.BestSoFar), new("best", row => row.Best), new("mean", row => row.Mean),
            new("worst", row => row.Worst));
        yield return Chart(
            "Share", "Diversity is the share of an ant's arcs that another ant lacks. Entropy is 1 while the pheromone "
                + "is even, and falls as it gathers on few arcs.", fromZero: true,
            new("diversity", row => row.Diversity), new("entropy", row => row.Entropy));
        if (!HasTree)
            yield break;
        yield return Chart(
            "Branches", "The branches of the tree.", fromZero: true, new Measure("branches", row => row.Branches));
        yield return Chart(
            "Share", "The share of the best plan's arcs that are in the tree.", fromZero: true,
            new Measure("arcs in the tree", row => row.InTree));
    }

    private string Chart(string axis, string caption, bool fromZero, params Measure[] lines)
    {
        var figure = new Figure(caption, ChartParts.Narrow, ChartParts.Height);
        List<double> values = [];
        foreach ((int style, Measure line) in lines.Index())
        {
            DataPoint[] points = PointsOf(line);
            values.AddRange(points.Select(point => point.Y));
            if (points is [_])
                figure.AddDots(style, points, line.Name);
            else if (points is not [])
                figure.AddLine(style, points, line.Name).Dashes = Palette.Dashes(style);
        }
        figure.AddFromZero([measures[^1].Iteration], AxisPosition.Bottom, "Iteration").MinimumMajorStep = 1;
        if (fromZero)
            figure.AddFromZero(values, AxisPosition.Left, axis);
        else
            figure.Add(new LinearAxis { LabelFormatter = Numbers.Short }, AxisPosition.Left, axis);
        figure.AddLegend();
        return $"""
            <figure style="width:{ChartParts.Narrow}px">{SvgCanvas.Render(figure)}
            <figcaption>{Markup.Html(caption)}</figcaption></figure>

            """;
    }

    private DataPoint[] PointsOf(Measure measure)
    {
        int stride = (measures.Count - 1) / MostPoints + 1;
        return
        [
            .. from row in measures
               where (row.Iteration - 1) % stride == 0 || row.Iteration == measures.Count
               let value = measure.Of(row)
               where value is not null
               select new DataPoint(row.Iteration, value.Value),
        ];
    }

    private string Maps()
    {
        string pheromone = MapsOf(
            "Pheromone", "Each customer's strongest arcs, darker and wider the more they hold.",
            snapshot => (snapshot.Pheromone, "pheromone"));
        if (!HasTree)
            return pheromone;
        string tree = MapsOf(
            "Tree", "Each branch has its own colour.",
            snapshot => (snapshot.Tree, Phrases.Count(snapshot.Branches, "branch", "branches")));
        return tree + pheromone;
    }

    private string MapsOf(string heading, string note, Func<ColonySnapshot, (MapArc[] Arcs, string Subtitle)> content)
    {
        NodeMap map = NodeMap.Of(instance);
        IEnumerable<string> maps =
            from snapshot in snapshots
            let drawn = content(snapshot)
            let title = $"Iteration {Numbers.Whole(snapshot.Iteration)}"
            select SvgCanvas.Render(RouteMap.OfArcs(map, drawn.Arcs, title, drawn.Subtitle));
        return $"""
            <h2>{heading}</h2>
            <p class="note">{Markup.Html(note)}</p>
            <div class="maps">
            {string.Concat(maps)}</div>

            """;
    }

    private sealed record Measure(string Name, Func<ColonyMeasures, double?> Of);
}
