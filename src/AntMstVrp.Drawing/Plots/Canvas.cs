using OxyPlot;

namespace AntMstVrp.Drawing;

/// <summary>
/// Reduces what OxyPlot draws to lines, boxes and text. Our axes always span their data, so nothing needs clipping.
/// </summary>
internal abstract class Canvas : ClippingRenderContext
{
    private const double LineHeight = 1.2;

    public static string Hex(OxyColor colour) => "#" + Convert.ToHexStringLower([colour.R, colour.G, colour.B]);

    /// <summary>Draws a line with round ends through two or more points.</summary>
    public abstract void Stroke(IList<ScreenPoint> points, OxyColor colour, double thickness, double[]? dashes = null);

    public abstract void Fill(OxyRect box, OxyColor colour);

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness,
        EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        if (points.Count > 1 && stroke.IsVisible() && thickness > 0)
            Stroke(points, stroke, thickness, dashArray);
    }

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Stroke([rect.Center, rect.Center], fill, rect.Width);

    /// <summary>Our plots have no filled polygons but upright rectangles.</summary>
    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness,
        EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        if (fill.IsVisible())
            Fill(new OxyRect(points[0], points[2]), fill);
        DrawLine([.. points, points[0]], stroke, thickness, edgeRenderingMode, dashArray, lineJoin);
    }

    public override OxySize MeasureText(string? text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(TextWidth(Figure.Plain(text), fontSize), fontSize * LineHeight);

    /// <summary>How far the baseline lies below the point that the text is aligned to.</summary>
    protected static double Baseline(VerticalAlignment alignment, double fontSize) => fontSize * (0.35 - (int)alignment * LineHeight / 2);

    protected abstract double TextWidth(string text, double fontSize);

    protected void Draw(Figure figure)
    {
        IPlotModel model = figure.Model;
        model.Update(updateData: true);
        model.Render(this, new OxyRect(0, 0, figure.Width, figure.Height));
        // OxyPlot would otherwise draw its error in place of the plot.
        if (figure.Model.GetLastPlotException() is { } error)
            throw new InvalidOperationException($"Cannot draw {figure.Description}.", error);
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
    }

    protected override void ResetClip()
    {
    }
}
