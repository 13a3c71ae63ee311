using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Finds the stops of an instance that the rows of an earlier plan mean: by id where both have one, or else by name. Stops
/// without names go by position, since their numbers shift when one is deleted, and only failing that by number.
/// </summary>
internal sealed class StopMatcher(Instance instance, IReadOnlyList<string> ids)
{
    /// <summary>Namesakes are told apart by position, demand and number: first by all three, and at last by none.</summary>
    private const int MostMarks = 3;

    private readonly bool hasIds = ids.Any(id => id.Length > 0);
    private readonly bool hasNames = instance.NodeNames.Any(name => name.Length > 0);

    /// <summary>
    /// The same for a label as it is and as it was written, with a guard against formulas, or saved again
    /// by a spreadsheet.
    /// </summary>
    public static string Key(string label) => Spelling.LabelKey(SafeText.Terminal(label).TrimStart('\''));

    public bool IsDepot(VisitRow row)
    {
        if (row.Node is { } node && (node == 0 || node >= instance.DepotCount))
            return node == 0;
        string label = LabelOf(row);
        return Key(row.Name) == "depot" || Enumerable.Range(0, instance.DepotCount).Any(depot => LabelsOf(depot).Contains(label));
    }

    /// <summary>The node of each row; null for a stop that is gone.</summary>
    public int?[] Match(List<VisitRow> rows)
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
                Identity identity = Identify(labels[visit.First()], first.Position, first.Demand, first.Node, marks);
                int? node = Claim(index.GetValueOrDefault(identity), isClaimed);
                foreach (int row in visit)
                    nodes[row] = node;
            }
        }

        // Without numbers, a label that is left over once its stops are all claimed is a second visit.
        ILookup<string, int?> byLabel = all.Where(row => nodes[row] is not null).ToLookup(row => labels[row], row => nodes[row]);
        foreach (int row in all.Where(row => rows[row].Node is null))
            nodes[row] ??= byLabel[labels[row]].FirstOrDefault();
        return nodes;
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

    private static Identity Identify(string label, Point? position, double? demand, int? node, int marks) =>
        new(label, marks >= 1 ? Place(position) : null, marks >= 2 ? demand : null, marks >= 3 ? node : null);

    // Spreadsheets keep 15 digits, and some save fewer.
    private static string? Place(Point? position) => position is { } point ? Invariant($"{point.X:G10} {point.Y:G10}") : null;

    private Dictionary<Identity, Queue<int>> Index(int marks, bool[] isClaimed)
    {
        Dictionary<Identity, Queue<int>> index = [];
        foreach (int stop in Enumerable.Range(instance.DepotCount, instance.CustomerCount).Where(stop => !isClaimed[stop]))
        {
            foreach (string label in LabelsOf(stop))
            {
                Identity identity = Identify(label, PositionOf(stop), instance.Demands[stop], stop, marks);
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
        return hasPlaces ? $"at {Place(row.Position)}" : Invariant($"number {row.Node ?? VisitRow.Whole(row.Label)}");
    }

    /// <summary>Every label that a row could have for this node.</summary>
    private IEnumerable<string> LabelsOf(int node)
    {
        string id = ids.ElementAtOrDefault(node) ?? "";
        string name = instance.NodeNames.ElementAtOrDefault(node) ?? "";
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

    private Point? PositionOf(int node) => instance.Coordinates.IsEmpty ? null : instance.Coordinates[node];

    private readonly record struct Identity(string Label, string? Place, double? Demand, int? Node);
}
