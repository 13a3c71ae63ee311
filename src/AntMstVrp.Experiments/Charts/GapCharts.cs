using AntMstVrp.Experiments.Plots;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace AntMstVrp.Experiments.Charts;

/// <summary>The charts of a report. Each has the caption as its description, and is left out when it has no data.</summary>
internal static class GapCharts
{
    private const int Width = 470, Height = 320, RowHeight = 22;

    public static IEnumerable<Figure> Of(Analysis analysis)
    {
        Track[][] tracks = [.. analysis.Contenders.Select(contender => contender.Outcomes
            .Where(outcome => outcome.Result.Gap(outcome.Result.Reference) is not null)
            .SelectMany(outcome => outcome.Runs.Select(run => new Track(outcome.Result, run))).ToArray())];
        if (tracks.All(runs => runs.All(track => track.FinalGap is null)))
            return [];
        Figure?[] figures =
        [
            ByIteration(analysis, tracks), ByTime(analysis, tracks), TimeToTarget(analysis, tracks),
            tracks.Length > 1 ? Boxes(analysis, tracks) : null, ByInstance(analysis),
        ];
        return figures.OfType<Figure>();
    }

    // An iteration of the tuned solver is another thing than one of the colony, so only colonies share this axis.
    private static Figure? ByIteration(Analysis analysis, Track[][] tracks) => Lines(
        analysis, "Convergence by iteration: the mean gap of the best solution so far, over all feasible runs.", "Iteration", "Mean gap (%)",
        [.. tracks.Select(runs => Curves.MeanByIteration([.. runs.Where(track => track.Run is { Feasible: true, Algorithm: "aco" or "aco-mst" })]))]);

    private static Figure? ByTime(Analysis analysis, Track[][] tracks) => Lines(
        analysis, "Convergence in time: the median gap of the best solution so far, over all runs. A dot marks the end.", "Seconds", "Median gap (%)",
        [.. tracks.Select(Curves.MedianByTime)]);

    private static Figure? TimeToTarget(Analysis analysis, Track[][] tracks)
    {
        double target = Curves.Target(tracks.SelectMany(runs => runs));
        string goal = target == 0 ? "reached the reference" : $"come within {Numbers.Short(target)}% of the reference";
        return Lines(
            analysis, $"Time to target: the share of all runs that have {goal}. Failed runs never do.", "Seconds", "Runs at the target (%)",
            [.. tracks.Select(runs => Curves.ShareAtTarget(runs, target))], top: 102);
    }

    private static Figure? Lines(Analysis analysis, string caption, string x, string y, DataPoint[][] curves, double top = double.NaN)
    {
        DataPoint[] points = [.. curves.SelectMany(curve => curve)];
        if (points.Length == 0)
            return null;
        var figure = new Figure(caption, Width, Height);
        double first = points.Min(point => point.X) / 1.2, last = Math.Max(points.Max(point => point.X) * 1.2, first * 5);
        figure.Add(new RoundLogarithmicAxis { Minimum = first, Maximum = last }, AxisPosition.Bottom, x);
        LinearAxis values = figure.Add(GapAxis(points.Select(point => point.Y)), AxisPosition.Left, y);
        values.Maximum = double.IsNaN(top) ? values.Maximum : top;
        foreach ((int index, DataPoint[] curve) in curves.Index().Where(curve => curve.Item.Length > 0))
        {
            Line(figure, index, curve, analysis.Contenders[index].Tag).Dashes = Palette.Dashes(index);
            Line(figure, index, [curve[^1]]).MarkerType = MarkerType.Circle;
        }
        AddLegend(figure);
        return figure;
    }

    private static Figure Boxes(Analysis analysis, Track[][] tracks)
    {
        var figure = new Figure(
            "Final gaps of all feasible runs: the median, the quartiles, and whiskers to the best and the worst.",
            Width, Height + RowHeight * Math.Max(0, tracks.Length - 12));
        figure.Add(GapAxis(tracks.SelectMany(runs => runs).Select(track => track.FinalGap).OfType<double>()), AxisPosition.Bottom, "Gap (%)").Key = "gap";
        AddRows(figure, [.. analysis.Contenders.Select(contender => contender.Tag)]).Key = "variant";
        foreach ((int index, Track[] runs) in tracks.Index())
        {
            if (Sample.Of(runs.Select(track => track.FinalGap).OfType<double>()) is not { } gaps)
                continue;
            figure.Model.Series.Add(new BoxPlotSeries
            {
                Items = [new BoxPlotItem(index, gaps.Min, gaps.Quantile(0.25), gaps.Quantile(0.5), gaps.Quantile(0.75), gaps.Max)],
                XAxisKey = "variant",
                YAxisKey = "gap",
                BoxWidth = Math.Min(0.5, 0.12 * tracks.Length),
                Stroke = Palette.Colour(index),
                Fill = Palette.Pale(Palette.Colour(index)),
            });
        }
        return figure;
    }

    private static Figure ByInstance(Analysis analysis)
    {
        int variants = analysis.Contenders.Count;
        var figure = new Figure(
            "Gaps by instance: a dot for the mean, and a line from the best run to the worst.",
            variants > 1 ? 2 * Width : Width, 84 + analysis.Results.Count * Math.Max(15, 5 * variants + 6));
        AddRows(figure, [.. analysis.Results.Select(result => result.Instance.Name)]);
        List<double> gaps = [];
        foreach ((int index, Contender contender) in analysis.Contenders.Index())
        {
            List<DataPoint> ranges = [], means = [];
            foreach ((int row, Outcome outcome) in contender.Outcomes.Index())
            {
                if (outcome is not { BestGap: { } best, MeanGap: { } mean } || outcome.Result.Gap(outcome.Costs!.Max) is not { } worst)
                    continue;
                double y = row + 0.8 * ((index + 0.5) / variants - 0.5);
                ranges.AddRange([new(best, y), new(worst, y), DataPoint.Undefined]);
                means.Add(new(mean, y));
                gaps.AddRange([best, worst]);
            }
            Line(figure, index, ranges).StrokeThickness = 1;
            LineSeries dots = Line(figure, index, means, contender.Tag);
            (dots.LineStyle, dots.MarkerType) = (LineStyle.None, MarkerType.Circle);
        }
        figure.Add(GapAxis(gaps), AxisPosition.Bottom, "Gap (%)");
        AddLegend(figure);
        return figure;
    }

    private static LineSeries Line(Figure figure, int variant, IEnumerable<DataPoint> points, string? title = null)
    {
        OxyColor colour = Palette.Colour(variant);
        var series = new LineSeries { Title = title is null ? null : Figure.Literal(title), Color = colour, MarkerFill = colour, MarkerSize = 2.6, StrokeThickness = 1.6 };
        series.Points.AddRange(points);
        figure.Model.Series.Add(series);
        return series;
    }

    /// <summary>An axis that includes 0, so that differences look as large as they are.</summary>
    private static LinearAxis GapAxis(IEnumerable<double> gaps)
    {
        double[] values = [0, 0.01, .. gaps];
        double margin = 0.03 * (values.Max() - values.Min());
        return new() { Minimum = values.Min() - margin, Maximum = values.Max() + margin, IntervalLength = 45, LabelFormatter = value => Numbers.Short(Math.Round(value, 9)) };
    }

    private static LinearAxis AddRows(Figure figure, string[] names)
    {
        var axis = new LinearAxis { Minimum = -0.5, Maximum = names.Length - 0.5, MajorStep = 1, MinorStep = 0.5, StartPosition = 1, EndPosition = 0 };
        axis.LabelFormatter = row => Figure.Literal(Figure.Shorten(names[(int)Math.Round(row)], 22));
        (axis.MinorGridlineStyle, axis.MinorGridlineColor) = (LineStyle.Solid, Palette.Grid);
        return figure.Add(axis, AxisPosition.Left, null, grid: false);
    }

    private static void AddLegend(Figure figure) => figure.Model.Legends.Add(new Legend
    {
        LegendPlacement = LegendPlacement.Outside,
        LegendPosition = LegendPosition.TopLeft,
        LegendOrientation = LegendOrientation.Horizontal,
        LegendPadding = 0,
        LegendMargin = 4,
        LegendItemSpacing = 10,
        LegendSymbolLength = 22,
    });
}
