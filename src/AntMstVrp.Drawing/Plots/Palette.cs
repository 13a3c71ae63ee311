using OxyPlot;

namespace AntMstVrp.Drawing;

internal static class Palette
{
    // Okabe and Ito's colours for colour-blind readers, without the yellow, then four of Paul Tol's.
    private static readonly uint[] Colours =
        [0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x882255, 0x999933, 0x117733];

    public static OxyColor Frame { get; } = OxyColor.FromRgb(0x88, 0x88, 0x88);

    public static OxyColor Grid { get; } = OxyColor.FromRgb(0xE8, 0xE8, 0xE8);

    public static int Count => Colours.Length;

    public static OxyColor Colour(int index) => OxyColor.FromUInt32(0xFF000000 | Colours[index % Count]);

    public static OxyColor Pale(OxyColor colour) => OxyColor.Interpolate(colour, OxyColors.White, 0.6);

    /// <summary>Dash patterns, in line widths, that tell curves apart in print.</summary>
    public static double[]? Dashes(int index) => (index % 3) switch { 0 => null, 1 => [4, 2.5], _ => [0.5, 2.5] };
}
