namespace AntMstVrp.Formats;

/// <summary>
/// Decides which rows are depots. The first of these that gives any decides: the user's word; a mark in a column or the
/// name "depot"; a name like "Main Warehouse" on a row with no load; the first row, if it has no load.
/// </summary>
/// <param name="table">The stops' table.</param>
/// <param name="rows">Its rows.</param>
/// <param name="draft">Their labels.</param>
/// <param name="isEmpty">Whether a row has nothing to deliver or pick up.</param>
internal sealed class DepotFinder(InputTable table, CsvRow[] rows, InstanceDraft draft, Func<int, bool> isEmpty)
{
    private readonly Sheet sheet = table.Sheet;

    private NodeLabels Labels => field ??= new NodeLabels(draft, sheet);

    private IEnumerable<int> Rows => Enumerable.Range(0, rows.Length);

    /// <summary>The row of the depot that each row belongs to, where the column of depots names them; else empty.</summary>
    public int?[] Homes { get; private set; } = [];

    public string NameOf(int row) => draft.NodeNames.ElementAtOrDefault(row) is { Length: > 0 } name ? name : sheet.Place(rows[row].Line);

    /// <param name="kinds">What the column of types says of each row.</param>
    /// <param name="fleetPlaces">The labels of the places where vehicles start or end.</param>
    public int[] Find(RowKind[] kinds, IEnumerable<string> fleetPlaces)
    {
        FindHomes();
        int[] marked = sheet.Options.Depots is { Count: > 0 } chosen ? [.. chosen.Select(Chosen)] : Marked(kinds);
        int[] bases = [.. fleetPlaces.Select(label => Labels.Find(label)).Concat(Homes).OfType<int>().Where(isEmpty).Distinct()];
        int[] depots = [.. marked.Union(bases).Order()];
        depots = depots.Length > 0 ? depots : Named() ?? [FirstRow()];
        if (depots.Length == rows.Length)
            throw table.Error("every row is a depot, so there is no stop; name the depot (--depot NAME)");
        if (depots.Length > 1 && sheet.Options.Depots is null && bases.Length == 0)
            sheet.Warn($"there are several depots, {List(depots)}, and routes may start from each; for only one, name it (--depot NAME)");
        bool LooksLikeDepot(int row) => isEmpty(row) && DepotWord(row) is not null;
        int[] passedOver = sheet.Options.Depots is null ? [.. Rows.Where(LooksLikeDepot).Except(depots)] : [];
        if (passedOver.Length > 0)
        {
            sheet.Warn($"{List(passedOver)} has no demand and is named like a depot, but is taken as a stop; "
                + "to make it a depot, name each (--depot NAME)");
        }
        foreach (int depot in depots.Where(row => !isEmpty(row)))
            sheet.Warn($"{List([depot])} is taken as the depot, and its demand is ignored; if it is a stop, name the depot (--depot NAME)");
        return depots;
    }

    private int Chosen(string label) => Labels.Find(label)
        ?? throw sheet.Error(null, $"no row has the name or id {SafeText.Quote(label)} (--depot); the rows are {List(Rows)}");

    private int[] Marked(RowKind[] kinds)
    {
        Heading? flag = Homes.Length == 0 ? table[Role.Depot] : null;
        bool IsFlagged(int row) =>
            flag is not null && (Vocabulary.Says(Role.Yes, rows[row][flag.Column]) || IsDepot(rows[row][flag.Column]));
        int[] flagged = [.. Rows.Where(IsFlagged)];
        // Beside a real depot, "Warehouse" in the column of types may be a kind of customer.
        int[] typed = [.. Rows.Where(row => kinds[row] == RowKind.Depot && (isEmpty(row) || IsDepot(rows[row][table[Role.Type]!.Column])))];
        bool IsCalledDepot(int row) =>
            IsDepot(draft.NodeNames.ElementAtOrDefault(row)) || IsDepot(draft.NodeIds.ElementAtOrDefault(row));
        bool StartsWithDepot(int row) => draft.NodeNames[row].StartsWith("depot", StringComparison.OrdinalIgnoreCase);
        int[] called = [.. Rows.Where(IsCalledDepot)];
        int[] marked = [.. (flagged.Length < rows.Length ? flagged : []).Union(typed)];
        if (marked.Length > 0)
            return marked;
        if (called.Length > 0)
            return [.. called.Union(Rows.Where(isEmpty).Where(StartsWithDepot))];
        return Rows.Where(row => kinds[row] == RowKind.Depot).ToArray() is [int only] && !Rows.Any(isEmpty) ? [only] : [];
    }

    private int[]? Named()
    {
        int[] named = [.. Rows.Where(row => isEmpty(row) && DepotWord(row) is not null)];
        if (named.Select(DepotWord).Distinct().Count() > 1)
            throw Doubt(named[1], $"{List(named)} could each be the depot");
        if (named.Length > 0 && named[0] != 0 && isEmpty(0))
        {
            sheet.Warn($"{List(named)} is taken as the depot for its name, "
                + $"and the first row, {List([0])}, as a stop with no demand (see --depot)");
        }
        if (named.Length > 0)
            return named;
        return !Rows.Any(isEmpty) && Rows.Where(row => DepotWord(row) is not null).ToArray() is [int only] ? [only] : null;
    }

    private int FirstRow()
    {
        int[] empty = [.. Rows.Where(isEmpty)];
        if (!isEmpty(0))
            throw Doubt(0, $"no row is named depot, and the first has a demand{(empty.Length > 0 ? $", unlike {List(empty)}" : "")}");
        if (empty.Length > 1 && draft.NodeNames.Length > 0)
        {
            sheet.Warn($"no row is named depot, so the first, {List([0])}, is taken as the depot, "
                + $"and not {List(empty[1..])}, also with no demand (see --depot)");
        }
        return 0;
    }

    // A column called Depot either marks the depot's row or names the depot that serves each stop.
    private void FindHomes()
    {
        if (table[Role.Depot] is not { } column)
            return;
        string[] names = [.. rows.Select(row => row[column.Column]).Distinct().Where(cell => cell is not ("" or "-"))];
        if (names.Length <= 1 || (names.All(cell => StopColumns.IsYesOrNo(cell) || IsDepot(cell))))
            return;
        if (Array.Find(names, name => Labels.Find(name) is not { } home || !isEmpty(home)) is { } unknown)
        {
            throw table.Error($"the column {column.Quoted} names several depots, {SafeText.List(names)}, "
                + $"but {SafeText.Quote(unknown)} has no row without demand; "
                + $"add one for each, or plan without it (--columns ignore={column.Quoted})");
        }
        Homes = Array.ConvertAll(rows, row => Labels.Find(row[column.Column]));
    }

    private static bool IsDepot(string? cell) =>
        cell is ['d' or 'D', ..] and { Length: >= 5 and < 8 } && Spelling.Letters(cell) == "depot";

    private static bool EndsInDepotWord(string word) =>
        word.EndsWith("lager", StringComparison.Ordinal) || word.EndsWith("depot", StringComparison.Ordinal);

    /// <summary>The word for a depot in a row's name or id. A doubtful one, such as "yard", must be the whole name.</summary>
    private string? DepotWord(int row)
    {
        foreach (string label in (string[])[draft.NodeNames.ElementAtOrDefault(row) ?? "", draft.NodeIds.ElementAtOrDefault(row) ?? ""])
        {
            List<string> words = Spelling.Words(label);
            IEnumerable<string> candidates = words.Concat(words.Zip(words.Skip(1), string.Concat));
            if (candidates.FirstOrDefault(word => Vocabulary.Rank(Role.DepotWord, word) < Vocabulary.Doubtful) is { } found)
                return found;
            if (words.Find(EndsInDepotWord) is { } compound)
                return compound[^5..];
            if (words is [string whole] && Vocabulary.Knows(Role.DepotWord, whole))
                return whole;
        }
        return null;
    }

    private string List(IEnumerable<int> some) => SafeText.List(some.Select(NameOf));

    private VrpFormatException Doubt(int row, string doubt) => sheet.Error(rows[row].Line, $"{doubt}; name the depot (--depot NAME)");
}
