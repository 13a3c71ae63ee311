using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Gives a draft its distances and travel times, and knows in what units they then are.</summary>
internal sealed class Roads
{
    // In km/h: no vehicle is slower, so a speed below it was meant in other units.
    private const double SlowestSpeed = 3;

    private readonly InstanceDraft draft;
    private readonly Source stops;
    private readonly List<string> sources = [];
    private readonly RoadMatrix? distances;

    /// <param name="draft">The stops, with their labels and positions.</param>
    /// <param name="stops">Their file.</param>
    /// <param name="parts">The files or sheets that go with it.</param>
    /// <param name="hasTimeRules">Whether anything needs travel times, so that those beside the distances are worth taking.</param>
    public Roads(InstanceDraft draft, Source stops, Companions parts, bool hasTimeRules)
    {
        this.draft = draft;
        this.stops = stops;
        distances = parts.Matrix is { } matrix ? MatrixReader.Read(matrix, draft, Role.Distance) : null;
        RoadMatrix? times = parts.Durations is { } durations ? MatrixReader.Read(durations, draft, Role.Duration)
            : hasTimeRules && stops.Options.Speed is null ? distances?.Durations
            : null;
        times = times is null ? null : InMinutes(times);
        if (distances is null && draft.Coordinates.Length == 0 && draft.Matrix is null)
            distances = times;
        TakeDistances();
        TakeTimes(times);
    }

    /// <summary>Null where it is not known.</summary>
    public Unit? DistanceUnit =>
        distances is not null ? distances.Unit
        : draft.Metric is Metric.GreatCircle or Metric.Geo ? Unit.Kilometres
        : null;

    /// <summary>Whether times are minutes rather than units of distance.</summary>
    public bool HasClock => draft.TimesAreMinutes;

    /// <summary>Where distances and times come from, in words.</summary>
    public IReadOnlyList<string> Sources => sources;

    /// <summary>Says so if times, which may be in a known unit, are about to be added to distances.</summary>
    public void WarnOfTimesAsDistances(Source source, Unit? timeUnit)
    {
        bool mayBeAlike = timeUnit is null ? DistanceUnit?.Dimension != Dimension.Length : timeUnit == DistanceUnit;
        if (HasClock || mayBeAlike)
            return;
        string times = timeUnit is null ? "times" : timeUnit == Unit.Minutes ? "minutes" : $"times in {timeUnit.Name}";
        source.Warn($"{times} are added to {DistanceUnit?.Name ?? "distances"} as they stand; "
            + "give a speed (--speed) or travel times (--durations)");
    }

    private static RoadMatrix InMinutes(RoadMatrix times)
    {
        if (times.Unit is { Dimension: not Dimension.Time } unit)
            throw times.Source.Error(null, $"it is in {unit.Name}, but travel times are needed");
        double seconds = (double)(times.Unit ?? Unit.Minutes).Size, closed = ClosedRoads.Threshold(times.Values);
        double InMinutes(double time) => time >= closed ? double.PositiveInfinity : time * seconds / 60;
        return times with { Values = seconds == 60 ? times.Values : Array.ConvertAll(times.Values, InMinutes), Unit = Unit.Minutes };
    }

    private void TakeDistances()
    {
        if (distances is null)
        {
            sources.Add(draft.Metric == Metric.GreatCircle ? "great-circle km" : "distances in the units of the coordinates");
            return;
        }
        draft.Metric = Metric.Explicit;
        draft.StatedRounding = null;
        draft.Matrix = Checked(distances);
        string inUnit = distances.Unit is { } unit ? $" in {unit.Name}" : "";
        sources.Add($"distances{inUnit} from {distances.Source.Name}");
        if (distances.HoldsTimes)
            distances.Source.Warn($"it holds durations and no distances, so the cost is travel time{inUnit}");
    }

    private void TakeTimes(RoadMatrix? times)
    {
        draft.TimesAreMinutes = times is not null || stops.Options.Speed is not null;
        if (times is not null)
        {
            draft.Speed = null;
            draft.Times = times.Values == distances?.Values ? times.Values : Checked(times);
            sources.Add($"minutes, with travel times from {times.Source.Name}");
            WarnOfSlowTimes(times);
        }
        else if (stops.Options.Speed is { } speed)
        {
            if (DistanceUnit == Unit.Metres && speed < 1000)
            {
                string advice = Invariant($"for {speed} km/h, give --speed {1000 * speed}");
                throw stops.Error(null, $"the distances are in metres, so the speed is in metres an hour; {advice}");
            }
            draft.Times = null;
            draft.Speed = speed / Clock.Hour;
            sources.Add(Invariant($"minutes, at {speed} {DistanceUnit?.Name ?? "units"} an hour"));
        }
    }

    private double[] Checked(RoadMatrix matrix)
    {
        var labels = new NodeLabels(draft, matrix.Source);
        ClosedRoads.MakeFinite(matrix.Values);
        MatrixGaps.WarnOfZeros(matrix, labels, draft.Depots, draft.Demands.Length);
        ClosedRoads.WarnOfStopsCutOff(matrix, labels, draft.Demands.Length);
        return matrix.Values;
    }

    private void WarnOfSlowTimes(RoadMatrix times)
    {
        if (!draft.IsOnGlobe || draft.Coordinates.Length == 0)
            return;
        double DistanceTo(int node) => Geometry.Distance(Metric.GreatCircle, draft.Coordinates[0], draft.Coordinates[node]);
        double SpeedTo(int node) => Clock.Hour * DistanceTo(node) / times.Values[node];
        double[] speeds = [.. Enumerable.Range(1, draft.Coordinates.Length - 1).Select(SpeedTo).Where(double.IsNormal).Order()];
        if (speeds.Length > 0 && speeds[speeds.Length / 2] is < SlowestSpeed and double median)
        {
            const string Advice = "if they are seconds, put (s) in the heading or the corner";
            times.Source.Warn(Invariant($"as minutes, its times mean {median:G2} km/h; {Advice}"));
        }
    }
}
