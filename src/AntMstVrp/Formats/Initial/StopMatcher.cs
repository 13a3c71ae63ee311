using System.Text.RegularExpressions;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Finds the stops of an instance that the rows of an earlier plan mean: by id where both have one, or else by name.
/// Stops without names go by position, since their numbers shift when one is deleted, and only failing that by number.
/// </summary>
internal sealed partial class StopMatcher(Instance instance, IReadOnlyList<string> ids, Sheet sheet)
{
    /// <summary>
    /// Namesakes are told apart by position, demand, and number or else window; at last by nothing.
    /// </summary>
    private const int MostMarks = 4;
    private const int MostDecimals = 16;
    private const string Month = "(Jan|Feb|Mar|Mrz|Apr|Ma[iy]|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz])";

    private readonly bool hasIds = ids.Any(id => id.Length > 0);
    private readonly bool hasNames = instance.NodeNames.Any(name => name.Length > 0);

    /// <summary>The first stop that has each label.</summary>
    private Dictionary<string, int> StopLabels => field ??= Stops
        .SelectMany(LabelsOf, (stop, label) => KeyValuePair.Create(label, stop))
        .DistinctBy(pair => pair.Key)
        .ToDictionary();

    private HashSet<string> DepotLabels => field ??= [.. Enumerable.Range(0, instance.DepotCount).SelectMany(LabelsOf)];

    private IEnumerable<int> Stops => Enumerable.Range(instance.DepotCount, instance.CustomerCount);

    /// <summary>
    /// The same for a label as it is and as it was written, with a guard against formulas, or saved again by a
    /// spreadsheet. Earlier releases wrote a replacement character for each direction mark.
    /// </summary>
    public static string Key(string label) =>
        Spelling.LabelKey(SafeText.Terminal(label).Replace("\uFFFD", "", StringComparison.Ordinal).TrimStart('\''));

    /// <summary>
    /// Undoes what a spreadsheet does to labels and positions, where the rest of the row shows the stop.
    /// </summary>
    public VisitRow Restore(VisitRow row)
    {
        if (!hasNames)
            row = WithOneNumber(row);
        if (StopLabels.ContainsKey(LabelOf(row)))
            return row;
        if (Garbled().IsMatch(row.Id) && StopLabels.ContainsKey(LabelOf(row with { Id = "" })))
            return row with { Id = "" };
        bool isSpoilt = !hasNames || Garbled().IsMatch(hasIds && row.Id.Length > 0 ? row.Id : row.Label);
        if (!isSpoilt || row.Node is not { } node || !IsAt(row, node))
            return row;
        return row with { Id = IdOf(node), Name = NameOf(node), Position = PositionOf(node) };
    }

    public bool IsDepot(VisitRow row)
    {
        string label = LabelOf(row);
        bool isCalledDepot = DepotLabels.Contains(label) || Nameless().IsMatch(row.Name);
        if (!StopLabels.ContainsKey(label))
            return isCalledDepot || row.Node == 0 || row is { Order: 0, Distance: 0 };
        // A stop may have a depot's name or position. In a workbook, only a depot's row has no demand.
        return isCalledDepot && (row.Node is { } node ? node < instance.DepotCount : row.Demand is null);
    }

    /// <summary>The node of each row, a depot's too; null for a stop that is gone.</summary>
    public int?[] MatchWithDepots(List<VisitRow> rows)
    {
        var stops = new Queue<int?>(Match(rows.FindAll(row => !IsDepot(row))));
        int DepotOf(VisitRow row) => Enumerable.Range(0, instance.DepotCount)
            .FirstOrDefault(
                depot => LabelsOf(depot).Contains(LabelOf(row)), row.Node < instance.DepotCount ? row.Node.Value : 0);
        return [.. rows.Select(row => IsDepot(row) ? DepotOf(row) : stops.Dequeue())];
    }

    private int?[] Match(List<VisitRow> rows)
    {
        int?[] nodes = new int?[rows.Count];
        string[] labels = [.. rows.Select(LabelOf)];
        bool[] isClaimed = new bool[instance.NodeCount];

        // Rows that were one stop when the plan was written are one stop still.
        int[] all = [.. Enumerable.Range(0, rows.Count)];
        IGrouping<(string, int), int>[] visits = [.. all.GroupBy(row => (labels[row], rows[row].Node ?? ~row))];
        for (int marks = MostMarks; marks >= 0; marks--)
        {
            IGrouping<(string, int), int>[] open = Array.FindAll(visits, visit => nodes[visit.First()] is null);
            Dictionary<Identity, Queue<int>> index = open.Length == 0 ? [] : Index(marks, isClaimed);
            foreach (IGrouping<(string, int), int> visit in open)
            {
                VisitRow first = rows[visit.First()];
                Identity identity =
                    new Identity(labels[visit.First()], Place(first.Position), first.Demand, first.Close, first.Node).With(marks);
                int? node = Claim(index.GetValueOrDefault(identity), isClaimed);
                foreach (int row in visit)
                    nodes[row] = node;
            }
        }

        // A label that is left over once its stops are all claimed may be a second visit.
        foreach (int row in all.Where(row => nodes[row] is null))
        {
            if (StopLabels.TryGetValue(labels[row], out int stop) && IsSecondVisit(rows[row], stop))
                nodes[row] = stop;
        }
        WarnOfOtherNames(rows, nodes);
        return nodes;
    }

    /// <summary>
    /// Tells a second visit from a namesake that is gone. Its row has no number, or is a copy of the stop's row, or is
    /// another stop's row with this name typed over it.
    /// </summary>
    private bool IsSecondVisit(VisitRow row, int stop) => row.Node is not { } number
        || (IsAt(row, number) && row.Demand == instance.Demands[number]
            && (number == stop || !LabelsOf(number).Contains(LabelOf(row))));

    private void WarnOfOtherNames(List<VisitRow> rows, int?[] nodes)
    {
        foreach ((VisitRow row, int? node) in rows.Zip(nodes).Where(pair => hasIds && pair.First.Id.Length > 0))
        {
            string name = $"name {Key(row.Name)}";
            if (node is { } stop && StopLabels.ContainsKey(name) && !LabelsOf(stop).Contains(name))
            {
                sheet.Warn($"{sheet.Place(row.Line)} has the name {SafeText.Quote(row.Name)}, "
                    + $"but the id of {SafeText.Quote(NameOf(stop))}, which decides");
            }
        }
    }

    /// <summary>
    /// A stop without a name has its number twice. Where the two differ, the one that was typed wins.
    /// </summary>
    private VisitRow WithOneNumber(VisitRow row)
    {
        if (RoutesTable.Whole(row.Name) is not { } typed || typed == row.Node)
            return row;
        if (row.Node is not { } number)
            return row with { Node = typed };
        return row with { Node = row.Position is not null && IsAt(row, typed) ? number : typed, Position = null };
    }

    /// <summary>Whether the row's position is the node's, to as many decimals as the row has kept.</summary>
    private bool IsAt(VisitRow row, int node)
    {
        if (node >= instance.NodeCount)
            return false;
        if (row.Position is not { } given || PositionOf(node) is not { } actual)
            return true;
        bool Rounds(double exact, double shown) =>
            Enumerable.Range(0, MostDecimals)
                .Any(decimals => Math.Round(exact, decimals, MidpointRounding.AwayFromZero) == shown);
        // A workbook has plain degrees where TSPLIB has degrees and minutes.
        bool Fits(double exact, double shown) => exact == shown || Rounds(exact, shown)
            || (instance.Metric == Metric.Geo && Rounds(Geometry.GeoDegrees(exact), shown));
        return Fits(actual.X, given.X) && Fits(actual.Y, given.Y);
    }

    private static int? Claim(Queue<int>? stops, bool[] isClaimed)
    {
        while (stops is not null && stops.TryDequeue(out int stop))
        {
            if (isClaimed[stop])
                continue;
            isClaimed[stop] = true;
            return stop;
        }

        return null;
    }

    // Spreadsheets keep 15 digits, and some save fewer.
    private static string? Place(Point? position) =>
        position is { } point ? Invariant($"{point.X:G10} {point.Y:G10}") : null;

    private Dictionary<Identity, Queue<int>> Index(int marks, bool[] isClaimed)
    {
        Dictionary<Identity, Queue<int>> index = [];
        foreach (int stop in Stops.Where(stop => !isClaimed[stop]))
        {
            foreach (string label in LabelsOf(stop))
            {
                double? close = double.IsFinite(instance.Close(stop)) ? instance.Close(stop) : null;
                Identity identity = new Identity(label, Place(PositionOf(stop)), instance.Demands[stop], close, stop).With(marks);
                if (!index.TryGetValue(identity, out Queue<int>? stops))
                    index[identity] = stops = new Queue<int>(1);
                stops.Enqueue(stop);
            }
        }

        return index;
    }

    private string LabelOf(VisitRow row)
    {
        if (hasIds && row.Id.Length > 0)
            return $"id {Key(row.Id)}";
        if (hasNames && (row.Name.Length > 0 || row.Id.Length > 0))
            return $"name {Key(row.Label)}";
        bool hasPlaces = row.Position is not null && !instance.Coordinates.IsEmpty;
        return hasPlaces ? $"at {Place(row.Position)}" : Invariant($"number {row.Node ?? RoutesTable.Whole(row.Label)}");
    }

    /// <summary>Every label that a row could have for this node.</summary>
    private IEnumerable<string> LabelsOf(int node)
    {
        (string id, string name) = (IdOf(node), NameOf(node));
        yield return $"name {Key(name.Length > 0 ? name : Invariant($"{node}"))}";
        if (id.Length > 0)
        {
            // Namesakes have their ids added to their names, and a stop may have gained or lost a namesake.
            string suffix = $" ({id})";
            yield return $"name {Key(name.EndsWith(suffix, StringComparison.Ordinal) ? name[..^suffix.Length] : name + suffix)}";
            yield return $"name {Key(id)}";
            yield return $"id {Key(id)}";
        }

        yield return $"at {Place(PositionOf(node))}";
        yield return Invariant($"number {node}");
    }

    private string IdOf(int node) => ids.ElementAtOrDefault(node) ?? "";

    private string NameOf(int node) => instance.NodeNames.ElementAtOrDefault(node) ?? "";

    private Point? PositionOf(int node) => instance.Coordinates.IsEmpty ? null : instance.Coordinates[node];

    /// <summary>
    /// Letters lost to a code page, a long number in scientific form, or a code that was taken for a date.
    /// </summary>
    [GeneratedRegex(
        @"[?\uFFFD]|^\d([.,]\d+)?E\+\d+$|^\d{1,4}[-./]\d\d?[-./]\d{1,4}$|^\d\d?[-.] ?" + Month + "$|^" + Month + @"[- ]\d\d$")]
    private static partial Regex Garbled();

    /// <summary>What a plan calls a depot that has no name.</summary>
    [GeneratedRegex(@"^depot( \d+)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Nameless();

    private readonly record struct Identity(string Label, string? Place, double? Demand, double? Close, int? Node)
    {
        /// <summary>The same with only so many marks. A workbook of release 1.1 has windows, but no numbers.</summary>
        public Identity With(int marks) => new(
            Label,
            marks >= 1 ? Place : null,
            marks >= 2 ? Demand : null,
            marks == 3 && Close is { } close ? Math.Round(close, MidpointRounding.AwayFromZero) : null,
            marks >= 4 ? Node : null);
    }
}
