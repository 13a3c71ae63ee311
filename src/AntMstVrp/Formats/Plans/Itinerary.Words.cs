using static System.FormattableString;

namespace AntMstVrp.Formats;

// Names, units and clock times.
internal sealed partial class Itinerary
{
    private const double MetresInKilometre = 1000;

    /// <summary>A number with the few digits that a person reads.</summary>
    public static string Short(double value) =>
        value is 0 or >= 0.1 ? Invariant($"{value:0.##}") : Invariant($"{value:G2}");

    /// <summary>What follows a clock time that is so many days after the plan's first.</summary>
    public static string DaySuffix(long days) => days switch
    {
        0 => "",
        1 => " next day",
        _ => Invariant($" on day {days + 1}"),
    };

    /// <summary>The days before a time. Midnight itself belongs to the day that it ends.</summary>
    public static long DaysBefore(double minutes) =>
        (long)(Math.Max(0, Math.Round(minutes, MidpointRounding.AwayFromZero) - 1) / Clock.Day);

    public string NameOf(int node) =>
        !Instance.NodeNames.IsEmpty ? Instance.NodeNames[node]
        : node >= Instance.DepotCount ? Invariant($"{node}")
        : Instance.DepotCount == 1 ? "depot" : Invariant($"depot {node}");

    /// <summary>
    /// The name that outputs with a column of ids use, and so without the id that tells namesakes apart.
    /// </summary>
    public string BareNameOf(int node) =>
        Reading.Names.ElementAtOrDefault(node) is { Length: > 0 } name ? name : NameOf(node);

    public string IdOf(int node) => Reading.Ids.ElementAtOrDefault(node) ?? "";

    /// <summary>The name that a person gave the vehicle in an edited plan; null if it has only its number.</summary>
    public string? LabelOf(ScheduledRoute route) => Solution.Labels.GetValueOrDefault(route.Vehicle);

    /// <summary>Such as "Vehicle 2, Small van".</summary>
    public string Title(ScheduledRoute route) =>
        (LabelOf(route) ?? Invariant($"Vehicle {route.Vehicle}"))
        + (route.Type.Name is { Length: > 0 } type ? $", {type}" : "");

    /// <summary>The driver and the registration, as far as the fleet gives them and the title does not.</summary>
    public static string[] Crew(ScheduledRoute route) =>
        [.. new[] { route.Type.Driver, route.Type.Registration }.OfType<string>().Except(["", route.Type.Name ?? ""])];

    /// <summary>A point in time, such as 08:30 or 01:19 next day.</summary>
    public string Time(double time) =>
        Reading.HasClockTimes ? TimeOfDay(time) + DaySuffix(DaysBefore(time)) : Short(time);

    /// <summary>From one time to another. The day is named once where both have the same.</summary>
    public string Period(double from, double to) =>
        $"{(Reading.HasClockTimes && DaysBefore(from) == DaysBefore(to) ? TimeOfDay(from) : Time(from))}–{Time(to)}";

    /// <summary>A length of time, such as 2 h 05 min.</summary>
    public string Duration(double time)
    {
        if (!Reading.HasClockTimes)
            return Short(time);
        (long hours, long minutes) = Math.DivRem((long)Math.Round(time, MidpointRounding.AwayFromZero), 60);
        return hours == 0 ? Invariant($"{minutes} min") : Invariant($"{hours} h {minutes:00} min");
    }

    /// <summary>Empty if a node is always open.</summary>
    public string Hours(int node) => Instance.Windows(node).IsEmpty
        ? Hours(new TimeWindow(Instance.Open(node), Instance.Close(node)))
        : string.Join(", ", Instance.Windows(node).Select(Hours));

    /// <summary>
    /// Such as "for Mill Lane" at a shipment's pickup and "from Farm" at its delivery; empty at other nodes.
    /// </summary>
    public string ShipmentAt(int node) =>
        Instance.Partner(node) is > 0 and int partner
            ? $"{(Instance.IsShipmentPickup(node) ? "for" : "from")} {NameOf(partner)}"
            : "";

    /// <summary>A probability, such as 4.2%.</summary>
    public static string Percent(double share) => Invariant($"{100 * share:0.0}%");

    private string Hours(TimeWindow window) => (window.Open, window.Close) switch
    {
        (0, double.PositiveInfinity) => "",
        (var open, double.PositiveInfinity) => $"from {Time(open)}",
        (0, var close) => $"until {Time(close)}",
        (var open, var close) => Period(open, close),
    };

    public string Length(double distance) => Reading.DistanceUnit == "m"
        ? $"{Short(distance / MetresInKilometre)} km"
        : $"{Short(distance)} {Reading.DistanceUnit}".TrimEnd();

    public string Amount(double amount, int load) =>
        Invariant($"{amount} {Reading.DemandUnits.ElementAtOrDefault(load)}").TrimEnd();

    /// <summary>A number for each capacity, with their units.</summary>
    public string Amounts(Func<int, double> amountOf) =>
        string.Join(", ", Loads.Select(load => Amount(amountOf(load), load)));

    /// <summary>
    /// What tells one capacity's columns from another's, such as " (kg)"; empty where there is one with no unit.
    /// </summary>
    public string LoadSuffix(int load)
    {
        string unit = Reading.DemandUnits.ElementAtOrDefault(load) ?? "";
        bool unitTells = unit.Length > 0 && Reading.DemandUnits.Count(other => other == unit) == 1;
        if (unitTells)
            return $" ({unit})";
        return Instance.CapacityCount == 1 ? "" : $" ({Reading.LoadNames.ElementAtOrDefault(load) ?? $"{load + 1}"})";
    }

    /// <summary>
    /// The headings of the input's other columns. One that a table has already gets a number, so that a
    /// reader who goes by name never takes the input's column for the plan's.
    /// </summary>
    public string[] OtherHeadings(IEnumerable<string> ownHeadings, StringComparer? comparer = null)
    {
        HashSet<string> taken = new(ownHeadings, comparer ?? StringComparer.OrdinalIgnoreCase);
        return [.. Reading.OtherColumns.Select(Distinct)];

        string Distinct(string heading)
        {
            string name = heading;
            for (int copy = 2; !taken.Add(name); copy++)
                name = Invariant($"{heading} {copy}");
            return name;
        }
    }

    private static string TimeOfDay(double time) => Clock.Format(time - Clock.Day * DaysBefore(time));
}
