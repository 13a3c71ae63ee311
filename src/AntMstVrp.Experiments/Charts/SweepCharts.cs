using System.Globalization;
using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Statistics;
using OxyPlot;
using OxyPlot.Axes;

namespace AntMstVrp.Experiments.Charts;

/// <summary>The mean gap against each swept parameter, with a line for each solver and setting of the other parameters.</summary>
internal static class SweepCharts
{
    // The letters that fit along the bottom of a narrow chart.
    private const int LettersInNarrow = 50;

    public static IEnumerable<Chart> Of(Analysis analysis)
    {
        foreach (string parameter in analysis.SweptParameters)
        {
            VariantSummary[] swept = [.. analysis.Summaries.Where(summary => HasPoint(summary, parameter))];
            if (swept.Length > 0)
                yield return new("gap-by-" + parameter, Against(parameter, swept));
        }
    }

    private static Figure Against(string parameter, VariantSummary[] swept)
    {
        // Values stand at even steps, since sweeps are often geometric and some values are words.
        List<string> values = [.. swept.Select(summary => summary[parameter]).Distinct().OrderBy(NumberIn)];
        int letters = values.Count * (values.Max(value => value.Length) + 1);
        var figure = new Figure(
            $"Mean gap against {parameter}, over the instances that each variant solved. The values stand at even steps.",
            letters > LettersInNarrow ? ChartParts.Wide : ChartParts.Narrow, ChartParts.Height);
        LinearAxis bottom = figure.AddNames(values, AxisPosition.Bottom, Figure.Literal(parameter));
        bottom.Angle = letters > 2 * LettersInNarrow ? -30 : 0;
        figure.AddFromZero(swept.Select(summary => summary.MeanGap!.Value), AxisPosition.Left, "Mean gap (%)");
        foreach ((int index, IGrouping<string, VariantSummary> line) in swept.GroupBy(summary => Others(summary, parameter)).Index())
        {
            IEnumerable<DataPoint> means = line.Select(each => new DataPoint(values.IndexOf(each[parameter]), each.MeanGap!.Value));
            DataPoint[] points = [.. means.OrderBy(point => point.X)];
            figure.AddLine(index, points, line.Key).Dashes = Palette.Dashes(index);
            figure.AddDots(index, points);
        }
        figure.AddLegend();
        return figure;
    }

    private static double NumberIn(string value) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.PositiveInfinity;

    private static bool HasPoint(VariantSummary summary, string parameter) =>
        summary.Variant.Swept?.ContainsKey(parameter) == true && summary.MeanGap is not null;

    private static string Others(VariantSummary summary, string parameter)
    {
        IEnumerable<string> settings = summary.Variant.Swept!
            .Where(other => other.Key != parameter)
            .Select(other => $"{other.Key}={other.Value}");
        return string.Join(' ', [summary.Variant.SweptFrom, .. settings]);
    }
}
