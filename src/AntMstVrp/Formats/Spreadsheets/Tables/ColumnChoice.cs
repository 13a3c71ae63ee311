using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>
/// What the user says of columns, by the public names of their roles: which is which, and in what unit.
/// </summary>
internal static class ColumnChoice
{
    /// <summary>Stands in place of a role for columns that are to play none.</summary>
    public const string Ignore = "ignore";

    /// <summary>Stands in place of a role for all times of day.</summary>
    public const string Times = "times";

    private static readonly Dictionary<string, Role> Roles =
        new(Enum.GetValues<Role>().ToDictionary(role => role.ToString()), StringComparer.OrdinalIgnoreCase)
        {
            ["latitude"] = Role.Lat,
            ["longitude"] = Role.Lon,
            ["lng"] = Role.Lon,
            ["service"] = Role.ServiceTime,
        };

    /// <exception cref="ArgumentException">A role is unknown.</exception>
    public static void Validate(IReadOnlyDictionary<string, string> columns)
    {
        foreach (string name in columns.Keys.Where(name => name != Ignore && RoleNamed(name) is null))
            throw NoRole(name, Ignore);
    }

    /// <exception cref="ArgumentException">A role or a unit is unknown, or they do not go together.</exception>
    public static void ValidateUnits(IReadOnlyDictionary<string, string> units)
    {
        foreach ((string name, string word) in units)
        {
            Role role = name == Times ? Role.Open : RoleNamed(name) ?? throw NoRole(name, Times);
            bool Suits(ColumnKind column, Unit unit) => column.Role == role && column.Content.Takes(unit);
            bool isValid = Unit.Of(word) is { } unit
                && (Columns.All.Any(column => Suits(column, unit))
                    || (role == Role.Distance && unit.Dimension == Dimension.Time));
            InstanceRules.Require(isValid,
                $"{SafeText.Quote(word)} is no unit of {name}; write such as kg, km, mi, s, min, h or hhmm");
        }
    }

    /// <summary>
    /// What the user wrote for a role: a heading, several joined by +, or nothing for no column.
    /// Null if the role is left to us.
    /// </summary>
    public static string? For(Role role, ReadOptions options) => Lookup(options.Columns, role);

    /// <summary>The unit that the user gave for a role.</summary>
    public static Unit? UnitFor(Role role, ReadOptions options) =>
        Lookup(options.Units, role) is { } word ? Unit.Of(word) : null;

    public static Unit? UnitOfTimes(ReadOptions options) =>
        options.Units?.GetValueOrDefault(Times) is { } word ? Unit.Of(word) : null;

    /// <summary>The headings that a choice names; null if one of them is not there.</summary>
    public static Heading[]? Find(string choice, Heading[] headings)
    {
        Heading? One(string name) =>
            Array.Find(headings, heading => heading.Text == name.Trim())
            ?? Array.Find(headings, heading => heading.IsCalled(name));
        if (choice.Length == 0)
            return [];
        if (One(choice) is { } whole)
            return [whole];
        Heading[] parts = [.. choice.Split('+').Select(One).OfType<Heading>()];
        return parts.Length == choice.Split('+').Length ? parts : null;
    }

    /// <summary>
    /// The headings that are to be ignored. A name such as fleet:Status holds for one table only.
    /// "Max km" does not stand for "Max km (week)" where it is there itself.
    /// </summary>
    public static IEnumerable<Heading> Ignored(Heading[] headings, TableKind table, ReadOptions options)
    {
        string choice = options.Columns?.GetValueOrDefault(Ignore) ?? "";
        string Unscoped(string name) =>
            name.StartsWith(Scope(table), StringComparison.Ordinal) ? name[Scope(table).Length..] : name;
        Heading[] Called(string name) => Array.FindAll(headings, heading => heading.Text == name.Trim()) is [_, ..] exact
            ? exact
            : Array.FindAll(headings, heading => heading.IsCalled(name));
        return choice.Length == 0 ? [] : choice.Split('+').Append(choice).Select(Unscoped).SelectMany(Called);
    }

    /// <summary>What goes before a heading to say which table has it.</summary>
    public static string Scope(TableKind table) => $"{Spelling.Letters(table.ToString())}:";

    public static bool Names(string? choice, Heading heading) =>
        choice is { Length: > 0 } && (heading.IsCalled(choice) || choice.Split('+').Any(heading.IsCalled));

    /// <summary>The option that gives columns a role, as it can be typed in a shell.</summary>
    public static string Advice(Role role, params IEnumerable<Heading> headings) =>
        $"--columns {Pair(Columns.NameOf(role), headings)}";

    /// <summary>Such as lat='Breite'.</summary>
    public static string Pair(string name, params IEnumerable<Heading> headings) =>
        $"{name}='{string.Join('+', headings.Select(Typed))}'";

    /// <summary>A heading with a character that the option or the shell would take is spelled without it.</summary>
    public static string Typed(Heading heading) =>
        heading.Text.AsSpan().ContainsAny("',+=") || heading.Text.Any(char.IsControl)
        ? string.Join(' ', Spelling.Words(heading.Text))
        : heading.Text;

    private static string? Lookup(IReadOnlyDictionary<string, string>? choices, Role role) =>
        choices?.Where(choice => RoleNamed(choice.Key) == role).Select(choice => choice.Value).FirstOrDefault();

    private static Role? RoleNamed(string name) => Roles.TryGetValue(Spelling.Letters(name), out Role role) ? role : null;

    private static ArgumentException NoRole(string name, string other)
    {
        IEnumerable<Role> read = Columns.All.Where(column => column.Refusal is null)
            .Select(column => column.Role).Distinct();
        string roles = string.Join(", ", read.Select(Columns.NameOf));
        return new ArgumentException($"{SafeText.Quote(name)} is no role of a column; the roles are {roles} and {other}");
    }
}
