using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Statistics;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace AntMstVrp.Experiments.Charts;

/// <summary>The mean gap against two swept parameters at once.</summary>
internal static class HeatMaps
{
    private const int MostParameters = 3, Shades = 64;

    // The pixels that a cell needs to hold its figure, and those that the axes take.
    private const int CellWidth = 33, CellHeight = 16, Margins = 130;

    /// <summary>One for each two of the parameters that matter most to a solver.</summary>
    public static IEnumerable<Chart> Of(Analysis analysis) =>
        from sweep in analysis.Sweeps
        let names = analysis.ParameterEffects.Where(each => each.Solver == sweep.Solver).Select(each => each.Parameter)
        from x in names.Take(MostParameters).Index()
        from y in names.Take(MostParameters).Skip(x.Index + 1)
        let grid = sweep.By(x.Item).SelectMany(level => level).Where(each => HasPoint(each, y)).ToArray()
        where grid.Length > 0
        select new Chart($"heat-{sweep.Solver}-{x.Item}-{y}", Draw(sweep, x.Item, y, grid));

    private static bool HasPoint(VariantSummary summary, string parameter) =>
        summary.MeanGap is not null && SweepGrid.Has(summary, parameter);

    private static Figure Draw(SweepGrid sweep, string x, string y, VariantSummary[] grid)
    {
        SweepAxis columns = new(x, grid), rows = new(y, grid);
        string averaged = sweep.Parameters.Count > 2 ? ", averaged over the other parameters" : "";
        var figure = new Figure(
            $"Mean gap of {sweep.Solver} against {x} and {y}{averaged}. Pale is better, and the best cell is framed.",
            columns.ChartWidth, ChartParts.Height);
        columns.AddTo(figure, AxisPosition.Bottom, hasLines: false);
        rows.AddTo(figure, AxisPosition.Left, hasLines: false);
        (int X, int Y, double Gap)[] cells =
        [
            .. from summary in grid
               group summary by (X: columns.PlaceOf(summary), Y: rows.PlaceOf(summary)) into cell
               let gap = sweep.Mean(cell, summary => summary.MeanGap!.Value)
               orderby gap
               select (cell.Key.X, cell.Key.Y, gap),
        ];
        LinearColorAxis scale = AddScale(figure, cells[0].Gap, cells[^1].Gap);
        var boxes = new RectangleBarSeries { StrokeThickness = 0 };
        bool hasRoom = columns.Count * CellWidth + Margins <= figure.Width
            && rows.Count * CellHeight + Margins / 2 <= figure.Height;
        foreach ((int column, int row, double gap) in cells)
        {
            int shade = (int)((Shades - 1) * (gap - scale.Minimum) / (scale.Maximum - scale.Minimum));
            boxes.Items.Add(new(column - 0.5, row - 0.5, column + 0.5, row + 0.5) { Color = scale.Palette.Colors[shade] });
            if (hasRoom)
                figure.Model.Annotations.Add(Label(Numbers.Percent(gap), column, row));
        }
        figure.Model.Series.Add(boxes);
        RectangleBarItem best = boxes.Items[0];
        DataPoint start = new(best.X0, best.Y0);
        figure.AddLine(0, [start, new(best.X0, best.Y1), new(best.X1, best.Y1), new(best.X1, best.Y0), start]);
        return figure;
    }

    // One hue that only darkens reads the same in grey and to colour-blind eyes, and black text shows on all of it.
    private static LinearColorAxis AddScale(Figure figure, double low, double high)
    {
        var scale = new LinearColorAxis
        {
            Minimum = low,
            Maximum = Math.Max(high, low + 0.01),
            Palette = OxyPalette.Interpolate(Shades, OxyColor.FromRgb(0xFF, 0xF8, 0xE8), Palette.Colour(1)),
            IntervalLength = 45,
            LabelFormatter = value => Numbers.Short(Math.Round(value, 9)),
        };
        // The bar is as wide as a tick is long.
        figure.Add(scale, AxisPosition.Right, "Mean gap (%)", grid: false).MajorTickSize = 12;
        return scale;
    }

    private static TextAnnotation Label(string text, int column, int row) => new()
    {
        Text = text,
        TextPosition = new(column, row),
        TextVerticalAlignment = VerticalAlignment.Middle,
        StrokeThickness = 0,
    };
}
