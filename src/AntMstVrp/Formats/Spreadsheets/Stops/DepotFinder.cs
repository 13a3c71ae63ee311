namespace AntMstVrp.Formats;

/// <summary>
/// Decides which rows are depots. The first of these that gives any decides: the user's word; a mark in a column or the
/// name "depot"; a name like "Main Warehouse" on a row with no load; the first row, if it has no load.
/// </summary>
internal sealed class DepotFinder(InputTable table, StopList list, RowKind[] kinds)
{
    private readonly Sheet sheet = table.Sheet;
    private readonly CsvRow[] rows = list.Rows;
    private readonly List<string> warnings = [];

    private IEnumerable<int> Rows => Enumerable.Range(0, rows.Length);

    private int[] Empty => field ??= [.. Rows.Where(list.IsEmpty)];

    /// <summary>
    /// The row of the depot that each row belongs to, where the column of depots names them; else empty.
    /// </summary>
    public int?[] Homes { get; private set; } = [];

    /// <summary>What was assumed.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Whether the table shows a depot by itself.</summary>
    public bool HasOwnDepot =>
        Marked().Length > 0 || (list.HasLoads && (list.IsEmpty(0) || Empty.Any(row => DepotWord(row) is not null)));

    /// <param name="chosen">The rows that the user gave, in one way or another.</param>
    /// <param name="bases">The rows where vehicles start or end.</param>
    public int[] Find(int[] chosen, IEnumerable<int> bases)
    {
        FindHomes();
        int[] used = [.. bases.Concat(Homes.OfType<int>()).Distinct().Where(list.IsEmpty)];
        int[] depots = [.. (chosen.Length > 0 ? chosen : Marked()).Union(used).Order()];
        depots = depots.Length > 0 ? depots : Named() ?? [FirstRow()];
        if (depots.Length == rows.Length)
            throw table.Error("every row is a depot, so there is no stop; name the depot (--depot NAME)");
        if (depots.Length > 1 && chosen.Length == 0 && used.Length == 0)
            warnings.Add($"there are several depots, {List(depots)}, and routes may start from each; for only one, "
                + "name it (--depot NAME)");
        bool areNamed = chosen.Length > list.GivenRows.Length;
        int[] passedOver = areNamed || !list.HasLoads
            ? []
            : [.. Empty.Except(depots).Where(row => DepotWord(row) is not null)];
        if (passedOver.Length > 0)
        {
            warnings.Add($"{List(passedOver)} has no demand and is named like a depot, but is taken as a stop; "
                + "to make it a depot, name each (--depot NAME)");
        }
        foreach (int depot in depots.Where(row => !list.IsEmpty(row)))
            warnings.Add($"{List([depot])} is taken as the depot, and its demand is ignored; if it is a stop, "
                + "name the depot (--depot NAME)");
        return depots;
    }

    private int[] Marked()
    {
        Heading? flag = Homes.Length == 0 ? table[Role.Depot] : null;
        bool IsFlagged(int row) => Vocabulary.Says(Word.Yes, rows[row][flag.Column]) || IsDepot(rows[row][flag.Column]);
        int[] flagged = flag is null ? [] : [.. Rows.Where(IsFlagged)];
        // A 1 beside every stop is the number of their depot, and no mark.
        bool areMarks = flagged.Length < rows.Length && (flagged.Length == 1 || flagged.Any(list.IsEmpty));
        // Beside a real depot, "Warehouse" in the column of types may be a kind of customer.
        int[] ofKind = [.. Rows.Where(row => kinds[row] == RowKind.Depot)];
        IEnumerable<int> typed = ofKind.Where(row => list.IsEmpty(row) || IsDepot(table.Cell(rows[row], Role.Type)));
        int[] marked = [.. typed.Union(areMarks ? flagged : [])];
        if (marked.Length > 0)
            return marked;
        bool IsCalledDepot(int row) => IsDepot(list.Names[row]) || (list.Ids.Length > 0 && IsDepot(list.Ids[row]));
        bool StartsWithDepot(int row) => list.Names[row].StartsWith("depot", StringComparison.OrdinalIgnoreCase);
        if (list.Names.Length > 0 && Rows.Where(IsCalledDepot).ToArray() is [_, ..] called)
            return [.. called.Union(Empty.Where(StartsWithDepot))];
        return ofKind.Length == 1 && Empty.Length == 0 ? ofKind : [];
    }

    private int[]? Named()
    {
        int[] named = [.. Empty.Where(row => DepotWord(row) is not null)];
        if (named.Select(DepotWord).Distinct().Count() > 1)
            throw sheet.Error(rows[named[1]].Line, $"{List(named)} could each be the depot; name it (--depot NAME)");
        if (named.Length > 0 && named[0] != 0 && list.IsEmpty(0))
        {
            warnings.Add($"{List(named)} is taken as the depot for its name, "
                + $"and the first row, {List([0])}, as a stop with no demand (see --depot)");
        }
        if (named.Length > 0)
            return named;
        return Empty.Length == 0 && Rows.Where(row => DepotWord(row) is not null).ToArray() is [int only] ? [only] : null;
    }

    private int FirstRow()
    {
        if (!list.IsEmpty(0))
        {
            string position = Positions.AreOnGlobe(table) ? "LAT,LON" : "X,Y";
            string advice = Empty.Length > 0
                ? $", unlike {List(Empty)}; name the depot (--depot NAME)"
                : $"; add a row for the depot, or give its position (--depot {position}) or its file (--depot FILE)";
            throw sheet.Error(rows[0].Line, $"no row is named depot, and the first has a demand{advice}");
        }
        if (Empty.Length > 1 && (list.Names.Length > 0 || !list.HasLoads))
        {
            string others = list.HasLoads ? $", and not {List(Empty[1..])}, also with no demand" : "";
            warnings.Add($"no row is named depot, so the first, {List([0])}, is taken as the depot{others} (see --depot)");
        }
        return 0;
    }

    // A column called Depot either marks the depot's row or names the depot that serves each stop.
    private void FindHomes()
    {
        if (table[Role.Depot] is not { } column)
            return;
        string[] names = [.. table.Cells(column).Distinct()];
        bool areOfGiven = list.GivenRows.Length > 1
            && names.All(name => list.GivenRows.Contains(list.RowCalled(name) ?? -1));
        if (!areOfGiven && (names.Length <= 1 || names.All(cell => CellText.IsYesOrNo(cell) || IsDepot(cell))))
            return;
        Dictionary<string, int?> homeOf = names.ToDictionary(name => name, list.RowCalled);
        if (Array.Find(names, name => homeOf[name] is not { } home || !list.IsEmpty(home)) is { } unknown)
        {
            throw table.Error($"the column {column.Quoted} names several depots, {SafeText.List(names)}, "
                + $"but {SafeText.Quote(unknown)} has no row without demand; add one for each, "
                + $"give their file (--depot FILE), or plan without it ({table.AdviceToIgnore(column)})");
        }
        Homes = Array.ConvertAll(rows, row => homeOf.GetValueOrDefault(row[column.Column]));
    }

    private static bool IsDepot(string? cell) =>
        cell is ['d' or 'D', ..] and { Length: >= 5 and < 8 } && Spelling.Letters(cell) == "depot";

    private static bool EndsInDepotWord(string word) =>
        word.EndsWith("lager", StringComparison.Ordinal) || word.EndsWith("depot", StringComparison.Ordinal);

    /// <summary>
    /// The word for a depot in a row's name or id. A doubtful one, such as "yard", must be the whole name.
    /// </summary>
    private string? DepotWord(int row)
    {
        foreach (string label in (string[])[list.Names.ElementAtOrDefault(row) ?? "",
            list.Ids.ElementAtOrDefault(row) ?? ""])
        {
            List<string> words = Spelling.Words(label);
            IEnumerable<string> candidates = words.Concat(words.Zip(words.Skip(1), string.Concat));
            if (candidates.FirstOrDefault(word => Vocabulary.Knows(Word.Depot, word)) is { } found)
                return found;
            if (words.Find(EndsInDepotWord) is { } compound)
                return compound[^5..];
            if (words is [string whole] && Vocabulary.Says(Word.Depot, whole))
                return whole;
        }
        return null;
    }

    private string List(IEnumerable<int> some) => SafeText.List(some.Select(list.NameOf));
}
