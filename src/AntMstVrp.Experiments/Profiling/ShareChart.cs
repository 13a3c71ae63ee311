using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Charts;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>A bar for each case, with the very shares of its table.</summary>
internal static class ShareChart
{
    public static Figure Of(IReadOnlyList<CaseProfile> profiles)
    {
        bool hasSolvers = profiles.DistinctBy(profile => profile.Case.Solver).Count() > 1;
        Figure figure = PhaseChart.Of([.. profiles.Select(profile => TimesOf(profile, hasSolvers))]);
        if (!hasSolvers)
            figure.Model.Title = Figure.Literal(Figure.Shorten(profiles[0].Case.Solver, ChartParts.LongestName));
        return figure;
    }

    private static PhaseTimes TimesOf(CaseProfile profile, bool hasSolvers)
    {
        string name = hasSolvers ? $"{profile.Case}" : profile.Case.InstanceName;
        OrderedDictionary<string, double> ByPhase(Func<Phase, double> value) => new(
            from phase in profile.Phases
            where profile.ShareOf(phase).Mean > 0
            select KeyValuePair.Create(profile.NameOf(phase), value(phase)));

        // Without iterations a bar stays out of the chart's growth, which is for whole runs of one solver.
        double iterations = hasSolvers || profile.IsInterrupted ? 0 : profile.Iterations;
        OrderedDictionary<string, double> seconds = ByPhase(phase => profile.Over(run => run.SecondsOf(phase)).Mean);
        return new(profile.IsInterrupted ? $"({PhaseTable.Interrupted}) {name}" : name,
            profile.Case.Customers, iterations, seconds)
        {
            Shares = ByPhase(phase => profile.ShareOf(phase).Mean),
        };
    }
}
