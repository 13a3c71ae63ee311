using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace AntMstVrp.Drawing;

/// <summary>The lines, axes and legends that charts are made of.</summary>
internal static class ChartParts
{
    /// <summary>Half a page, and the whole of its width.</summary>
    public const int Narrow = 470, Wide = 2 * Narrow, Height = 320;

    /// <summary>The most letters of a name beside an axis or in a legend.</summary>
    public const int LongestName = 56;

    private const int LegendRowHeight = 15, Phone = 340, NarrowestPlot = 170;

    // The canvas's estimate of a letter's width, on the wide side, and the room of a legend's sample line.
    private const int LetterWidth = 7, SymbolWidth = 36;

    /// <summary>
    /// A line in the palette's colour number <paramref name="style"/>. With a title, it appears in the legend.
    /// </summary>
    public static LineSeries AddLine(this Figure figure, int style, IEnumerable<DataPoint> points, string? title = null)
    {
        var series = new LineSeries
        {
            Title = title is null ? null : Label(title),
            Color = Palette.Colour(style),
            MarkerFill = Palette.Colour(style),
            MarkerSize = 2.6,
            StrokeThickness = 1.6,
        };
        series.Points.AddRange(points);
        figure.Model.Series.Add(series);
        return series;
    }

    public static LineSeries AddDots(this Figure figure, int style, IEnumerable<DataPoint> points, string? title = null)
    {
        LineSeries dots = figure.AddLine(style, points, title);
        dots.LineStyle = LineStyle.None;
        dots.MarkerType = MarkerType.Circle;
        return dots;
    }

    /// <summary>An axis that includes 0, so that differences look as large as they are.</summary>
    public static LinearAxis AddFromZero(this Figure figure, IEnumerable<double> values, AxisPosition position, string title)
    {
        double[] spanned = [0, 0.01, .. values];
        double margin = 0.03 * (spanned.Max() - spanned.Min());
        var axis = new LinearAxis
        {
            Minimum = spanned.Min() - margin,
            Maximum = spanned.Max() + margin,
            IntervalLength = 45,
            LabelFormatter = value => Numbers.Short(Math.Round(value, 9)),
        };
        return figure.Add(axis, position, title);
    }

    /// <summary>A logarithmic axis along the bottom, for positive values.</summary>
    public static void AddLogarithmic(this Figure figure, IReadOnlyCollection<double> values, string title)
    {
        double first = values.Min() / 1.2, last = Math.Max(values.Max() * 1.2, first * 5);
        figure.Add(new RoundLogarithmicAxis { Minimum = first, Maximum = last }, AxisPosition.Bottom, title);
    }

    /// <summary>An axis with a name at each whole number from 0: downwards on the left, or along the bottom.</summary>
    public static LinearAxis AddNames(this Figure figure, IReadOnlyList<string> names, AxisPosition position, string? title = null)
    {
        var axis = new LinearAxis { Minimum = -0.5, Maximum = names.Count - 0.5, MajorStep = 1, MinorStep = 0.5 };
        axis.LabelFormatter = place => Label(names[(int)Math.Round(place)]);
        axis.MinorGridlineStyle = LineStyle.Solid;
        axis.MinorGridlineColor = Palette.Grid;
        if (position == AxisPosition.Left)
            (axis.StartPosition, axis.EndPosition) = (1, 0);
        figure.NeedsItsWidth |= position == AxisPosition.Bottom;
        return figure.Add(axis, position, title, grid: false);
    }

    /// <summary>
    /// Names the titled lines above the plot, and makes the figure taller by the rows that this takes.
    /// </summary>
    public static void AddLegend(this Figure figure)
    {
        figure.Height += LegendHeight(figure, figure.Width);
        figure.Model.Legends.Add(new Legend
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

    /// <summary>A figure that has been drawn, laid out again for a phone; null when it cannot be narrower.</summary>
    public static Figure? Narrowed(this Figure figure)
    {
        int margins = figure.Width - (int)figure.Model.PlotArea.Width;
        int width = Math.Max(Phone, margins + NarrowestPlot);
        int height = figure.Height - LegendHeight(figure, figure.Width) + LegendHeight(figure, width);
        bool canNarrow = !figure.NeedsItsWidth && width < figure.Width;
        return !canNarrow ? null : new(figure.Description, width, height) { Model = figure.Model };
    }

    /// <summary>What the legend takes beyond its first row.</summary>
    private static int LegendHeight(Figure figure, int figureWidth)
    {
        int rows = 0, room = 0;
        foreach (string title in figure.Model.Series.Select(series => series.Title).OfType<string>())
        {
            int width = SymbolWidth + LetterWidth * title.Length;
            if (width > room)
                (rows, room) = (rows + 1, figureWidth - 2 * SymbolWidth);
            room -= width;
        }
        return LegendRowHeight * Math.Max(rows - 1, 0);
    }

    private static string Label(string name) => Figure.Literal(Figure.Shorten(name, LongestName));
}
