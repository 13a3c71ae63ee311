using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>A plan from a file, in the numbering of an instance as it is now. It may break any rule.</summary>
internal sealed record StoredPlan(Solution Solution)
{
    /// <summary>Null where the plan is a table, and so states no cost.</summary>
    public SolutionFile? File { get; private init; }

    /// <summary>A line for each row whose stop the instance does not have.</summary>
    public IReadOnlyList<string> UnknownStops { get; private init; } = [];

    /// <summary>Reads a solution file, a routes CSV or a workbook.</summary>
    /// <param name="source">The file.</param>
    /// <param name="instance">The problem as it is now.</param>
    /// <param name="ids">The id of each node, or none.</param>
    /// <param name="mayBeEdited">
    /// Whether a vehicle's number outranks the type beside it, in a table that does not show which of them is stale.
    /// </param>
    public static StoredPlan Read(Source source, Instance instance, IReadOnlyList<string> ids, bool mayBeEdited)
    {
        ArgumentNullException.ThrowIfNull(instance);
        if (ids.Count != 0 && ids.Count != instance.NodeCount)
            throw new ArgumentException("There must be one id for each node, the depots included.", nameof(ids));
        if (RoutesTable.Find(source) is not { } table)
        {
            SolutionFile file = SolutionReader.Read((TextFile)source);
            return new StoredPlan(file.On(instance, source)) { File = file };
        }

        var stops = new StopMatcher(instance, ids, table.Sheet);
        bool IsVisit(VisitRow row) => !stops.IsDepot(row) || (row.IsReload && instance.Has(Features.Trips));
        List<VisitRow> rows = [.. table.ReadRows().Select(stops.Restore).Where(IsVisit)];
        int?[] nodes = stops.MatchWithDepots(rows);
        var fleet = new VehicleMatcher(instance, table.Sheet, presumesUnedited: !mayBeEdited);
        int[] vehicles = fleet.Match(rows);

        var order = new RouteOrder(rows, table.Sheet);
        IGrouping<int, int>[] routes =
            [.. Enumerable.Range(0, rows.Count).GroupBy(row => vehicles[row]).OrderBy(route => (uint)route.Key)];
        int[][] sorted = Array.ConvertAll(routes, route => order.Sort([.. route]));
        order.Warn();

        VisitRow[] unknown = [.. rows.Where((_, row) => nodes[row] is null)];
        string Fault(VisitRow row) => $"{table.Sheet.Place(row.Line)} gives vehicle {row.Vehicle} "
            + $"the stop {SafeText.Quote(row.Label)}, which is not among the stops";
        IEnumerable<int> StopsOf(int[] route) =>
            Reloads.BetweenStops(instance, [.. route.Select(row => nodes[row]).OfType<int>()]);
        var solution = new Solution(sorted.Select(StopsOf), routes.Select(route => route.Key))
        {
            GoneStops = [.. unknown.Select(row => row.Label)],
            Labels = fleet.Labels,
        };
        return new StoredPlan(solution) { UnknownStops = Array.ConvertAll(unknown, Fault) };
    }
}
