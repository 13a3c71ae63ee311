using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>A distance covered in an hour. Its unit is null where it is not known.</summary>
internal readonly record struct HourlySpeed(double Distance, Unit? Unit);

/// <summary>Gives a draft its distances and travel times, and knows in what units they then are.</summary>
internal sealed class Roads
{
    // In metres an hour no vehicle is this slow, and in km/h none is this fast.
    private const double LeastMetresAnHour = 1000;

    private readonly InstanceDraft draft;
    private readonly Source stops;
    private readonly Unit? planeUnit;
    private readonly List<string> sources = [], accounts = [];
    private readonly RoadMatrix? distances;
    private readonly StraightLines? straightLines;

    /// <param name="draft">The stops, with their labels and positions.</param>
    /// <param name="stops">Their file.</param>
    /// <param name="parts">The files or sheets that go with it.</param>
    /// <param name="hasTimeRules">
    /// Whether anything needs travel times, so that those beside the distances are worth taking.
    /// </param>
    /// <param name="planeUnit">The unit of x and y, if it is known.</param>
    /// <param name="fleetSpeed">That of the first vehicle, which stands in for a speed that the options lack.</param>
    public Roads(
        InstanceDraft draft, Source stops, Companions parts, bool hasTimeRules, Unit? planeUnit = null,
            HourlySpeed? fleetSpeed = null)
    {
        Speed = stops.Options.Speed is { } given ? new(given, null) : parts.Durations is null ? fleetSpeed : null;
        (this.draft, this.stops, this.planeUnit) = (draft, stops, planeUnit);
        distances = parts.Matrix is { } matrix ? MatrixReader.Read(matrix, draft, Role.Distance) : null;
        RoadMatrix? times = parts.Durations is { } durations ? MatrixReader.Read(durations, draft, Role.Duration)
            : hasTimeRules && Speed is null ? distances?.Durations?.Invoke()
            : null;
        times = times is null
            ? null
            : InMinutes(times with { Unit = ColumnChoice.UnitFor(Role.Duration, stops.Options) ?? times.Unit });
        if (distances is not null)
        {
            straightLines = new StraightLines(distances, draft);
            distances = distances with
            {
                Unit = ColumnChoice.UnitFor(Role.Distance, stops.Options)
                ?? straightLines.UnitOfDistances()
            };
        }
        else if (draft.Coordinates.Length == 0 && draft.Matrix is null)
        {
            distances = times;
        }
        TakeDistances();
        TakeTimes(times);
    }

    /// <summary>Null where it is not known.</summary>
    public Unit? DistanceUnit =>
        distances is not null ? distances.Unit
        : draft.Metric is Metric.GreatCircle or Metric.Geo ? Unit.Kilometres
        : planeUnit;

    /// <summary>The speed that the travel times come from, if they do.</summary>
    public HourlySpeed? Speed { get; private set; }

    /// <summary>Whether times are minutes rather than units of distance.</summary>
    public bool HasClock => draft.TimesAreMinutes;

    /// <summary>Where distances and times come from, in words.</summary>
    public IReadOnlyList<string> Sources => sources;

    /// <summary>What each matrix was found to hold, in words.</summary>
    public IReadOnlyList<string> Accounts => accounts;

    /// <summary>
    /// Refuses a column of distances, or of a rate on them, where the problem's distances cannot be in its unit.
    /// </summary>
    public void RequireDistances(InputTable table, Heading heading, Unit? unit)
    {
        string without = $"or plan without it ({table.AdviceToIgnore(heading)})";
        if (distances is { HoldsTimes: true })
            throw table.Error($"{heading.Quoted} needs distances, but {distances.Source.Name} holds travel times; "
                + $"give distances (--matrix), {without}");
        if (unit is not null && distances is { Unit: null } && !straightLines!.Allow(unit))
        {
            throw table.Error($"{heading.Quoted} is in {unit.Name}, "
                + $"but {distances.Source.Name} does not seem to be: {straightLines.Finding}; "
                + $"give its unit (--units distance=UNIT), {without}");
        }
    }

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
        return times with
        {
            Values = seconds == 60 ? times.Values : Array.ConvertAll(times.Values, InMinutes),
            Unit = Unit.Minutes
        };
    }

    private void TakeDistances()
    {
        if (distances is null)
        {
            sources.Add(draft.Metric == Metric.GreatCircle
                ? "great-circle km"
                : $"distances in {planeUnit?.Name ?? "the units of the coordinates"}");
            return;
        }
        draft.Metric = Metric.Explicit;
        draft.StatedRounding = null;
        draft.Matrix = Checked(distances, distances.HoldsTimes ? "travel times" : "distances");
        string inUnit = distances.Unit is { } unit ? $" in {unit.Name}" : "";
        sources.Add($"distances{inUnit} from {distances.Source.Name}");
        if (distances.HoldsTimes)
            distances.Source.Warn($"it holds durations and no distances, so the cost is travel time{inUnit}");
    }

    private void TakeTimes(RoadMatrix? times)
    {
        draft.TimesAreMinutes = times is not null || Speed is not null;
        if (times is not null)
        {
            draft.Speed = null;
            draft.Times = times.Values == distances?.Values ? times.Values : Checked(times, "travel times");
            sources.Add($"minutes, with travel times from {times.Source.Name}");
            new StraightLines(times, draft).WarnOfOddSpeed();
        }
        else if (Speed is (double speed, var stated))
        {
            if (distances is { HoldsTimes: true } && (distances.Unit ?? Unit.Minutes).Convert(speed, Unit.Hours) != 1)
                throw stops.Error(null,
                    $"{distances.Source.Name} holds travel times, so a speed means nothing; leave out --speed");
            Unit? unit = DistanceUnit?.Dimension == Dimension.Length && stated is not null ? stated
                : DistanceUnit == Unit.Metres && speed < LeastMetresAnHour ? Unit.Kilometres
                : DistanceUnit;
            Speed = new(speed, unit);
            draft.Times = null;
            draft.Speed = (unit?.Convert(speed, DistanceUnit!) ?? speed) / Clock.Hour;
            sources.Add(Invariant($"minutes, at {speed} {unit?.Name ?? "units"} an hour"));
        }
    }

    private double[] Checked(RoadMatrix matrix, string what)
    {
        var labels = new NodeLabels(draft, matrix.Source);
        int nodes = draft.Demands.Length;
        ClosedRoads.MakeFinite(matrix.Values);
        MatrixGaps.WarnOfZeros(matrix, labels, draft.Depots, nodes);
        ClosedRoads.WarnOfStopsCutOff(matrix, labels, nodes);
        if (nodes > 1)
        {
            string example =
                $"{labels.Of(0)} to {labels.Of(1)} is {SafeText.Cost(matrix.Values[1])} {matrix.Unit?.Name}".TrimEnd();
            accounts.Add($"{what} {matrix.Shape}; {example}");
        }
        return matrix.Values;
    }
}
