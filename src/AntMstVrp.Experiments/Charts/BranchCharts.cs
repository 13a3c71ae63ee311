using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace AntMstVrp.Experiments.Charts;

/// <summary>How the tree's branches change during a run, as the weights learn.</summary>
internal static class BranchCharts
{
    private const string Legend = "a pale line for one run on each instance, and their mean.";

    public static IEnumerable<Chart> Of(Reproduction reproduction)
    {
        (InstanceResult Result, Evidence Evidence)[] runs =
            [.. reproduction.Watched.Where(watched => watched.Evidence.Branches.Count > 0)];
        if (runs.Length == 0)
            yield break;
        yield return new("branch-count", Draw(
            $"The number of branches during a run: {Legend}", "Branches",
            Lines((_, point) => point.Count)));
        yield return new("largest-branch", Draw(
            $"The share of the customers in the largest branch: {Legend}", "Largest branch (%)",
            Lines((customers, point) => 100.0 * point.Largest / customers)));

        DataPoint[][] Lines(Func<int, BranchPoint, double> value) =>
        [
            .. runs.Select(run => run.Evidence.Branches
                .Select(point => new DataPoint(point.Iteration, value(run.Result.Instance.Customers, point)))
                .ToArray()),
        ];
    }

    private static Figure Draw(string caption, string title, DataPoint[][] lines)
    {
        var figure = new Figure(caption, ChartParts.Narrow, ChartParts.Height);
        DataPoint[] points = [.. lines.SelectMany(line => line)];
        figure.AddLogarithmic([.. points.Select(point => point.X)], "Iteration");
        figure.AddFromZero(points.Select(point => point.Y), AxisPosition.Left, title);
        foreach (DataPoint[] line in lines)
        {
            LineSeries pale = figure.AddLine(0, line, line == lines[0] ? "each instance" : null);
            pale.Color = Palette.Pale(pale.Color);
            pale.StrokeThickness = 0.8;
        }
        // The mean covers only the iterations that every run reached.
        DataPoint[] mean = [.. points.GroupBy(point => point.X, point => point.Y)
            .Where(values => values.Count() == lines.Length)
            .Select(values => new DataPoint(values.Key, values.Average()))];
        figure.AddLine(1, mean, "mean").StrokeThickness = 2.4;
        figure.AddDots(1, mean.TakeLast(1));
        figure.AddLegend();
        return figure;
    }
}
