using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Says how a fleet was understood, as a planner would: "3 × Van: 600 kg, 07:00–13:00, at most 25 km".
/// </summary>
/// <param name="instance">The problem.</param>
/// <param name="loadUnits">The unit of each capacity, or nothing.</param>
/// <param name="distanceUnit">Null where it is not known.</param>
internal sealed class FleetAccount(Instance instance, IReadOnlyList<string> loadUnits, Unit? distanceUnit)
{
    private const int MostListed = 12;

    // Nobody prices a van by the metre.
    private readonly Unit? shownUnit = distanceUnit == Unit.Metres ? Unit.Kilometres : distanceUnit;

    private bool HasClock => instance.Rich?.TimesAreMinutes == true;

    public IEnumerable<string> Lines()
    {
        int more = instance.VehicleTypes.Length - MostListed;
        IEnumerable<string> lines = instance.VehicleTypes.Take(MostListed).Select(Line);
        return more > 0 ? lines.Append(Invariant($"and {more} more")) : lines;
    }

    /// <summary>Such as 07:00–13:00, "from 07:00" or "until 13:00"; nothing for no limit.</summary>
    public static string Hours(double open, double close, bool hasClock)
    {
        string At(double time) => hasClock ? Clock.Format(time) : SafeText.Cost(time);
        return double.IsFinite(close) ? open > 0 ? $"{At(open)}–{At(close)}" : $"until {At(close)}"
            : open > 0 ? $"from {At(open)}" : "";
    }

    private string Line(VehicleType type)
    {
        string name = type.Name ?? "vehicle";
        string[] crew =
        [
            .. new[] { type.Driver, type.Registration }.OfType<string>()
            .Where(label => !name.Contains(label, StringComparison.Ordinal)),
        ];
        string count = type.Count is { } some ? Invariant($"{some} ×") : "any number of";
        string facts = string.Join(", ", Facts(type).Concat(DayFacts(type)).Where(fact => fact.Length > 0));
        string aside = crew.Length > 0 ? $" ({string.Join(", ", crew)})" : "";
        return $"{count} {name}{aside}: {(facts.Length > 0 ? facts : "no limits")}";
    }

    private IEnumerable<string> Facts(VehicleType type)
    {
        string Amount(double size, int load) => loadUnits.ElementAtOrDefault(load) is { Length: > 0 } unit
            ? $"{SafeText.Cost(size)} {unit}"
            : $"capacity {SafeText.Cost(size)}";
        if (type.Capacities.Any(size => size < InstanceRules.MaxValue))
            yield return string.Join(" and ", type.Capacities.Select(Amount));
        string elsewhere = type.End is { } end && end != type.Start ? $" to {DepotName(end)}" : "";
        if (instance.DepotCount > 1)
            yield return $"from {DepotName(type.Start)}{elsewhere}";
        if (type.End is null)
            yield return "does not return";
        yield return Hours(type.ShiftStart, type.ShiftEnd, HasClock);
        if (type.MaxDuration is { } time)
            yield return $"at most {(HasClock ? Clock.FormatLength(time) : $"{SafeText.Cost(time)} in time")}";
        if (type.MaxDistance is { } distance)
            yield return $"at most {SafeText.Cost(distanceUnit?.Convert(distance, shownUnit!) ?? distance)} "
                + $"{shownUnit?.Name ?? "in distance"}";
        if (type.MaxStops is { } stops)
            yield return Invariant($"at most {stops} stop{(stops == 1 ? "" : "s")}");
        if (type.CostPerDistance != 1 || type.FixedCost != 0 || type.CostPerTime != 0)
            yield return $"costs {string.Join(", ", Costs(type))}";
    }

    private IEnumerable<string> DayFacts(VehicleType type)
    {
        string Length(double time) => HasClock ? Clock.FormatLength(time) : SafeText.Cost(time);
        if (double.IsFinite(type.LatestStart))
            yield return $"may leave {Hours(0, type.LatestStart, HasClock)}";
        if (type.MaxDrivingTime is { } driving)
            yield return $"drives for at most {Length(driving)}";
        if (type.SpeedFactor != 1)
            yield return Invariant($"at {100 * type.SpeedFactor:0.#}% of the usual speed");
        string reload = type.LoadingTime > 0 ? $" with {Length(type.LoadingTime)} to reload" : "";
        if (type.MaxTrips != 1)
            yield return (type.MaxTrips is { } trips ? Invariant($"up to {trips} trips") : "any number of trips") + reload;
        if (type.Break is { } rest)
        {
            string window = Hours(rest.Earliest, rest.Latest, HasClock) is { Length: > 0 } hours
                ? $" that starts {hours}"
                : "";
            string deadline = rest.MaxWorkBefore is { } work ? $" within {Length(work)} of work" : "";
            yield return $"a break of {Length(rest.Duration)}{window}{deadline}";
        }
        if (!type.Skills.IsEmpty)
            yield return $"has {SafeText.List(type.Skills)}";
    }

    private IEnumerable<string> Costs(VehicleType type)
    {
        double rate = shownUnit?.Convert(type.CostPerDistance, distanceUnit!) ?? type.CostPerDistance;
        if (type.FixedCost != 0)
            yield return $"{SafeText.Cost(type.FixedCost)} if used";
        if (rate != 0 || type.CostPerTime == 0)
            yield return $"{SafeText.Cost(rate)} per {shownUnit?.Name ?? "unit of distance"}";
        if (type.CostPerTime != 0)
            yield return $"{SafeText.Cost(type.CostPerTime * Clock.Hour)} per hour";
    }

    private string DepotName(int depot) =>
        instance.NodeNames.ElementAtOrDefault(depot) is { Length: > 0 } name ? name : Invariant($"depot {depot}");
}
