using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp;

/// <summary>
/// How a file was understood, and what else it says of each stop. <see cref="ReadOptions.OnRead"/> receives it.
/// </summary>
public sealed class FileReading
{
    internal FileReading(Instance instance) => Instance = instance;

    /// <summary>The result.</summary>
    public Instance Instance { get; }

    /// <summary>The name of each depot, or its line where the rows have no names.</summary>
    public IReadOnlyList<string> Depots { get; internal init; } = [];

    /// <summary>The sum of the deliveries, for each capacity.</summary>
    public IReadOnlyList<double> TotalDemand =>
        [.. Enumerable.Range(0, Instance.CapacityCount).Select(load => Total(Instance.Delivery, load))];

    /// <summary>
    /// The heading of the column taken for each role, as <see cref="ReadOptions.Columns"/> spells them.
    /// Empty unless the file is a list of stops.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns { get; internal init; } = new Dictionary<string, string>();

    /// <summary>The same for the columns of the fleet's table.</summary>
    public IReadOnlyDictionary<string, string> FleetColumns { get; internal init; } = new Dictionary<string, string>();

    /// <summary>
    /// The first vehicle types of the fleet's table in words, such as "3 × Van: 600 kg, at most 25 km".
    /// </summary>
    public IReadOnlyList<string> Fleet { get; internal init; } = [];

    /// <summary>The unit of the demands for each capacity, such as kg; empty where the file gives none.</summary>
    public IReadOnlyList<string> DemandUnits { get; internal init; } = [];

    /// <summary>The unit of the distances, such as km; empty where it is not known.</summary>
    public string DistanceUnit { get; internal init; } = "";

    /// <summary>Whether times are minutes from midnight. Otherwise they are in units of distance.</summary>
    public bool HasClockTimes => Instance.Rich?.TimesAreMinutes == true;

    /// <summary>The id of each node; empty without such a column.</summary>
    public IReadOnlyList<string> Ids { get; internal init; } = [];

    /// <summary>The headings of the columns that play no part in the search, such as an address.</summary>
    public IReadOnlyList<string> OtherColumns { get; internal init; } = [];

    /// <summary>What each capacity is a capacity for, such as the heading "Weight (kg)".</summary>
    internal IReadOnlyList<string> LoadNames { get; init; } = [];

    /// <summary>Each node's name as the file has it, without the id that tells namesakes apart.</summary>
    internal IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>Where the distances, the times and the fleet come from, in words.</summary>
    internal IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>What each matrix holds, in words.</summary>
    internal IReadOnlyList<string> Matrices { get; init; } = [];

    /// <summary>Where the loads come from, if it is a table of their own.</summary>
    internal string Loads { get; init; } = "";

    /// <summary>The stops' windows, service times and other rules, in words.</summary>
    internal Func<string> Rules { get; init; } = () => "";

    internal bool HasLoads { get; init; } = true;

    /// <summary>Whether a table was read. The researchers' layouts leave no doubt of how they are understood.</summary>
    internal bool IsOfTables => Columns.Count + Fleet.Count + Matrices.Count > 0;

    internal Func<int, string[]> OthersOf { get; init; } = _ => [];

    /// <summary>The summary: a label and a text for each line.</summary>
    internal IEnumerable<(string Label, string Text)> Lines
    {
        get
        {
            string stops = Invariant($"{Instance.CustomerCount} stop{(Instance.CustomerCount == 1 ? "" : "s")}");
            string depots = Depots.Count == 0 ? "" : $"depot{(Depots.Count == 1 ? "" : "s")} {SafeText.List(Depots)} and ";
            string pickups = Instance.Has(Problem.Features.Pickups) ? $", pickups {Totals(Instance.Pickup)}" : "";
            yield return ("Read",
                $"{depots}{stops}, {(HasLoads ? $"total demand {Totals(Instance.Delivery)}{pickups}" : "no loads")}");
            string others = OtherColumns.Count == 0 ? "" : $"; carried along: {SafeText.List(OtherColumns, 8)}";
            if (Columns.Count > 0)
                yield return ("Columns", Roles(Columns) + others);
            if (Loads.Length > 0)
                yield return ("Loads", Loads);
            if (Rules() is { Length: > 0 } rules)
                yield return ("Stops", rules);
            foreach (string type in Fleet)
                yield return ("Fleet", type);
            if (FleetColumns.Count > 0)
                yield return ("Columns", Roles(FleetColumns));
            foreach (string matrix in Matrices)
                yield return ("Matrix", matrix);
            if (Sources.Count > 0)
                yield return ("Units", string.Join("; ", Sources));
        }
    }

    /// <summary>A node's cells in the <see cref="OtherColumns"/>.</summary>
    /// <param name="node">The node's number in the <see cref="Instance"/>.</param>
    public IReadOnlyList<string> OtherValues(int node)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)node, (uint)Instance.NodeCount, nameof(node));
        return OthersOf(node);
    }

    /// <summary>The summary, with a line for each thing that was read.</summary>
    public override string ToString() =>
        string.Join('\n', Lines.Select(line => SafeText.Terminal($"{line.Label}: {line.Text}")));

    private static string Roles(IReadOnlyDictionary<string, string> columns) =>
        string.Join(", ", columns.Select(column => $"{column.Key}={SafeText.Quote(column.Value)}"));

    private string Totals(Func<int, int, double> amount) =>
        string.Join(" and ", Enumerable.Range(0, Instance.CapacityCount)
        .Select(load => Invariant($"{Total(amount, load)} {DemandUnits.ElementAtOrDefault(load)}").TrimEnd()));

    private double Total(Func<int, int, double> amount, int load) =>
        (double)Enumerable.Range(0, Instance.NodeCount).Sum(node => (decimal)amount(node, load));
}
