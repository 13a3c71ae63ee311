using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Statistics;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>One variant's growth on logarithmic axes. Each line has its own marker and dashes, for print.</summary>
internal static class GrowthChart
{
    private const int Width = 640, Height = 480;
    private const double CapWidth = 0.006;

    private static readonly (MarkerType Shape, bool IsFilled)[] Markers =
    [
        (MarkerType.Circle, true), (MarkerType.Triangle, false), (MarkerType.Square, true), (MarkerType.Diamond, false),
        (MarkerType.Cross, false), (MarkerType.Square, false), (MarkerType.Plus, false), (MarkerType.Star, false),
    ];

    /// <summary>
    /// A figure for each variant and number of threads. They share their axes, and each phase its style.
    /// </summary>
    public static IEnumerable<(ProfileCase Case, Figure Figure)> Of(IEnumerable<GrowthCurve> growth)
    {
        GrowthCurve[] all = [.. growth.Where(curve => !curve.Part.IsPerRun && curve.Times.Count > 0)];
        return all.GroupBy(curve => curve.Case.Solver).Select(solver => (solver.First().Case, FigureOf([.. solver], all)));
    }

    private static Figure FigureOf(GrowthCurve[] curves, GrowthCurve[] all)
    {
        string solver = curves[0].Case.Solver;
        var figure =
            new Figure($"The time of each phase of {solver} in one iteration, by the instance's size.", Width, Height);
        figure.Model.Title = Figure.Literal(Figure.Shorten(solver, ChartParts.LongestName));
        figure.Model.Subtitle = "Bars are 95% intervals; k is the fitted exponent";
        figure.AddLogarithmic([.. all.SelectMany(curve => curve.Times.Keys).Select(size => (double)size)], "Customers");
        Axis sizes = figure.Model.Axes[^1];
        double[] times = [.. all.SelectMany(curve => curve.Times.Values).Select(time => time.Value)];
        var upright = new RoundLogarithmicAxis { Minimum = times.Min() / 2, Maximum = times.Max() * 2 };
        figure.Add(upright, AxisPosition.Left, "Microseconds per iteration");

        List<string> names =
            [.. all.Where(curve => curve.Part != TimedPart.Iteration).Select(curve => curve.Part.Name).Distinct()];
        double cap = Math.Pow(sizes.Maximum / sizes.Minimum, CapWidth);
        foreach (GrowthCurve curve in curves)
        {
            OxyColor colour = AddCurve(figure, curve, names.IndexOf(curve.Part.Name)).Color;
            LineSeries bars =
                figure.AddLine(0, curve.Times.SelectMany(point => Bar(point.Key, point.Value, cap, upright)));
            (bars.Color, bars.StrokeThickness) = (colour, 0.9);
        }
        figure.AddLegend();
        return figure;
    }

    /// <summary>The whole iteration has no style, and is drawn in black.</summary>
    private static LineSeries AddCurve(Figure figure, GrowthCurve curve, int style)
    {
        string fit = curve.Exponent is { } exponent ? $", k = {Numbers.Fixed(exponent.Value, 2)}" : "";
        IEnumerable<DataPoint> points = curve.Times.Select(point => new DataPoint(point.Key, point.Value.Value));
        LineSeries line = figure.AddLine(Math.Max(style, 0), points, curve.Part.Name + fit);
        if (style < 0)
        {
            (line.Color, line.StrokeThickness) = (OxyColors.Black, 2.2);
            return line;
        }
        (MarkerType shape, bool isFilled) = Markers[style % Markers.Length];
        (line.MarkerType, line.MarkerSize, line.Dashes) = (shape, isFilled ? 2.8 : 3.4, Palette.Dashes(style));
        (line.MarkerStroke, line.MarkerStrokeThickness) = (line.Color, 1.1);
        line.MarkerFill = isFilled ? line.Color : OxyColors.Transparent;
        return line;
    }

    private static DataPoint[] Bar(int size, TimeEstimate time, double cap, Axis axis)
    {
        if (time.Interval() is not { } interval)
            return [];
        double low = Math.Max(interval.Low, axis.Minimum), high = Math.Min(interval.High, axis.Maximum);
        return
        [
            new(size / cap, low), new(size * cap, low), new(size, low),
            new(size, high), new(size / cap, high), new(size * cap, high), DataPoint.Undefined,
        ];
    }
}
