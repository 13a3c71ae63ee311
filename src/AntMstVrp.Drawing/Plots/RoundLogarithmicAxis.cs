using OxyPlot.Axes;

namespace AntMstVrp.Drawing;

/// <summary>
/// A logarithmic axis labelled in plain decimals: at 1, 2 and 5 over a short range, and at powers of ten over a long
/// one.
/// </summary>
internal sealed class RoundLogarithmicAxis : LogarithmicAxis
{
    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        int first = (int)Math.Floor(Math.Log10(Minimum)), last = (int)Math.Floor(Math.Log10(Maximum));
        double[] steps = Maximum / Minimum > 500 ? [1] : [1, 2, 5];
        IEnumerable<double> round = Enumerable.Range(first, last - first + 1)
            .SelectMany(power => steps.Select(step => step * Math.Pow(10, power)));
        majorTickValues = [.. round.Where(tick => tick >= Minimum && tick <= Maximum)];
        majorLabelValues = majorTickValues;
        minorTickValues = [];
    }

    protected override string FormatValueOverride(double x) => Numbers.Fixed(x, Math.Max(0, (int)Math.Ceiling(-Math.Log10(x) - 1e-9)));
}
