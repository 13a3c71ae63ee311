using System.Numerics;
using System.Text;
using BigGustave;
using OxyPlot;

namespace AntMstVrp.Drawing;

/// <summary>
/// Draws a plot as a PNG in managed code, with an embedded font, so that it looks the same on every machine.
/// </summary>
internal sealed class PngCanvas : Canvas
{
    private const float PixelsPerUnit = 2;

    // The rasteriser sizes a font by its line height, which in Inter is this many ems.
    private const float EmsPerLine = 1.21f;

    private readonly int width, height;
    private readonly Vector3[] pixels;
    private readonly EmbeddedFont font;

    private PngCanvas(Figure figure, EmbeddedFont font)
    {
        (width, height) = ((int)(figure.Width * PixelsPerUnit), (int)(figure.Height * PixelsPerUnit));
        pixels = new Vector3[width * height];
        Array.Fill(pixels, Ink(OxyColors.White));
        this.font = font;
    }

    public static byte[] Render(Figure figure)
    {
        using var font = new EmbeddedFont();
        var canvas = new PngCanvas(figure, font);
        canvas.Draw(figure);
        return canvas.Encode();
    }

    public override void Stroke(IList<ScreenPoint> points, OxyColor colour, double thickness, double[]? dashes = null)
    {
        float pen = (float)thickness * PixelsPerUnit;
        IEnumerable<(Vector2, Vector2)> segments = points.Zip(points.Skip(1), (from, to) => (ToPixels(from), ToPixels(to)));
        foreach ((Vector2 from, Vector2 to) in dashes is null ? segments : Dashed(segments, dashes, pen))
            Segment(from, to, pen / 2, Ink(colour));
    }

    public override void Fill(OxyRect box, OxyColor colour)
    {
        Vector2 first = ToPixels(box.TopLeft), last = ToPixels(box.BottomRight);
        for (int y = (int)first.Y; y < (int)last.Y; y++)
        {
            for (int x = (int)first.X; x < (int)last.X; x++)
                Blend(x, y, Ink(colour), 1);
        }
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        text = Figure.Plain(text);
        double indent = -TextWidth(text, fontSize) * ((int)horizontalAlignment + 1) / 2;
        var pen = ToPixels(new(indent, Baseline(verticalAlignment, fontSize)));
        Matrix3x2 turn = Matrix3x2.CreateRotation(float.DegreesToRadians((float)rotation));
        Matrix3x2 place = turn * Matrix3x2.CreateTranslation(Vector2.Round(ToPixels(p)));
        foreach (Rune letter in text.EnumerateRunes())
        {
            int glyph = font.GlyphOf(letter);
            font.Source.GetGlyphMetrics(glyph, FontPixels(fontSize),
                out int advance, out int left, out int top, out int right, out int bottom);
            int columns = right - left, rows = bottom - top;
            byte[] coverage = new byte[columns * rows];
            if (coverage.Length > 0)
                font.Source.RasterizeGlyphBitmap(glyph, FontPixels(fontSize), coverage, 0, columns, rows, columns);
            for (int i = 0; i < coverage.Length; i++)
            {
                Vector2 inText = Vector2.Round(pen) + new Vector2(left + i % columns, top + i / columns);
                Vector2 at = Vector2.Round(Vector2.Transform(inText, place));
                Blend((int)at.X, (int)at.Y, Ink(fill), coverage[i] / 255f);
            }
            pen.X += advance;
        }
    }

    protected override double TextWidth(string text, double fontSize) => text.EnumerateRunes().Sum(letter =>
    {
        font.Source.GetGlyphMetrics(
            font.GlyphOf(letter), FontPixels(fontSize), out int advance, out _, out _, out _, out _);
        return advance / PixelsPerUnit;
    });

    /// <summary>The inked pieces of a line. The pattern alternates ink and space, in widths of the pen.</summary>
    private static IEnumerable<(Vector2, Vector2)> Dashed(IEnumerable<(Vector2, Vector2)> segments, double[] pattern, float pen)
    {
        int dash = 0;
        float left = (float)pattern[0] * pen;
        foreach ((Vector2 from, Vector2 to) in segments)
        {
            float length = Vector2.Distance(from, to);
            for (float done = 0; done < length;)
            {
                float end = Math.Min(done + left, length);
                if (dash % 2 == 0)
                    yield return (Vector2.Lerp(from, to, done / length), Vector2.Lerp(from, to, end / length));
                left = end < length ? (float)pattern[++dash % pattern.Length] * pen : left - (end - done);
                done = end;
            }
        }
    }

    private static float FontPixels(double fontSize) => (float)fontSize * PixelsPerUnit * EmsPerLine;

    private static Vector2 ToPixels(ScreenPoint point) => new Vector2((float)point.X, (float)point.Y) * PixelsPerUnit;

    private static Vector3 Ink(OxyColor colour) => new(colour.R, colour.G, colour.B);

    /// <summary>
    /// Shades each pixel near a segment by its distance from it, in time proportional to the segment's length.
    /// </summary>
    private void Segment(Vector2 from, Vector2 to, float radius, Vector3 ink)
    {
        Vector2 along = to - from;
        float reach = radius + 0.5f, lengthSquared = Math.Max(along.LengthSquared(), 1e-6f);
        for (int y = (int)(Math.Min(from.Y, to.Y) - reach); y <= Math.Max(from.Y, to.Y) + reach; y++)
        {
            // Only the part of the segment within reach of this row can shade it.
            bool level = Math.Abs(along.Y) < 1;
            float x0 = level ? from.X : from.X + along.X * Math.Clamp((y - reach - from.Y) / along.Y, 0, 1);
            float x1 = level ? to.X : from.X + along.X * Math.Clamp((y + reach - from.Y) / along.Y, 0, 1);
            for (int x = (int)(Math.Min(x0, x1) - reach); x <= Math.Max(x0, x1) + reach; x++)
            {
                Vector2 offset = new Vector2(x, y) - from;
                float distance = (offset - along * Math.Clamp(Vector2.Dot(offset, along) / lengthSquared, 0, 1)).Length();
                Blend(x, y, ink, Math.Min(reach - distance, 1));
            }
        }
    }

    private void Blend(int x, int y, Vector3 ink, float coverage)
    {
        if (coverage > 0 && (uint)x < width && (uint)y < height)
            pixels[y * width + x] = Vector3.Lerp(pixels[y * width + x], ink, coverage);
    }

    private byte[] Encode()
    {
        var png = PngBuilder.Create(width, height, hasAlphaChannel: false);
        for (int i = 0; i < pixels.Length; i++)
        {
            Vector3 pixel = Vector3.Round(pixels[i]);
            png.SetPixel((byte)pixel.X, (byte)pixel.Y, (byte)pixel.Z, i % width, i / width);
        }
        return png.Save();
    }
}
