using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>One part's time by the number of customers, for one variant and number of threads.</summary>
/// <param name="Case">One of the cases, for its variant.</param>
/// <param name="Part">What was timed.</param>
/// <param name="Times">The microseconds at each size. Instances of one size share a value.</param>
/// <param name="Exponent">That of the power law which fits the instances best; null with a single size.</param>
internal sealed record GrowthCurve(
    ProfileCase Case, TimedPart Part, SortedDictionary<int, TimeEstimate> Times, Estimate? Exponent);

/// <summary>How each phase's time grows with the instance.</summary>
internal static class Growth
{
    /// <summary>None unless whole cases have several sizes.</summary>
    public static GrowthCurve[] Of(IReadOnlyList<CaseProfile> profiles)
    {
        CaseProfile[] whole = [.. profiles.Where(profile => !profile.IsInterrupted)];
        return whole.DistinctBy(profile => profile.Case.Customers).Count() < 2 ? [] :
        [
            .. from profile in whole
               group profile by profile.Case.Solver into solver
               from part in solver.SelectMany(each => each.Parts)
                   .DistinctBy(each => each.Name).OrderBy(each => each == TimedPart.Iteration)
               select CurveOf([.. solver], part),
        ];
    }

    public static Table ToTable(IReadOnlyList<GrowthCurve> curves, IReadOnlyList<CaseProfile> profiles)
    {
        var rows = new Rows<GrowthCurve>(curves);
        int[] sizes = [.. curves.SelectMany(curve => curve.Times.Keys).Distinct().Order()];
        int[] threads = [.. curves.Select(curve => curve.Case.Variant.Threads).Distinct()];
        string onThreads = threads is [int only] ? $", on {Phrases.Count(only, "thread")}" : "";
        return new Table("growth", $"Microseconds per iteration by the number of customers{onThreads}",
        [
            rows.Text("variant", "Variant", curve => Cell.Of(curve.Case.Variant.Label)),
            rows.Text("threads", "Threads", curve => Cell.Of(curve.Case.Variant.Threads)).ShownIf(threads.Length > 1),
            rows.Text("phase", "Phase", curve => Cell.Of(curve.Part.Title)),
            .. sizes.Select(size => rows.Number(
                $"us_{Numbers.Whole(size)}", Numbers.Whole(size),
                curve => TimeCells.Time(curve.Times.GetValueOrDefault(size)?.Value))),
            rows.Number("exponent", "Exponent", curve => Cell.Of(curve.Exponent?.Value, 2)),
            .. TimeCells.Ends(rows, curve => curve.Exponent?.Interval()),
        ])
        {
            Notes = [.. NotesOn(profiles)],
        };
    }

    private static GrowthCurve CurveOf(CaseProfile[] profiles, TimedPart part)
    {
        (int Size, TimeEstimate Time)[] points =
        [
            .. from profile in profiles
               let time = profile.TimeOf(part)
               where time is not null
               select (profile.Case.Customers, time),
        ];
        Dictionary<int, TimeEstimate> times = points.GroupBy(point => point.Size, point => point.Time).ToDictionary(
            size => size.Key,
            size => size.Count() == 1 ? size.Single() : TimeEstimate.Of(size.Select(time => time.Value))!);
        Estimate? exponent = TimeEstimate.Exponent(points.Select(point => ((double)point.Size, point.Time.Value)));
        return new GrowthCurve(profiles[0].Case, part, new(times), exponent);
    }

    private static IEnumerable<string> NotesOn(IReadOnlyList<CaseProfile> profiles)
    {
        CaseProfile[] whole = [.. profiles.Where(profile => !profile.IsInterrupted)];
        yield return "The exponent is the slope of a least-squares line through the logarithms; its interval, from three "
            + "instances on, also holds how far the times are from a power law. The iteration is all but the set-up.";
        yield return $"Runs of {Range(profile => profile.Iterations)} iterations, "
            + $"each measured {Range(profile => profile.Rounds.Count)} times.";
        string[] interrupted = [.. profiles.Except(whole).Select(profile => $"{profile.Case}")];
        if (interrupted.Length > 0)
            yield return $"Left out as interrupted: {Phrases.List(interrupted)}.";
        if (whole.Any(profile => profile.IsStarved))
            yield return "Some runs were starved of CPU.";
        yield return Circumstances.InWords();

        string Range(Func<CaseProfile, double> count) =>
            string.Join(
                " to ", new[] { whole.Min(count), whole.Max(count) }.Select(end => Numbers.Fixed(end, 0)).Distinct());
    }
}
