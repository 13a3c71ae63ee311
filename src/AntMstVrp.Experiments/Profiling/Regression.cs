using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>Each phase's time over that of a baseline, and whether it is slower beyond a tolerance.</summary>
internal sealed class Regression
{
    /// <summary>
    /// A change by less than this share of a run is within what the placing of code in memory does to a short phase.
    /// </summary>
    private const double LeastShare = 0.01;

    private readonly BaselineRow[] lines;
    private readonly double limit;

    /// <param name="pairs">Each case of the baseline, with its measurements of today.</param>
    /// <param name="tolerance">In percent.</param>
    public Regression(IEnumerable<(StoredCase Before, CaseProfile Now)> pairs, double tolerance)
    {
        limit = 1 + tolerance / 100;
        lines = [.. pairs.SelectMany(pair => LinesOf(pair.Before, pair.Now))];
    }

    public bool IsSlower => lines.Any(IsSlowerIn);

    public string Verdict
    {
        get
        {
            string beyond = $"beyond the tolerance of {Numbers.Short(100 * (limit - 1))}%";
            int unclear = lines.Count(line => WordFor(line) == "unclear");
            string doubt = unclear == 0
                ? ""
                : $" {Phrases.Count(unclear, "is", "are")} unclear; more --repeats narrow the intervals.";
            return IsSlower
                ? $"Slower {beyond}: {Phrases.List(lines.Where(IsSlowerIn).Select(line => line.Phase).Distinct())}."
                : $"No phase is slower {beyond}.{doubt}";
        }
    }

    public Table ToTable()
    {
        var rows = new Rows<BaselineRow>(lines);
        bool Differ(Func<ProfileCase, object> fact) => lines.DistinctBy(line => fact(line.Case)).Count() > 1;
        double speed = TimeEstimate.Of(lines.Select(line => line.Machine))?.Value ?? 1;
        return new Table("baseline", "Times beside the baseline",
        [
            rows.Text("instance", "Instance", line => Cell.Of(line.Case.InstanceName))
                .ShownIf(Differ(each => each.InstanceName)),
            rows.Text("variant", "Variant", line => Cell.Of(line.Case.Variant.Label))
                .ShownIf(Differ(each => each.Variant.Label)),
            rows.Text("threads", "Threads", line => Cell.Of(line.Case.Variant.Threads))
                .ShownIf(Differ(each => each.Variant.Threads)),
            rows.Text("phase", "Phase", line => Cell.Of(line.Phase)),
            rows.Number("baseline_us", "Baseline us", line => TimeCells.Time(line.Before?.Value)),
            rows.Number("us", "Now us", line => TimeCells.Time(line.Now?.Value)),
            .. TimeCells.Ratio(rows, line => line.Now?.Value / line.Before?.Value, line => line.Interval),
            rows.Text("verdict", "Verdict", line => Cell.Of(WordFor(line))),
        ])
        {
            Notes =
            [
                "Times are per iteration, and the set-up's per run. "
                    + "A phase is slower when its whole interval is beyond the tolerance.",
                $"A fixed piece of other work took {Numbers.Fixed(speed, 2)} times as long as it did then, "
                    + "and the intervals are widened by that.",
            ],
        };
    }

    private static IEnumerable<BaselineRow> LinesOf(StoredCase before, CaseProfile now)
    {
        double then = before.Figures.GetValueOrDefault("probe_us");
        double machine = then > 0 && now.Probe is { } probe ? probe.Value / then : 1;
        Dictionary<string, TimedPart> parts =
            now.Parts.Where(part => part != TimedPart.Iteration).ToDictionary(part => part.Name);
        double CountOf(string phase) => phase == Phase.Setup.Name() ? 1 : now.Iterations;
        double run = before.Phases.Sum(phase => phase.Value.Value * CountOf(phase.Key));
        return
            from phase in parts.Keys.Union(before.Phases.Keys)
            let old = before.Phases.GetValueOrDefault(phase)
            let time = parts.TryGetValue(phase, out TimedPart? part) ? now.TimeOf(part) : null
            let change = Math.Abs((time?.Value ?? 0) - (old?.Value ?? 0)) * CountOf(phase)
            select new BaselineRow(now.Case, phase, old, time, machine, IsSmall: change < LeastShare * run);
    }

    private bool IsSlowerIn(BaselineRow line) => WordFor(line) == "slower";

    private string WordFor(BaselineRow line) => line switch
    {
        { Before: null } => "new",
        { Now: null } => "gone",
        { Interval: { } range } when range.Low > limit => line.IsSmall ? "negligible" : "slower",
        { Interval: { } range } when range.High < 1 / limit => line.IsSmall ? "negligible" : "faster",
        { Interval: { } range } when range.High <= limit => "within",
        _ => line.IsSmall ? "negligible" : "unclear",
    };

    /// <param name="Case">The work.</param>
    /// <param name="Phase">Its name.</param>
    /// <param name="Before">Null when the baseline has no such phase.</param>
    /// <param name="Now">Null when there is none today.</param>
    /// <param name="Machine">The probe's time over that of the baseline.</param>
    /// <param name="IsSmall">Whether the change is next to nothing in a whole run.</param>
    private sealed record BaselineRow(
        ProfileCase Case, string Phase, TimeEstimate? Before, TimeEstimate? Now, double Machine, bool IsSmall)
    {
        /// <summary>
        /// It spans the ratio both as measured and as corrected for the machine, since either may be the truth.
        /// </summary>
        public Interval? Interval => Ratio?.Interval() is { } range
            ? new(range.Low / Math.Max(Machine, 1), range.High / Math.Min(Machine, 1))
            : null;

        // A baseline that was measured once is taken to be as noisy as one of today's repeats.
        private TimeEstimate? Ratio => Before is null || Now is null ? null
            : Before.Logarithm.Freedom > 0 ? Now.Over(Before)
            : Now.Over(new(Now.Logarithm.OfOneValue() with { Value = Before.Logarithm.Value }));
    }
}
