using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace AntMstVrp.Drawing;

/// <summary>A plot with its size, in the style that all our plots share.</summary>
internal sealed class Figure(string description, int width, int height)
{
    private const string Joiner = "\u2060";

    /// <summary>What the plot shows, for those who cannot see it.</summary>
    public string Description => description;

    public int Width => width;

    public int Height { get; set; } = height;

    /// <summary>Whether labels along its bottom would run into each other in less than its width.</summary>
    public bool NeedsItsWidth { get; set; }

    public PlotModel Model { get; init; } = new()
    {
        Culture = CultureInfo.InvariantCulture,
        DefaultFontSize = 11,
        TitleFontSize = 13,
        SubtitleFontSize = 11,
        TitlePadding = 4,
        Padding = new OxyThickness(4, 6, 12, 4),
        PlotAreaBorderColor = Palette.Frame,
    };

    /// <summary>
    /// Keeps OxyPlot from reading <c>^{…}</c> and <c>_{…}</c> in a user's text as superscripts and subscripts.
    /// </summary>
    public static string Literal(string text) => Markup.Line(text).Replace("{", Joiner + "{", StringComparison.Ordinal);

    /// <summary>Undoes <see cref="Literal"/>, when the text is drawn.</summary>
    public static string Plain(string text) => text.Replace(Joiner, "", StringComparison.Ordinal);

    public static string Shorten(string text, int letters)
    {
        var info = new StringInfo(text);
        return info.LengthInTextElements <= letters ? text : info.SubstringByTextElements(0, letters - 1) + "…";
    }

    public T Add<T>(T axis, AxisPosition position, string? title, bool grid = true)
        where T : Axis
    {
        axis.Position = position;
        axis.Title = title;
        axis.TicklineColor = Palette.Frame;
        axis.AxisTitleDistance = 8;
        axis.MajorTickSize = 4;
        axis.MinorTickSize = 0;
        axis.MajorGridlineStyle = grid ? LineStyle.Solid : LineStyle.None;
        axis.MajorGridlineColor = Palette.Grid;
        Model.Axes.Add(axis);
        return axis;
    }
}
