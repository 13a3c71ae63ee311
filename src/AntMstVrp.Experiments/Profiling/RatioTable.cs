using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>
/// Each case beside the first of its instance. They took turns, so the ratios are taken round by round.
/// </summary>
internal static class RatioTable
{
    /// <summary>Null when no instance has two whole cases.</summary>
    public static Table? Of(IReadOnlyList<CaseProfile> profiles)
    {
        RatioRow[] lines =
        [
            .. from profile in profiles
               where !profile.IsInterrupted
               group profile by profile.Case.Loaded into instance
               from profile in instance.Skip(1)
               from part in profile.Parts.Append(TimedPart.Wall)
               select new RatioRow(instance.First(), profile, part),
        ];
        if (lines.Length == 0)
            return null;
        var rows = new Rows<RatioRow>(lines);
        bool hasInstances = lines.DistinctBy(line => line.Own.Case.Loaded).Count() > 1;
        return new Table("ratios", $"Times beside those of {lines[0].First.Case.Solver}",
        [
            rows.Text("instance", "Instance", line => Cell.Of(line.Own.Case.InstanceName)).ShownIf(hasInstances),
            rows.Text("variant", "Variant", line => Cell.Of(line.Own.Case.Variant.Label)),
            rows.Text("threads", "Threads", line => Cell.Of(line.Own.Case.Variant.Threads)),
            rows.Text("phase", "Phase", line => Cell.Of(line.Part.Title)),
            rows.Number("first_us", "First us", line =>
                TimeCells.Time(line.Counterpart is { } part ? line.First.TimeOf(part)?.Value : null)),
            rows.Number("us", "This us", line => TimeCells.Time(line.Own.TimeOf(line.Part)?.Value)),
            .. TimeCells.Ratio(rows, line => line.Ratio?.Value, line => line.Ratio?.Interval()),
        ])
        {
            Notes = ["Times are per iteration unless the row says otherwise. A ratio below 1 is faster than the first."],
        };
    }

    private sealed record RatioRow(CaseProfile First, CaseProfile Own, TimedPart Part)
    {
        public TimedPart? Counterpart => First.Parts.Append(TimedPart.Wall).FirstOrDefault(part => part.Name == Part.Name);

        public TimeEstimate? Ratio => Counterpart is not { } theirs ? null : TimeEstimate.Of(Own.Rounds
            .Zip(First.Rounds, (own, first) => Part.MicrosecondsIn(own) / theirs.MicrosecondsIn(first))
            .Where(double.IsFinite));
    }
}
