namespace AntMstVrp.Formats;

/// <summary>The row of a sheet that names its columns, with any row of groups above it and of units below it.</summary>
internal sealed class Header
{
    public const int MostColumns = 1000;

    private readonly Role?[] roles;

    public Header(Sheet sheet, CsvRow row, TableKind kind)
    {
        (Sheet, Row, Kind, LastLine) = (sheet, row, kind, row.Line);
        Headings = [.. row.Cells.Select((cell, column) => new Heading(cell, column))];
        roles = Array.ConvertAll(Headings, RoleOf);
        Score = roles.OfType<Role>().Distinct().Count();
    }

    public Sheet Sheet { get; }

    public CsvRow Row { get; }

    public TableKind Kind { get; }

    public Heading[] Headings { get; }

    /// <summary>The line after which the data starts.</summary>
    public int LastLine { get; private init; }

    /// <summary>The number of roles that it has columns for.</summary>
    public int Score { get; }

    /// <summary>
    /// Whether a row below it has a number under a known heading.
    /// The search ends there, so no cell of data can pass for a header.
    /// </summary>
    public bool HasData { get; private set; }

    public bool HasPlaces => Has(Role.Lat) || Has(Role.X) || Has(Role.Position);

    /// <summary>The header of a CSV, under the separator that explains it best.</summary>
    public static Header? Find(TextFile file, string separators, TableKind kind)
    {
        Header? best = null;
        foreach (char separator in separators)
        {
            if (Find(new Sheet(file, separator), kind) is { } header && (best is null || header.Beats(best)))
                best = header;
        }
        return best;
    }

    /// <summary>
    /// The row near the top that names most roles, and at least two; three if only spaces part them, as in a title.
    /// </summary>
    public static Header? Find(Sheet sheet, TableKind kind)
    {
        Header? best = null;
        CsvRow? above = null;
        int least = sheet.Separator == ' ' ? 3 : 2;
        foreach (CsvRow row in sheet.Top.Where(row => row.Width <= MostColumns))
        {
            if (best is not null && row.Width >= least && best.IsFilledBy(row))
            {
                best.HasData = true;
                return best;
            }
            if (best is not null && best.LastLine == above?.Line && HoldsUnits(row))
                best = best.WithUnits(row);
            else if (row.Width >= least && Best(sheet, above, row, kind) is var header && header.Score >= least
                && header.Replaces(best))
                best = header;
            above = row;
        }
        return best;
    }

    /// <summary>The header of a file or a sheet that is known to hold such a table; failing that, a guess.</summary>
    public static Header? Expect(Source source, TableKind kind) => source is TextFile file
        ? Find(file, Sheet.Separators + " ", kind) ?? Guess(file, kind)
        : Find((Sheet)source, kind) ?? Guess([(Sheet)source], kind);

    /// <summary>The likeliest header of a CSV under any separator, whatever its headings.</summary>
    public static Header? Guess(TextFile file, TableKind kind = TableKind.Stops) =>
        Guess(Sheet.Separators.Select(separator => new Sheet(file, separator)), kind);

    /// <summary>
    /// The widest row of words that has a row with numbers below it, whatever its headings, so that an
    /// error can list them.
    /// </summary>
    public static Header? Guess(IEnumerable<Sheet> sheets, TableKind kind = TableKind.Stops) => sheets
        .SelectMany(sheet => sheet.Top.Zip(sheet.Top.Skip(1), (row, next) => (Sheet: sheet, Row: row, Next: next)))
        .Where(pair => pair.Row.Width is > 1 and <= MostColumns && IsText(pair.Row))
        .Where(pair => pair.Next.Cells.Length >= pair.Row.Width && !IsText(pair.Next))
        .Select(pair => new Header(pair.Sheet, pair.Row, kind))
        .MaxBy(header => header.Row.Width);

    public bool Has(Role role) => roles.Contains(role);

    /// <summary>
    /// What the user chose a column for, or else what its heading says best, whatever its cells hold.
    /// </summary>
    private Role? RoleOf(Heading heading)
    {
        foreach (ColumnKind column in Sheet.Options.Columns is null ? [] : Columns.Of(Kind))
        {
            if (ColumnChoice.Names(ColumnChoice.For(column.Role, Sheet.Options), heading))
                return column.Role;
        }
        return Columns.Fits(heading, Kind).FirstOrDefault() is { Column.Refusal: null } fit ? fit.Role : null;
    }

    private static bool IsText(CsvRow row) => !Array.Exists(row.Cells, cell => Numeral.IsNumber(cell));

    /// <summary>A row as a header, under the groups of the row above it if they add to its meaning.</summary>
    private static Header Best(Sheet sheet, CsvRow? above, CsvRow row, TableKind kind)
    {
        var alone = new Header(sheet, row, kind);
        bool mayBeGroups = above is { Width: > 1, StartsWithHash: false } top && top.Line == row.Line - 1
            && sheet.Separator != ' ' && IsText(top) && IsText(row);
        if (!mayBeGroups)
            return alone;
        var stacked = new Header(sheet, new CsvRow(row.Line, Stacked(above!.Value, row, kind)), kind);
        // A row of data is told from the lower half of a header by its having no known heading.
        bool isLowerHalf = alone.Score > 0 && !stacked.roles.SequenceEqual(alone.roles);
        return isLowerHalf && stacked.Score >= alone.Score - 2 ? stacked : alone;
    }

    /// <summary>
    /// Puts "Time window" over From and To together as two headings. A group reaches right until the next one,
    /// and is left out where it adds nothing that is understood.
    /// </summary>
    private static string[] Stacked(CsvRow top, CsvRow bottom, TableKind kind)
    {
        bool IsUnderstood(string text) => Columns.Fits(new Heading(text, 0), kind).Any();
        string[] cells = new string[Math.Max(top.Width, bottom.Cells.Length)];
        string group = "";
        for (int column = 0; column < cells.Length; column++)
        {
            string own = bottom[column];
            group = top[column].Length > 0 || own.Length == 0 ? top[column] : group;
            string both = $"{group} {own}";
            bool hasRule = top[column].Length > 0
                && new Heading(group, 0).Mentions(Sense.Max, Sense.Min, Sense.Cost, Sense.Break);
            cells[column] = own.Length == 0 || own == group ? group
                : group.Length > 0 && (hasRule || IsUnderstood(both) || !IsUnderstood(own)) ? both
                : own;
        }
        return cells;
    }

    private static bool HoldsUnits(CsvRow row)
    {
        static bool IsUnit(Term term) => term.Unit is not null;
        Term[][] cells =
            [.. row.Cells.Where(cell => !CellText.IsBlank(cell)).Select(cell => Terms.Of($"x ({cell})")[1..])];
        bool IsOnlyUnit(Term[] terms) =>
            Array.TrueForAll(terms, term => IsUnit(term) || term.IsAny([Sense.Filler, Sense.Per]));
        // Other words may tell the form of a column, as "text" does, but a known one makes it a row of headings.
        bool IsUnknown(Term[] terms) => Array.TrueForAll(terms, term => term.Is(Sense.Unknown));
        return cells.Any(terms => terms.Any(IsUnit)) && cells.All(terms => IsOnlyUnit(terms) || IsUnknown(terms))
            && 2 * cells.Count(IsOnlyUnit) >= cells.Length
            && !Array.Exists(row.Cells, cell => cell is [>= '0' and <= '9', ..]);
    }

    private Header WithUnits(CsvRow units)
    {
        string WithUnit(int column) =>
            new Heading($"x ({units[column]})", 0).Terms.Any(term => term.Unit is not null)
                ? $"{GroupOf(column)} ({units[column].Trim('(', ')', '[', ']')})"
                : Row[column];
        string GroupOf(int column) => Row.Cells.Take(column + 1).LastOrDefault(cell => cell.Length > 0) ?? "";
        string[] cells = [.. Enumerable.Range(0, Math.Max(Row.Cells.Length, units.Width)).Select(WithUnit)];
        return new Header(Sheet, new CsvRow(Row.Line, cells), Kind) { LastLine = units.Line };
    }

    private bool Replaces(Header? other) => other is null || Score > other.Score
        || (Score == other.Score && other.Row.StartsWithHash && !Row.StartsWithHash)
        || (Score == other.Score && Row.Line == other.Row.Line + 1
            && Row.Cells.Intersect(other.Row.Cells).Any(cell => cell.Length > 0));

    private bool Beats(Header other) =>
        HasData != other.HasData
            ? HasData
            : HasData && Row.Line != other.Row.Line ? Row.Line < other.Row.Line : Score > other.Score;

    // A line of a title block, such as "Week, 12", is too short to count.
    private bool IsFilledBy(CsvRow row)
    {
        Heading[] known = Array.FindAll(Headings, heading => roles[heading.Column] is not null);
        return known.Length > 0 && !row.StartsWithHash && row.Cells.Length > known[^1].Column && row.Width <= Row.Width
            && Array.Exists(known, heading =>
                row[heading.Column].TrimStart('-', '+', '\u2212') is [>= '0' and <= '9', ..]);
    }
}
