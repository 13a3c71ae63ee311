using System.Globalization;
using System.Text;
using OxyPlot;

namespace AntMstVrp.Drawing;

/// <summary>
/// Draws a plot as SVG with real text. Beside OxyPlot's own exporter it writes a fraction of the bytes, which
/// matters for a report of sixty plots and for a plot of a million points.
/// </summary>
internal sealed class SvgCanvas : Canvas
{
    // XML parsers refuse very long attributes.
    private const int LongestPath = 100_000;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly StringBuilder svg = new();
    private string? openStyle;
    private int openedAt;

    public static string Render(Figure figure, string? id = null)
    {
        var canvas = new SvgCanvas();
        canvas.svg.Append(Opening(id))
            .Append(Invariant, $""" width="{figure.Width}" height="{figure.Height}" """)
            .Append(Invariant, $"""viewBox="0 0 {figure.Width} {figure.Height}" role="img" """)
            .Append("""font-family="Helvetica,Arial,sans-serif" stroke-linecap="round" stroke-linejoin="round">""")
            .Append(Invariant, $"""<title>{Markup.Html(figure.Description)}</title><rect width="100%" height="100%" fill="#fff"/>""");
        canvas.Draw(figure);
        canvas.ClosePath();
        return canvas.svg.Append("</svg>\n").ToString();
    }

    /// <summary>How a drawing with this id begins.</summary>
    public static string Opening(string? id) =>
        "<svg xmlns=\"http://www.w3.org/2000/svg\"" + (id is null ? "" : $" id=\"{Markup.Html(id)}\"");

    public override void Stroke(IList<ScreenPoint> points, OxyColor colour, double thickness, double[]? dashes = null)
    {
        IEnumerable<string>? lengths = dashes?.Select(dash => (dash * thickness).ToString("0.#", Invariant));
        string dashing = lengths is null ? "" : $" stroke-dasharray=\"{string.Join(' ', lengths)}\"";
        Trace(points, string.Create(Invariant, $"fill=\"none\" stroke=\"{Hex(colour)}\" stroke-width=\"{thickness:0.##}\"{dashing}"));
    }

    public override void Fill(OxyRect box, OxyColor colour) =>
        Trace([box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft], $"fill=\"{Hex(colour)}\"");

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        ClosePath();
        string anchor = horizontalAlignment switch
        {
            HorizontalAlignment.Center => " text-anchor=\"middle\"",
            HorizontalAlignment.Right => " text-anchor=\"end\"",
            _ => "",
        };
        double y = p.Y + Baseline(verticalAlignment, fontSize);
        svg.Append(Invariant, $"<text x=\"{p.X:0.#}\" y=\"{y:0.#}\" font-size=\"{fontSize:0.#}\"{anchor}");
        if (rotation != 0)
            svg.Append(Invariant, $" transform=\"rotate({rotation:0.#} {p.X:0.#} {p.Y:0.#})\"");
        svg.Append('>').Append(Markup.Html(Figure.Plain(text))).Append("</text>");
    }

    // The viewer chooses the font, so this is an estimate on the wide side.
    protected override double TextWidth(string text, double fontSize) =>
        fontSize * text.Sum(letter => letter >= '\u2E80' ? 1 : char.IsLower(letter) ? 0.6 : char.IsDigit(letter) ? 0.64 : 0.75);

    /// <summary>
    /// Adds a line in steps of a tenth of a pixel. Lines that follow each other in one style share an element.
    /// </summary>
    private void Trace(IList<ScreenPoint> points, string style)
    {
        if (style != openStyle || svg.Length - openedAt > LongestPath)
            OpenPath(style);
        double x = Math.Round(points[0].X * 10), y = Math.Round(points[0].Y * 10);
        svg.Append(Invariant, $"M{x / 10} {y / 10}l");
        for (int i = 1; i < points.Count; i++)
        {
            double dx = Math.Round(points[i].X * 10) - x, dy = Math.Round(points[i].Y * 10) - y;
            if (dx == 0 && dy == 0 && i > 1)
                continue;
            if (svg.Length - openedAt > 2 * LongestPath)
            {
                OpenPath(style);
                svg.Append(Invariant, $"M{x / 10} {y / 10}l");
            }
            svg.Append(Invariant, $" {dx / 10} {dy / 10}");
            (x, y) = (x + dx, y + dy);
        }
    }

    private void OpenPath(string style)
    {
        ClosePath();
        (openStyle, openedAt) = (style, svg.Length);
        svg.Append("<path ").Append(style).Append(" d=\"");
    }

    private void ClosePath()
    {
        if (openStyle is not null)
            svg.Append("\"/>\n");
        openStyle = null;
    }
}
