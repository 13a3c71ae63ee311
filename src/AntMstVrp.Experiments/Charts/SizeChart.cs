using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Statistics;
using OxyPlot;
using OxyPlot.Axes;

namespace AntMstVrp.Experiments.Charts;

/// <summary>The difference between variants against the number of customers.</summary>
internal static class SizeChart
{
    /// <summary>Drawn when groups were asked for or size clearly matters, if the sizes differ.</summary>
    public static IEnumerable<Chart> Of(Analysis analysis)
    {
        // Pairs with a trend come first, in case not all fit.
        Pair[] pairs =
        [
            .. analysis.FeaturedPairs
                .Where(pair => pair.Gaps.Sample is not null)
                .OrderBy(pair => !analysis.Trends.Any(trend => ReferenceEquals(trend.Pair, pair)))
                .Take(Palette.Count),
        ];
        double[] sizes = [.. analysis.Plan.Instances.Select(each => Math.Max(each.Customers, 1.0)).Distinct()];
        if (pairs.Length > 0 && sizes.Length > 1 && analysis.Breakdowns.Count + analysis.Trends.Count > 0)
            yield return new("difference-by-size", Draw(analysis, pairs, sizes));
    }

    private static Figure Draw(Analysis analysis, Pair[] pairs, double[] sizes)
    {
        var figure = new Figure(
            "The difference in mean gap against size: the mean of each group of sizes, with its 95% interval. "
                + "Below 0 the first is better." + (pairs.Length == 1 ? " Each pale dot is an instance." : ""),
            ChartParts.Narrow, ChartParts.Height);
        figure.AddLogarithmic(sizes, "Customers");
        figure.AddLine(0, [new(sizes.Min() / 1.2, 0), new(sizes.Max() * 1.2, 0)]).Color = Palette.Frame;
        List<double> spanned = [];
        if (pairs is [var only])
        {
            DataPoint[] dots = [.. only.BySize().Select(each => new DataPoint(each.Customers, each.Difference))];
            figure.AddDots(0, dots).MarkerFill = Palette.Pale(Palette.Colour(0));
            spanned.AddRange(dots.Select(dot => dot.Y));
        }
        InstanceGroup[] groups = Grouping.Size.Groups(analysis.Plan.Instances);
        foreach ((int style, Pair pair) in pairs.Index())
        {
            // Side by side, so that the intervals do not hide each other.
            double offset = Math.Pow(1.2, (style + 0.5) / pairs.Length - 0.5);
            List<DataPoint> means = [], intervals = [];
            foreach (InstanceGroup group in groups)
            {
                if (Sample.Of(group.Members.Select(pair.DifferenceOn).OfType<double>()) is not { } differences)
                    continue;
                double x = offset * group.Members.Average(index => analysis.Plan.Instances[index].Customers);
                means.Add(new(x, differences.Mean));
                if (differences.ConfidenceInterval() is { } interval)
                    intervals.AddRange([new(x, interval.Low), new(x, interval.High), DataPoint.Undefined]);
            }
            figure.AddLine(style, intervals);
            figure.AddLine(style, means, $"{pair.First.Name} less {pair.Second.Name}").Dashes = Palette.Dashes(style);
            figure.AddDots(style, means).MarkerSize = 3.4;
            spanned.AddRange(means.Concat(intervals).Select(point => point.Y).Where(double.IsFinite));
        }
        figure.AddFromZero(spanned, AxisPosition.Left, "Difference in mean gap (points)");
        figure.AddLegend();
        return figure;
    }
}
