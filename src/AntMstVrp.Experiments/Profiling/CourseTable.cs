using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>How each phase's time per iteration changes over a run.</summary>
internal static class CourseTable
{
    /// <summary>Null when no case has run for two periods.</summary>
    public static Table? Of(IReadOnlyList<CaseProfile> profiles)
    {
        Period[] periods = [.. profiles.SelectMany(PeriodsOf)];
        if (periods.Length == 0)
            return null;
        var rows = new Rows<Period>(periods);
        bool areSeveral = profiles.Count > 1;
        string[] phases = [.. periods.SelectMany(period => period.Times.Keys).Distinct()];
        return new Table("course", "Over the run: microseconds per iteration",
        [
            rows.Text("instance", "Instance", period => Cell.Of(period.Case.InstanceName)).ShownIf(areSeveral),
            rows.Text("variant", "Variant", period => Cell.Of(period.Case.Variant.Label)).ShownIf(areSeveral),
            rows.Text("threads", "Threads", period => Cell.Of(period.Case.Variant.Threads)).ShownIf(areSeveral),
            rows.Text("iterations", "Iterations", period => Cell.Of(period.Name)),
            rows.Figure("first", period => period.First),
            rows.Figure("last", period => period.Last),
            .. phases.Select(phase =>
                rows.Number(phase, phase, period => TimeCells.Time(period.Times.GetValueOrDefault(phase)))),
        ]);
    }

    private static IEnumerable<Period> PeriodsOf(CaseProfile profile)
    {
        // The parts of a decomposition count their iterations each for itself.
        if (profile.Case.Options.Decomposition != default)
            yield break;
        long longest = profile.Rounds.SelectMany(round => round).Max(run => run.Result.Iterations);
        int periods = PhaseProfile.PeriodOf(longest) + 1;
        Phase[] phases = [.. profile.Phases.Where(phase => phase != Phase.Setup && profile.ShareOf(phase).Max > 0)];
        for (int period = 0; period < periods && periods > 1; period++)
        {
            long first = period == 0 ? 1 : PhaseProfile.LastIterationOf(period - 1) + 1;
            long last = Math.Min(PhaseProfile.LastIterationOf(period), longest);
            var times = new OrderedDictionary<string, double?>(phases.Select(phase => KeyValuePair.Create(
                profile.NameOf(phase),
                TimeEstimate.Of(profile.Rounds.Select(round => MicrosecondsIn(round, phase)))?.Value)));
            yield return new Period(profile.Case, first, last, times);

            double MicrosecondsIn(IReadOnlyList<ProfiledRun> round, Phase phase)
            {
                long iterations = round.Sum(run => Math.Max(0, Math.Min(last, run.Result.Iterations) - first + 1));
                return iterations == 0
                    ? 0
                    : round.Sum(run => run.Profile.During(period, phase).TotalMicroseconds) / iterations;
            }
        }
    }

    private sealed record Period(ProfileCase Case, long First, long Last, OrderedDictionary<string, double?> Times)
    {
        public string Name => First == Last ? Numbers.Whole(First) : $"{Numbers.Whole(First)} to {Numbers.Whole(Last)}";
    }
}
