using AntMstVrp.Algorithms;
using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Statistics;
using OxyPlot;
using OxyPlot.Axes;

namespace AntMstVrp.Experiments.Charts;

/// <summary>The charts of how runs progress. Each is left out when it has no data.</summary>
internal sealed class Convergence
{
    private const int SmallWidth = 320, SmallHeight = 230, LongestTitle = 34;

    private readonly Analysis analysis;
    private readonly IReadOnlyList<VariantSummary> summaries;

    // One for each variant, and empty for one whose progress is unknown.
    private readonly Track[][] tracks;

    public Convergence(Analysis analysis, IReadOnlyList<VariantSummary> summaries)
    {
        this.analysis = analysis;
        this.summaries = summaries;
        VariantSummary[] unknown = [.. summaries.Where(summary => !analysis.Experiment.HasCurves(summary.Variant))];
        tracks = [.. summaries.Select(summary => unknown.Contains(summary) ? [] : Track.All(summary))];
        IEnumerable<string> names = unknown.Select(summary => summary.Name);
        Omission = unknown.Length == 0 ? null
            : $"No curve is drawn for {Phrases.List(names)}: only the last answer of each run is known, "
                + "and a curve would show it as having found nothing until then.";
    }

    /// <summary>Which solvers have no curve, and why; null when all have one.</summary>
    public string? Omission { get; }

    public IEnumerable<Chart> Overall() => new[] { ByIteration(), ByTime(), TimeToTarget() }.OfType<Chart>();

    /// <summary>
    /// By iteration when every solver is a colony without a time limit, since that does not depend on the machine.
    /// </summary>
    public IEnumerable<Chart> OnEachInstance()
    {
        bool byIteration = summaries.All(summary => summary.IsColony && !summary.Variant.Limits.IsTimed);
        foreach (InstanceResult result in analysis.Results)
        {
            string name = result.Instance.Name, measure = byIteration ? "mean" : "median";
            string description = $"Convergence on {name}: the {measure} gap of the best solution so far. {Omission}";
            var figure = new Figure(description.TrimEnd(), SmallWidth, SmallHeight);
            figure.Model.Title = Figure.Literal(Figure.Shorten(name, LongestTitle));
            IEnumerable<Track[]> here = tracks.Select(runs => Array.FindAll(runs, track => track.Result == result));
            DataPoint[][] curves = [.. here.Select(Curve)];
            if (Draw(figure, curves, byIteration ? "Iteration" : "Seconds", "Gap (%)"))
                yield return new("convergence-" + name, figure);
        }

        DataPoint[] Curve(Track[] runs) => byIteration ? Curves.MeanByIteration(Colonies(runs)) : Curves.MedianByTime(runs);
    }

    // An iteration of the tuned solver is another thing than one of the colony, so only colonies share this axis.
    private static Track[] Colonies(Track[] runs) =>
        Array.FindAll(runs, track => track.Run.Feasible && AlgorithmTable.Find(track.Run.Algorithm) is { IsColony: true });

    private Chart? ByIteration()
    {
        const string Description = "Convergence by iteration: the mean gap of the best solution so far, over all feasible runs.";
        var figure = new Figure(Description, ChartParts.Narrow, ChartParts.Height);
        DataPoint[][] curves = [.. tracks.Select(runs => Curves.MeanByIteration(Colonies(runs)))];
        return Draw(figure, curves, "Iteration", "Mean gap (%)") ? new("gap-by-iteration", figure) : null;
    }

    private Chart? ByTime()
    {
        Figure figure = Timed("Convergence in time: the median gap of the best solution so far, over all runs. A dot marks the end.");
        return Draw(figure, [.. tracks.Select(Curves.MedianByTime)], "Seconds", "Median gap (%)") ? new("gap-by-time", figure) : null;
    }

    private Chart? TimeToTarget()
    {
        double target = Curves.Target(tracks.SelectMany(runs => runs));
        string goal = target == 0 ? "reached the reference" : $"come within {Numbers.Short(target)}% of the reference";
        Figure figure = Timed($"Time to target: the share of all runs that have {goal}. Failed runs never do.");
        DataPoint[][] curves = [.. tracks.Select(runs => Curves.ShareAtTarget(runs, target))];
        return Draw(figure, curves, "Seconds", "Runs at the target (%)", reaching: 100) ? new("time-to-target", figure) : null;
    }

    /// <summary>
    /// The figure itself says that it is incomplete, since its file may be shown without the caption.
    /// </summary>
    private Figure Timed(string caption)
    {
        var figure = new Figure($"{caption} {Omission}".TrimEnd(), ChartParts.Narrow, ChartParts.Height);
        if (Omission is not null)
            figure.Model.Subtitle = "Without the solvers of which only the last answer is known";
        return figure;
    }

    private bool Draw(Figure figure, DataPoint[][] curves, string x, string y, double reaching = 0)
    {
        DataPoint[] points = [.. curves.SelectMany(curve => curve)];
        if (points.Length == 0)
            return false;
        figure.AddLogarithmic([.. points.Select(point => point.X)], x);
        figure.AddFromZero(points.Select(point => point.Y).Append(reaching), AxisPosition.Left, y);
        for (int index = 0; index < curves.Length; index++)
        {
            if (curves[index] is not [.., var end])
                continue;
            figure.AddLine(index, curves[index], summaries[index].Name).Dashes = Palette.Dashes(index);
            figure.AddDots(index, [end]);
        }
        figure.AddLegend();
        return true;
    }
}
