using System.Globalization;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using OxyPlot;

namespace AntMstVrp.Drawing;

/// <summary>
/// Draws a plot as a PDF of one page, for LaTeX: vector lines, and real text with its font embedded, as publishers ask.
/// It holds no date, so the same plot gives the same bytes.
/// </summary>
internal sealed class PdfCanvas : Canvas
{
    /// <summary>A unit is a pixel of CSS, so the figure is as large as in a browser.</summary>
    private const double PointsPerUnit = 0.75;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly StringBuilder page = new();
    private readonly EmbeddedFont font;

    /// <summary>The letters drawn so far. Each one's code in the file is its place here, from 1.</summary>
    private readonly OrderedDictionary<Rune, int> glyphs = [];

    private PdfCanvas(EmbeddedFont font) => this.font = font;

    public static byte[] Render(Figure figure, string? id = null)
    {
        using var font = new EmbeddedFont();
        var canvas = new PdfCanvas(font);
        double width = figure.Width * PointsPerUnit, height = figure.Height * PointsPerUnit;
        canvas.page.Append(Invariant, $"{PointsPerUnit} 0 0 {-PointsPerUnit} 0 {height} cm 1 J 1 j\n");
        canvas.Draw(figure);
        return FileOf(Opening(id),
        [
            Plain("<</Type/Catalog/Pages 3 0 R>>"),
            Plain($"<</Title<FEFF{Hex(figure.Description)}>>>"),
            Plain("<</Type/Pages/Kids[4 0 R]/Count 1>>"),
            Plain(string.Create(Invariant, $"<</Type/Page/Parent 3 0 R/MediaBox[0 0 {width} {height}]")
                + "/Contents 5 0 R/Resources<</Font<</F 6 0 R>>>>>>"),
            Stream(Plain(canvas.page.ToString())),
            .. canvas.FontObjects(),
        ]);
    }

    /// <summary>How a drawing with this id begins. The id must be ASCII.</summary>
    public static string Opening(string? id) => $"%PDF-1.4\n%{id}\n";

    public override void Stroke(IList<ScreenPoint> points, OxyColor colour, double thickness, double[]? dashes = null)
    {
        IEnumerable<string> lengths = (dashes ?? []).Select(dash => (dash * thickness).ToString("0.##", Invariant));
        page.Append(Invariant, $"{Ink(colour)} RG {thickness:0.##} w [{string.Join(' ', lengths)}] 0 d");
        for (int i = 0; i < points.Count; i++)
            page.Append(Invariant, $" {points[i].X:0.##} {points[i].Y:0.##} {(i == 0 ? 'm' : 'l')}");
        page.Append(" S\n");
    }

    public override void Fill(OxyRect box, OxyColor colour) =>
        page.Append(
            Invariant, $"{Ink(colour)} rg {box.Left:0.##} {box.Top:0.##} {box.Width:0.##} {box.Height:0.##} re f\n");

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        text = Figure.Plain(text);
        double indent = -TextWidth(text, fontSize) * ((int)horizontalAlignment + 1) / 2;
        (double sin, double cos) = double.SinCosPi(rotation / 180);

        // The page's y runs down, so text is mirrored to stand upright.
        page.Append(Invariant, $"BT {Ink(fill)} rg /F {fontSize:0.##} Tf ")
            .Append(Invariant, $"{cos:0.####} {sin:0.####} {sin:0.####} {-cos:0.####} {p.X:0.##} {p.Y:0.##} Tm ")
            .Append(Invariant, $"{indent:0.##} {-Baseline(verticalAlignment, fontSize):0.##} Td <");
        foreach (Rune letter in text.EnumerateRunes())
        {
            glyphs.TryAdd(letter, font.GlyphOf(letter));
            page.Append(Invariant, $"{glyphs.IndexOf(letter) + 1:X4}");
        }
        page.Append("> Tj ET\n");
    }

    protected override double TextWidth(string text, double fontSize) =>
        fontSize * text.EnumerateRunes().Sum(letter => font.Advance(font.GlyphOf(letter)));

    private static string Ink(OxyColor colour) =>
        string.Create(Invariant, $"{colour.R / 255.0:0.###} {colour.G / 255.0:0.###} {colour.B / 255.0:0.###}");

    private static string Hex(string text) => Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text));

    private static byte[] Plain(string text) => Encoding.ASCII.GetBytes(text);

    private static byte[] Stream(byte[] content, string keys = "")
    {
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            packer.Write(content);
        string head = $"<</Filter/FlateDecode/Length {Numbers.Whole(packed.Length)}{keys}>>stream\n";
        return [.. Plain(head), .. packed.ToArray(), .. "\nendstream"u8];
    }

    /// <summary>
    /// The objects, numbered from 1, and the table of their places. The first two are the root and the title.
    /// </summary>
    private static byte[] FileOf(string opening, byte[][] objects)
    {
        using var file = new MemoryStream();
        file.Write(Plain(opening));
        var places = new StringBuilder().Append(Invariant, $"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n");
        foreach ((int index, byte[] content) in objects.Index())
        {
            places.Append(Invariant, $"{file.Length:D10} 00000 n \n");
            file.Write([.. Plain($"{Numbers.Whole(index + 1)} 0 obj\n"), .. content, .. "\nendobj\n"u8]);
        }
        places.Append(
            Invariant,
            $"trailer\n<</Size {objects.Length + 1}/Root 1 0 R/Info 2 0 R>>\nstartxref\n{file.Length}\n%%EOF\n");
        file.Write(Plain(places.ToString()));
        return file.ToArray();
    }

    /// <summary>Objects 6 to 11: the font with its widths and outlines, and each code's glyph and letter.</summary>
    private byte[][] FontObjects()
    {
        byte[] outlines = font.Subset(glyphs.Values);

        // Six capitals mark a subset, and must differ between subsets, or figures in one paper might share the wrong
        // one.
        string name =
            string.Concat(SHA256.HashData(outlines).Take(6).Select(bits => (char)('A' + bits % 26))) + "+Inter-Regular";
        string widths = string.Join(' ', glyphs.Values.Select(glyph => Numbers.Fixed(1000 * font.Advance(glyph), 0)));
        IEnumerable<string> letters = glyphs.Keys.Select((letter, index) =>
            string.Create(Invariant, $"1 beginbfchar <{index + 1:X4}> <{Hex(letter.ToString())}> endbfchar\n"));
        return
        [
            Plain($"<</Type/Font/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H"
                + "/DescendantFonts[7 0 R]/ToUnicode 11 0 R>>"),
            Plain($"<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}/FontDescriptor 8 0 R/CIDToGIDMap 10 0 R"
                + $"/W[1[{widths}]]/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>"),
            Plain($"<</Type/FontDescriptor/FontName/{name}/Flags 4/FontBBox[-739 -320 2583 1091]/ItalicAngle 0"
                + "/Ascent 969/Descent -241/CapHeight 727/StemV 80/FontFile2 9 0 R>>"),
            Stream(outlines, $"/Length1 {Numbers.Whole(outlines.Length)}"),
            Stream([.. glyphs.Values.Prepend(0).SelectMany(glyph => new[] { (byte)(glyph >> 8), (byte)glyph })]),
            Stream(Plain("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                + "/CMapName /Letters def /CMapType 2 def\n"
                + $"1 begincodespacerange <0000> <FFFF> endcodespacerange\n{string.Concat(letters)}"
                + "endcmap CMapName currentdict /CMap defineresource pop end end\n")),
        ];
    }
}
