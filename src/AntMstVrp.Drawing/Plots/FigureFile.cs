using System.Text;
using AntMstVrp.Formats;

namespace AntMstVrp.Drawing;

/// <summary>Writes a figure as SVG, PNG or PDF, by the extension of the path.</summary>
internal static class FigureFile
{
    /// <summary>Lets a caller refuse a path before a long run.</summary>
    /// <exception cref="ArgumentException">The file type is unknown.</exception>
    public static void RequireKnownType(string path) => _ = RendererOf(path);

    public static void Save(this Figure figure, string path) => AtomicFile.WriteAllBytes(path, RendererOf(path)(figure));

    private static Func<Figure, byte[]> RendererOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".SVG" => figure => Encoding.UTF8.GetBytes(SvgCanvas.Render(figure)),
        ".PNG" => PngCanvas.Render,
        ".PDF" => figure => PdfCanvas.Render(figure),
        _ => throw new ArgumentException($"{path}: a plot must be an .svg, a .png or a .pdf file"),
    };
}
