using AntMstVrp.Formats;

namespace AntMstVrp;

/// <summary>
/// Reads an earlier plan for <see cref="SolveOptions.Initial"/>: a <c>.sol</c> file or a routes CSV,
/// told apart by content.
/// </summary>
public static class InitialFile
{
    /// <summary>
    /// Reads a plan from a file. The stops of a CSV are matched to the instance's by id or name, and those that it no longer
    /// has are left out, to be reported in <see cref="Replan.Dropped"/>.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="instance">The problem as it is now.</param>
    /// <param name="ids">The id of each node, if the stops have ids besides their names.</param>
    /// <exception cref="VrpFormatException">The content is not a plan.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="ArgumentException">There are ids, but not one for each node.</exception>
    public static Solution Read(string path, Instance instance, IReadOnlyList<string>? ids = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Read(TextFile.Load(path, new ReadOptions()), instance, ids ?? []);
    }

    /// <summary>
    /// Reads a plan from the content of a file, as <see cref="Read(string, Instance, IReadOnlyList{string})"/> does.
    /// </summary>
    /// <param name="text">The content.</param>
    /// <param name="instance">The problem as it is now.</param>
    /// <param name="ids">The id of each node, if the stops have ids besides their names.</param>
    /// <exception cref="VrpFormatException">The content is not a plan.</exception>
    /// <exception cref="ArgumentException">There are ids, but not one for each node.</exception>
    public static Solution Parse(string text, Instance instance, IReadOnlyList<string>? ids = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read(new TextFile("plan", text, new ReadOptions()), instance, ids ?? []);
    }

    private static Solution Read(TextFile file, Instance instance, IReadOnlyList<string> ids)
    {
        ArgumentNullException.ThrowIfNull(instance);
        if (ids.Count != 0 && ids.Count != instance.NodeCount)
            throw new ArgumentException("There must be one id for each node, the depots included.", nameof(ids));
        if (VisitRow.ReadAll(file) is not { } rows)
            return SolutionReader.Read(file).Solution;

        var matcher = new StopMatcher(instance, ids);
        rows = rows.FindAll(row => !matcher.IsDepot(row));
        int?[] nodes = matcher.Match(rows);
        IGrouping<string, int>[] routes = [.. Enumerable.Range(0, rows.Count).GroupBy(row => Spelling.LabelKey(rows[row].Vehicle))];
        IEnumerable<int> StopsOf(IEnumerable<int> route) =>
            route.OrderBy(row => rows[row].Order).Select(row => nodes[row]).OfType<int>();
        VisitRow[] firstRows = Array.ConvertAll(routes, route => rows[route.First()]);
        return new Solution(routes.Select(StopsOf), Vehicles(instance, firstRows))
        {
            GoneStops = [.. rows.Where((_, row) => nodes[row] is null).Select(row => row.Label)],
        };
    }

    /// <summary>
    /// Each route keeps its vehicle's number, unless the fleet has changed so that the number is another type's. It then gets a
    /// spare vehicle of its type, or 0 if there is none.
    /// </summary>
    private static int[] Vehicles(Instance instance, VisitRow[] routes)
    {
        int[] vehicles = Array.ConvertAll(routes, route => VisitRow.Whole(route.Vehicle) ?? 0);
        if (instance.VehicleTypes.Length == 1)
            return vehicles;

        string[] typeNames = [.. instance.VehicleTypes.Select(type => StopMatcher.Key(type.Name ?? ""))];
        bool IsOfType(int vehicle, string name) => instance.VehicleNumbering.TypeOf(vehicle) is { } type && typeNames[type] == name;
        string[] wanted = Array.ConvertAll(routes, route => StopMatcher.Key(route.VehicleType));
        int[] astray = [.. Enumerable.Range(0, routes.Length).Where(route =>
            wanted[route].Length > 0 && typeNames.Contains(wanted[route]) && !IsOfType(vehicles[route], wanted[route]))];
        foreach (int route in astray)
            vehicles[route] = 0;
        HashSet<int> taken = [.. vehicles];
        foreach (int route in astray)
        {
            int type = Array.IndexOf(typeNames, wanted[route]);
            IEnumerable<int> numbers = Enumerable.Range(0, instance.VehicleNumbering.CountOf(type)).Select(n => instance.VehicleNumbering.Vehicle(type, n));
            vehicles[route] = numbers.FirstOrDefault(taken.Add);
        }

        return vehicles;
    }
}
