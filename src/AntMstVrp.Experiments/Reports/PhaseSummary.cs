using AntMstVrp.Experiments.Charts;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Where the paper's algorithm spends its time, from the run that was watched on each instance.</summary>
internal static class PhaseSummary
{
    public static IEnumerable<Chart> Charts(Reproduction reproduction) =>
        Times(reproduction) is [_, ..] times ? [new("phases", PhaseChart.Of(times))] : [];

    /// <summary>Null when no run was watched.</summary>
    public static Table? Table(Reproduction reproduction)
    {
        PhaseTimes[] times = Times(reproduction);
        if (times.Length == 0)
            return null;
        var rows = new Rows<string>([.. times.SelectMany(instance => instance.Seconds.Keys).Distinct()]);
        string[] caveats = reproduction.Analysis.Plan.Runs == 1
            ? ["With a single run, the first instances' times include compiling the code."]
            : [];
        return new("phases", $"The phases of {reproduction.Colony.Label}, over {Phrases.Count(times.Length, "instance")}",
        [
            rows.Text("phase", "Phase", Cell.Of),
            rows.Number("mean_ms", "Time ms", phase => Cell.Of(MeanMilliseconds(phase), 2)),
            rows.Number("mean_share_percent", "Mean share %", phase => Cell.Of(Shares(phase).Average(), 1)),
            rows.Number("least_share_percent", "Least %", phase => Cell.Of(Shares(phase).Min(), 1)),
            rows.Number("greatest_share_percent", "Greatest %", phase => Cell.Of(Shares(phase).Max(), 1)),
        ])
        {
            Notes =
            [
                "Means and extremes over the instances, from the last run on each; antmst profile gives more detail.",
                .. caveats,
                Notes.Provenance,
            ],
        };

        double MeanMilliseconds(string phase) => times.Average(instance => 1000 * instance.Seconds.GetValueOrDefault(phase));

        IEnumerable<double> Shares(string phase) =>
            times.Select(instance => 100 * instance.Seconds.GetValueOrDefault(phase) / instance.Seconds.Values.Sum());
    }

    private static PhaseTimes[] Times(Reproduction reproduction) =>
    [
        .. from outcome in reproduction.Colony.Outcomes
           where outcome.Evidence?.Phases.Values.Sum() > 0
           let instance = outcome.Result.Instance
           orderby instance.Customers
           select new PhaseTimes(instance.Name, instance.Customers, outcome.Watched!.Iterations ?? 0, outcome.Evidence!.Phases),
    ];
}
