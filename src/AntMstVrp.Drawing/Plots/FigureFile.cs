using System.Text;
using AntMstVrp.Formats;

namespace AntMstVrp.Drawing;

/// <summary>Writes a figure as SVG or PNG, by the extension of the path.</summary>
internal static class FigureFile
{
    /// <summary>Lets a caller refuse a path before a long run.</summary>
    /// <exception cref="ArgumentException">The file type is unknown.</exception>
    public static void RequireKnownType(string path)
    {
        if (!IsPng(path) && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
            throw new ArgumentException($"{path}: a plot must be an .svg or a .png file");
    }

    public static void Save(this Figure figure, string path)
    {
        RequireKnownType(path);
        AtomicFile.WriteAllBytes(path, IsPng(path) ? PngCanvas.Render(figure) : Encoding.UTF8.GetBytes(SvgCanvas.Render(figure)));
    }

    private static bool IsPng(string path) => path.EndsWith(".png", StringComparison.OrdinalIgnoreCase);
}
