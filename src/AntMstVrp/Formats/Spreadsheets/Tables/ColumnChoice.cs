namespace AntMstVrp.Formats;

/// <summary>The roles that the user may give to columns, by their public names.</summary>
internal static class ColumnChoice
{
    /// <summary>Stands in place of a role for columns that are to play none.</summary>
    public const string Ignore = "ignore";

    private const Role LastColumnRole = Role.Duration;

    /// <summary>The name of a role in options and in summaries, such as service_time.</summary>
    public static string NameOf(Role role) => role == Role.VehicleName ? "vehicle" : string.Join('_', Spelling.Words(role.ToString()));

    /// <exception cref="ArgumentException">A role is unknown.</exception>
    public static void Validate(IReadOnlyDictionary<string, string> columns)
    {
        foreach (string name in columns.Keys)
        {
            if (name != Ignore && RoleNamed(name) is null)
            {
                string roles = string.Join(", ", Roles().Select(NameOf));
                throw new ArgumentException($"{SafeText.Quote(name)} is no role of a column; the roles are {roles} and {Ignore}");
            }
        }
    }

    /// <summary>
    /// What the user wrote for a role: a heading, several joined by +, or nothing for no column.
    /// Null if the role is left to us.
    /// </summary>
    public static string? For(Role role, ReadOptions options) =>
        options.Columns?.Where(choice => RoleNamed(choice.Key) == role).Select(choice => choice.Value).FirstOrDefault();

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

    public static bool Names(string? choice, Heading heading) =>
        choice is { Length: > 0 } && (heading.IsCalled(choice) || choice.Split('+').Any(heading.IsCalled));

    private static Role? RoleNamed(string name) => Spelling.Letters(name) switch
    {
        "latitude" => Role.Lat,
        "longitude" or "lng" => Role.Lon,
        "service" => Role.ServiceTime,
        var letters => Roles().Where(role => Spelling.Letters(NameOf(role)) == letters).Cast<Role?>().FirstOrDefault(),
    };

    private static IEnumerable<Role> Roles() => Enum.GetValues<Role>().Where(role => role <= LastColumnRole);
}
