using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Statistics;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace AntMstVrp.Experiments.Charts;

/// <summary>The charts of where runs end.</summary>
internal static class GapCharts
{
    private const int RowHeight = 22, RowsThatFit = 12, LongestInNarrow = 24;

    public static IEnumerable<Chart> Of(Analysis analysis, IReadOnlyList<VariantSummary> summaries)
    {
        if (summaries.All(summary => summary.MeanGap is null))
            yield break;
        if (summaries.Count > 1)
            yield return new("final-gaps", Boxes(summaries));
        yield return new("gap-by-instance", ByInstance(analysis, summaries));
    }

    private static int WidthBeside(string[] names) =>
        names.Any(name => name.Length > LongestInNarrow) ? ChartParts.Wide : ChartParts.Narrow;

    private static double[] FinalGaps(VariantSummary summary) =>
        [.. Track.All(summary).Select(track => track.FinalGap).OfType<double>()];

    private static Figure Boxes(IReadOnlyList<VariantSummary> summaries)
    {
        string[] names = [.. summaries.Select(summary => summary.Name)];
        var figure = new Figure(
            "Final gaps of all feasible runs: the median, the quartiles, and whiskers to the best and the worst.",
            WidthBeside(names), ChartParts.Height + RowHeight * Math.Max(0, names.Length - RowsThatFit));
        double[][] finals = [.. summaries.Select(FinalGaps)];
        figure.AddFromZero(finals.SelectMany(gaps => gaps), AxisPosition.Bottom, "Gap (%)").Key = "gap";
        figure.AddNames(names, AxisPosition.Left).Key = "variant";
        for (int index = 0; index < finals.Length; index++)
        {
            if (Sample.Of(finals[index]) is not { } gaps)
                continue;
            figure.Model.Series.Add(new BoxPlotSeries
            {
                Items = [new BoxPlotItem(index, gaps.Min, gaps.Quantile(0.25), gaps.Quantile(0.5), gaps.Quantile(0.75), gaps.Max)],
                XAxisKey = "variant",
                YAxisKey = "gap",
                BoxWidth = Math.Min(0.5, 0.12 * names.Length),
                Stroke = Palette.Colour(index),
                Fill = Palette.Pale(Palette.Colour(index)),
            });
        }
        return figure;
    }

    private static Figure ByInstance(Analysis analysis, IReadOnlyList<VariantSummary> summaries)
    {
        string[] names = [.. analysis.Results.Select(result => result.Instance.Name)];
        int variants = summaries.Count;
        var figure = new Figure(
            "Gaps by instance: a dot for the mean, and a line from the best run to the worst.",
            variants > 1 ? ChartParts.Wide : WidthBeside(names), 84 + names.Length * Math.Max(15, 5 * variants + 6));
        figure.AddNames(names, AxisPosition.Left);
        List<double> gaps = [];
        foreach ((int index, VariantSummary summary) in summaries.Index())
        {
            List<DataPoint> ranges = [], means = [];
            foreach ((int row, Outcome outcome) in summary.Outcomes.Index())
            {
                if (outcome is not { BestGap: { } best, MeanGap: { } mean } || outcome.Result.Gap(outcome.Costs!.Max) is not { } worst)
                    continue;
                double y = row + 0.8 * ((index + 0.5) / variants - 0.5);
                ranges.AddRange([new(best, y), new(worst, y), DataPoint.Undefined]);
                means.Add(new(mean, y));
                gaps.AddRange([best, worst]);
            }
            figure.AddLine(index, ranges).StrokeThickness = 1;
            figure.AddDots(index, means, summary.Name);
        }
        figure.AddFromZero(gaps, AxisPosition.Bottom, "Gap (%)");
        figure.AddLegend();
        return figure;
    }
}
