using System.Globalization;
using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Statistics;
using OxyPlot;
using OxyPlot.Axes;

namespace AntMstVrp.Experiments.Charts;

/// <summary>A swept parameter's values at even steps, since they are often geometric, or words.</summary>
internal sealed class SweepAxis(string parameter, IEnumerable<VariantSummary> swept)
{
    // The letters that fit along the bottom of a narrow chart.
    private const int LettersInNarrow = 50;

    private const int MostNamed = 20;

    private readonly List<string> values = [.. swept.Select(summary => summary[parameter]).Distinct().OrderBy(NumberIn)];

    public int Count => values.Count;

    /// <summary>The width of a chart that has it along the bottom.</summary>
    public int ChartWidth => Letters > LettersInNarrow ? ChartParts.Wide : ChartParts.Narrow;

    private int Step => (Count + MostNamed - 1) / MostNamed;

    private int Letters => Count / Step * (values.Max(value => value.Length) + 1);

    public int PlaceOf(VariantSummary summary) => values.IndexOf(summary[parameter]);

    public void AddTo(Figure figure, AxisPosition position, bool hasLines)
    {
        LinearAxis axis = figure.AddNames(values, position, Figure.Literal(parameter));
        axis.MajorStep = Step;
        if (position == AxisPosition.Bottom && Letters > 2 * LettersInNarrow)
            axis.Angle = -30;
        if (!hasLines || Step > 1)
            (axis.MinorStep, axis.MinorGridlineStyle) = (Step, LineStyle.None);
    }

    private static double NumberIn(string value) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.PositiveInfinity;
}
