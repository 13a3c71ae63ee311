using System.Text.RegularExpressions;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Finds the vehicles of a fleet that the rows of a plan mean. The column <c>vehicle</c> decides, and the type beside
/// it may be stale. But where that column is as it was written and the type is another's, the fleet has changed.
/// </summary>
/// <param name="instance">The problem as it is now.</param>
/// <param name="sheet">Takes the warnings.</param>
/// <param name="presumesUnedited">What to presume of a table that does not say which vehicles were planned.</param>
internal sealed partial class VehicleMatcher(Instance instance, Sheet sheet, bool presumesUnedited)
{
    private readonly HashSet<int> taken = [];
    private readonly Dictionary<int, string> labels = [];
    private readonly ILookup<string, int> typesByName = instance.VehicleTypes.Index()
        .SelectMany(type => NamesOf(type.Item), (type, name) => (Name: name, type.Index))
        .ToLookup(type => type.Name, type => type.Index);

    /// <summary>The plan's own names for vehicles. One that the fleet lacks has a negative number.</summary>
    public IReadOnlyDictionary<int, string> Labels => labels;

    /// <summary>The vehicle of each row.</summary>
    public int[] Match(List<VisitRow> rows)
    {
        string KeyOf(VisitRow row) =>
            NumberIn(row.Vehicle) is { } number ? Numbers.Whole(number) : StopMatcher.Key(row.Vehicle);
        Dictionary<string, VisitRow[]> routes =
            rows.GroupBy(KeyOf).ToDictionary(route => route.Key, route => route.ToArray());
        HashSet<string> typesInPlan = [.. rows.Select(row => StopMatcher.Key(row.VehicleType))];
        Dictionary<string, int?> vehicles =
            routes.ToDictionary(route => route.Key, route => ByNumber(route.Value, typesInPlan));
        taken.UnionWith(vehicles.Values.OfType<int>());
        // A renamed vehicle takes what the numbered ones leave.
        foreach ((string key, VisitRow[] route) in routes.OrderBy(route => NumberIn(route.Value[0].Vehicle) is null))
            vehicles[key] ??= ByName(route) ?? ByType(route) ?? Labelled(-1 - labels.Count, Missing(route));
        return [.. rows.Select(row => vehicles[KeyOf(row)]!.Value)];
    }

    private static IEnumerable<string> NamesOf(VehicleType type) =>
        new[] { type.Name, type.Driver, type.Registration }.Select(name => StopMatcher.Key(name ?? "")).Except([""]);

    private static T? Commonest<T>(IEnumerable<T> values)
        where T : notnull => values.CountBy(value => value).OrderByDescending(count => count.Value).FirstOrDefault().Key;

    private static string TypeIn(IEnumerable<VisitRow> rows) =>
        Commonest(rows.Select(row => row.VehicleType).Where(type => type.Length > 0)) ?? "";

    private static string Missing(VisitRow[] route) => $"{route[0].Vehicle}, {TypeIn(route)}".TrimEnd(',', ' ');

    /// <summary>A number as we write it, unless the fleet has no such number and a vehicle of that name.</summary>
    private int? NumberIn(string cell)
    {
        int? number = RoutesTable.Whole(NumberPrefix().Replace(cell, ""));
        bool isOurs = RoutesTable.Whole(cell) is { } bare && instance.VehicleNumbering.TypeOf(bare) is not null;
        return isOurs || !typesByName.Contains(StopMatcher.Key(cell)) ? number : null;
    }

    /// <summary>Null where the route has no number, or that number no longer means the route's vehicle.</summary>
    private int? ByNumber(VisitRow[] route, HashSet<string> typesInPlan)
    {
        int? number = NumberIn(route[0].Vehicle);
        if (number is null || instance.VehicleTypes.Length == 1)
            return number;
        VisitRow[] unedited = Unedited(route);
        WarnOfOddRows(unedited.Where(row => row.PlannedVehicle is not null).ToArray());
        string written = StopMatcher.Key(TypeIn(unedited));
        if (instance.VehicleNumbering.TypeOf(number.Value) is not { } type)
            return written.Length == 0 ? number : null;

        string present = instance.VehicleTypes[type].Name ?? "";
        string stated = TypeIn(route);
        bool isInDoubt = written.Length == 0 && Array.TrueForAll(route, row => row.PlannedVehicle is null);
        if (isInDoubt && IsOtherType(stated, type))
        {
            sheet.Warn(Invariant(
                $"vehicle {number} is a {SafeText.Quote(present)}, though its rows say {SafeText.Quote(stated)}"));
        }
        // A type that the fleet no longer has may just have been renamed.
        bool isRenamed = !typesByName.Contains(written) && !typesInPlan.Contains(StopMatcher.Key(present));
        return written.Length == 0 || typesByName[written].Contains(type) || isRenamed ? number : null;
    }

    private bool IsOtherType(string name, int type) =>
        typesByName[StopMatcher.Key(name)] is var types && types.Any() && !types.Contains(type);

    private VisitRow[] Unedited(VisitRow[] route)
    {
        int? number = NumberIn(route[0].Vehicle);
        return Array.FindAll(route, row => row.PlannedVehicle is null ? presumesUnedited : row.PlannedVehicle == number);
    }

    private void WarnOfOddRows(VisitRow[] unedited)
    {
        (string, string) usual = Commonest(unedited.Select(row => (row.VehicleType, row.Driver)));
        foreach (VisitRow row in unedited.Where(row => (row.VehicleType, row.Driver) != usual).Take(1))
        {
            sheet.Warn($"{sheet.Place(row.Line)} has another type or driver than the rest of vehicle {row.Vehicle}; "
                + "to move a stop, change its vehicle");
        }
    }

    /// <summary>By the name, the driver or the registration that the fleet gives a vehicle.</summary>
    private int? ByName(VisitRow[] route)
    {
        string name = route[0].Vehicle;
        if (NumberIn(name) is not null || typesByName[StopMatcher.Key(name)].ToArray() is not [int type])
            return null;
        // Other rows may call the same vehicle by its number.
        bool isSingle = instance.VehicleTypes[type].Count == 1;
        return isSingle ? Take(instance.VehicleNumbering.Vehicle(type, 0)) : Spare(type, route);
    }

    /// <summary>For a vehicle that a person has renamed, or whose number has shifted with the fleet.</summary>
    private int? ByType(VisitRow[] route)
    {
        string label = route[0].Vehicle;
        bool isNumbered = NumberIn(label) is not null;
        if (typesByName.Contains(StopMatcher.Key(label)) && !isNumbered)
            return null;
        if (instance.VehicleTypes.Length == 1)
            return Labelled(Spare(0, route)!.Value, label);

        string name = TypeIn(isNumbered ? Unedited(route) : route);
        int?[] types = name.Length > 0
            ? [.. typesByName[StopMatcher.Key(name)].Cast<int?>()]
            : [instance.VehicleNumbering.TypeOf(PlannedIn(route))];
        IEnumerable<int?> spares = types.OfType<int>().Select(type => Spare(type, route));
        if (spares.FirstOrDefault(spare => spare is not null) is not { } vehicle)
            return null;
        string kind = name.Length > 0 ? $", a {SafeText.Quote(name)}" : "";
        sheet.Warn(Invariant($"its vehicle {SafeText.Quote(label)} is taken to be the fleet's vehicle {vehicle}{kind}"));
        return isNumbered ? vehicle : Labelled(vehicle, label);
    }

    private static int PlannedIn(VisitRow[] route) => Commonest(route.Select(row => row.PlannedVehicle).OfType<int>());

    /// <summary>
    /// The vehicle that was planned, if it is free, or else any other of the type. Null if there is none.
    /// </summary>
    private int? Spare(int type, VisitRow[] route)
    {
        IEnumerable<int> ofType = Enumerable.Range(0, int.MaxValue)
            .Select(ordinal => instance.VehicleNumbering.Vehicle(type, ordinal))
            .TakeWhile(vehicle => vehicle > 0);
        int planned = PlannedIn(route);
        if (planned > 0 && instance.VehicleNumbering.TypeOf(planned) == type)
            ofType = ofType.Prepend(planned);
        return ofType.Where(taken.Add).Cast<int?>().FirstOrDefault();
    }

    private int Take(int vehicle)
    {
        taken.Add(vehicle);
        return vehicle;
    }

    private int Labelled(int vehicle, string label)
    {
        labels[vehicle] = label.TrimStart('\'');
        return vehicle;
    }

    [GeneratedRegex(@"^(vehicle|route)?\s*#?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NumberPrefix();
}
