using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Statistics;
using OxyPlot;
using OxyPlot.Axes;

namespace AntMstVrp.Experiments.Charts;

/// <summary>The mean gap against each swept parameter.</summary>
internal static class SweepCharts
{
    private const int MostLines = 6;

    public static IEnumerable<Chart> Of(Analysis analysis) =>
        from parameter in analysis.SweptParameters
        let swept = analysis.Summaries.Where(each => each.MeanGap is not null && SweepGrid.Has(each, parameter)).ToArray()
        where swept.Length > 0
        select new Chart("gap-by-" + parameter, Against(parameter, swept, analysis.Sweeps));

    /// <summary>
    /// A line for each solver and setting of the others or, when those are many, two for each solver.
    /// </summary>
    private static Figure Against(string parameter, VariantSummary[] swept, IReadOnlyList<SweepGrid> sweeps)
    {
        bool isAveraged = swept.DistinctBy(summary => Others(summary, parameter)).Count() > MostLines
            && swept.Any(summary => summary.Variant.Swept!.Count > 1);
        string averaged = isAveraged ? " A line averages over the other parameters, or takes their best." : "";
        var axis = new SweepAxis(parameter, swept);
        var figure = new Figure(
            $"Mean gap against {parameter}, over the instances that each variant solved.{averaged} "
                + "The values stand at even steps.",
            axis.ChartWidth, ChartParts.Height);
        axis.AddTo(figure, AxisPosition.Bottom, hasLines: true);
        (string Title, DataPoint[] Points)[] lines = isAveraged
            ? [.. sweeps.SelectMany(MeanAndBest).Where(line => line.Points.Length > 0)]
            : [.. swept.GroupBy(each => Others(each, parameter)).Select(line => (line.Key, Curve(line, Lowest)))];
        IEnumerable<double> gaps = lines.SelectMany(line => line.Points).Select(point => point.Y);
        figure.AddFromZero(gaps, AxisPosition.Left, "Mean gap (%)");
        foreach ((int style, (string title, DataPoint[] points)) in lines.Index())
        {
            figure.AddLine(style, points, title).Dashes = Palette.Dashes(style);
            figure.AddDots(style, points);
        }
        figure.AddLegend();
        return figure;

        (string Title, DataPoint[] Points)[] MeanAndBest(SweepGrid sweep)
        {
            VariantSummary[] own = Array.FindAll(swept, summary => summary.Variant.SweptFrom == sweep.Solver);
            return
            [
                ($"{sweep.Solver}, mean", Curve(own, level => sweep.Mean(level, summary => summary.MeanGap!.Value))),
                ($"{sweep.Solver}, best", Curve(own, Lowest)),
            ];
        }

        DataPoint[] Curve(IEnumerable<VariantSummary> line, Func<IEnumerable<VariantSummary>, double> gap) =>
            [.. line.GroupBy(axis.PlaceOf).Select(at => new DataPoint(at.Key, gap(at))).OrderBy(point => point.X)];
    }

    private static double Lowest(IEnumerable<VariantSummary> level) => level.Min(summary => summary.MeanGap!.Value);

    private static string Others(VariantSummary summary, string parameter)
    {
        IEnumerable<string> settings = summary.Variant.Swept!
            .Where(other => other.Key != parameter)
            .Select(other => $"{other.Key}={other.Value}");
        return string.Join(' ', [summary.Variant.SweptFrom, .. settings]);
    }
}
