using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Charts;

/// <summary>A map of the best run on each instance.</summary>
internal sealed class BestRoutes
{
    // Beyond this many stops in all, maps would make the page slow to open.
    private const int MostStops = 50_000;

    private const int LongestName = 28;

    public BestRoutes(Analysis analysis, IReadOnlyList<VariantSummary> summaries)
    {
        int stops = 0;
        for (int index = 0; index < analysis.Results.Count; index++)
        {
            PlanInstance instance = analysis.Results[index].Instance;
            VariantSummary best = summaries.MinBy(summary => summary.Outcomes[index].Costs?.Min)!;
            if (best.Outcomes[index].Best is not { Cost: { } cost } run || stops + instance.Customers > MostStops
                || !analysis.Experiment.Maps.TryGetValue(instance.Name, out NodeMap? map) || !Fits(run.Routes, map))
            {
                Undrawn.Add(instance.Name);
                continue;
            }
            stops += instance.Customers;
            string solver = Figure.Shorten(best.Name, LongestName);
            string subtitle = $"{solver}: {instance.Rounding.Format(cost)}, {Phrases.Count(run.Routes.Length, "route")}";
            Maps.Add(new("routes-" + instance.Name, RouteMap.Of(map, run.ToSolution(), instance.Name, subtitle)));
        }
    }

    public List<Chart> Maps { get; } = [];

    /// <summary>The instances that lack coordinates, a solution or room.</summary>
    public List<string> Undrawn { get; } = [];

    // Both come from files, which may have been edited.
    private static bool Fits(int[][] routes, NodeMap map) =>
        map.X.Length > 0 && map.X.Length == map.Y.Length
        && routes.All(route => route is { Length: > 0 } && route.All(node => node > 0 && node < map.X.Length));
}
