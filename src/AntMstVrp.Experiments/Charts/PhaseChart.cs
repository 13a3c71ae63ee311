using AntMstVrp.Drawing;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace AntMstVrp.Experiments.Charts;

/// <summary>The time of each phase on one instance.</summary>
/// <param name="Label">The instance's name.</param>
/// <param name="Customers">Its size.</param>
/// <param name="Iterations">The iterations that the times cover.</param>
/// <param name="Seconds">The time of each phase by its name, in the order to show.</param>
internal sealed record PhaseTimes(string Label, int Customers, double Iterations, IReadOnlyDictionary<string, double> Seconds)
{
    /// <summary>The percentage of each phase. A mean of several runs' shares is not the share of their mean.</summary>
    public IReadOnlyDictionary<string, double> Shares { get; init; } =
        Seconds.ToDictionary(phase => phase.Key, phase => 100 * phase.Value / Seconds.Values.Sum());
}

/// <summary>
/// The phases' shares as one bar for each instance, and below them their growth, when the sizes differ.
/// </summary>
internal static class PhaseChart
{
    private const int Width = 720, BarHeight = 22, Margins = 90, GrowthHeight = 280, Gap = 24;

    public static Figure Of(IReadOnlyList<PhaseTimes> instances)
    {
        string[] phases = [.. instances.SelectMany(instance => instance.Seconds.Keys).Distinct()];
        DataPoint[][] growth = [.. phases.Select(phase => GrowthOf(phase, instances))];
        bool grows = growth.Any(curve => curve.Length > 1);
        int bars = BarHeight * Math.Max(2, instances.Count), plot = grows ? bars + Gap + GrowthHeight : bars;
        var figure = new Figure(
            "The share of the time that each phase takes" + (grows ? ", and its time in one iteration by the instance's size." : "."),
            Width, plot + Margins + (grows ? 2 * Gap : 0));
        AddShares(figure, instances, phases).EndPosition = 1 - (double)bars / plot;
        if (grows)
            AddGrowth(figure, growth).EndPosition = (double)GrowthHeight / plot;
        figure.AddLegend();
        return figure;
    }

    /// <summary>Returns the panel's upright axis.</summary>
    private static LinearAxis AddShares(Figure figure, IReadOnlyList<PhaseTimes> instances, string[] phases)
    {
        LinearAxis names = figure.AddNames([.. instances.Select(instance => instance.Label)], AxisPosition.Left);
        names.Key = "instance";
        names.MinorGridlineStyle = LineStyle.None;
        figure.Add(new LinearAxis { Key = "share", Minimum = 0, Maximum = 100 }, AxisPosition.Top, "Share of the time (%)", grid: false);

        double[] filled = new double[instances.Count];
        foreach ((int style, string phase) in phases.Index())
        {
            var bars = new RectangleBarSeries
            {
                Title = Figure.Literal(phase),
                FillColor = Palette.Colour(style),
                StrokeThickness = 0,
                XAxisKey = "share",
                YAxisKey = names.Key,
            };
            foreach ((int row, PhaseTimes instance) in instances.Index().Where(row => row.Item.Seconds.GetValueOrDefault(phase) > 0))
            {
                double share = instance.Shares[phase];
                bars.Items.Add(new RectangleBarItem(filled[row], row - 0.38, filled[row] + share, row + 0.38));
                filled[row] += share;
            }
            figure.Model.Series.Add(bars);
        }
        return names;
    }

    /// <summary>Returns the panel's upright axis.</summary>
    private static LogarithmicAxis AddGrowth(Figure figure, DataPoint[][] curves)
    {
        DataPoint[] points = [.. curves.SelectMany(curve => curve)];
        figure.AddLogarithmic([.. points.Select(point => point.X)], "Customers");
        Axis sizes = figure.Model.Axes[^1];
        sizes.Key = "size";
        sizes.MajorGridlineStyle = LineStyle.None;

        // Whole decades, so that the axis always has labels.
        var times = new LogarithmicAxis
        {
            Key = "time",
            Minimum = Math.Pow(10, Math.Floor(Math.Log10(points.Min(point => point.Y)))),
            Maximum = Math.Pow(10, Math.Floor(Math.Log10(points.Max(point => point.Y))) + 1),
            IntervalLength = 20,
            LabelFormatter = Numbers.Short,
        };
        foreach ((int style, DataPoint[] curve) in curves.Index())
        {
            LineSeries line = figure.AddLine(style, curve);
            line.MarkerType = MarkerType.Circle;
            (line.XAxisKey, line.YAxisKey) = (sizes.Key, times.Key);
        }
        return figure.Add(times, AxisPosition.Left, "Microseconds per iteration");
    }

    /// <summary>Instances of one size share a point, at their mean.</summary>
    private static DataPoint[] GrowthOf(string phase, IReadOnlyList<PhaseTimes> instances) =>
    [
        .. from instance in instances
           where instance.Iterations > 0 && instance.Seconds.GetValueOrDefault(phase) > 0
           group 1e6 * instance.Seconds[phase] / instance.Iterations by instance.Customers into size
           orderby size.Key
           select new DataPoint(size.Key, size.Average()),
    ];
}
