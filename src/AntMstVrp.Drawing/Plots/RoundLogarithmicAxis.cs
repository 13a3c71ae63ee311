using OxyPlot.Axes;

namespace AntMstVrp.Drawing;

/// <summary>
/// A logarithmic axis along the bottom, labelled in plain decimals: at 1, 2 and 5 where there is room, and otherwise at
/// fewer places.
/// </summary>
internal sealed class RoundLogarithmicAxis : LogarithmicAxis
{
    private const int LetterWidth = 7;

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        int first = (int)Math.Floor(Math.Log10(Minimum)), last = (int)Math.Floor(Math.Log10(Maximum));
        double decade = (ScreenMax.X - ScreenMin.X) / Math.Log10(Maximum / Minimum);
        int label = LetterWidth * Math.Max(FormatValueOverride(Minimum).Length, FormatValueOverride(Maximum).Length);
        double[] steps = decade * Math.Log10(2) >= label ? [1, 2, 5] : decade * Math.Log10(3) >= label ? [1, 3] : [1];
        IEnumerable<double> round = Enumerable.Range(first, last - first + 1)
            .SelectMany(power => steps.Select(step => step * Math.Pow(10, power)));
        majorTickValues = [.. round.Where(tick => tick >= Minimum && tick <= Maximum)];
        majorLabelValues = majorTickValues;
        minorTickValues = [];
    }

    protected override string FormatValueOverride(double x) => Numbers.Fixed(x, Math.Max(0, (int)Math.Ceiling(-Math.Log10(x) - 1e-9)));
}
