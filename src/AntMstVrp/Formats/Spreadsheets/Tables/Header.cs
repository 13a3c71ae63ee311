namespace AntMstVrp.Formats;

/// <summary>The row of a sheet that names its columns.</summary>
/// <param name="Sheet">The sheet.</param>
/// <param name="Row">The row.</param>
/// <param name="Headings">Its cells.</param>
/// <param name="Score">The number of roles that it has columns for.</param>
internal sealed record Header(Sheet Sheet, CsvRow Row, Heading[] Headings, int Score)
{
    private const int MostColumns = 1000;

    /// <summary>
    /// Whether a row below it has a number under a known heading.
    /// The search ends there, so no cell of data can pass for a header.
    /// </summary>
    public bool HasData { get; private init; }

    /// <summary>The header of a CSV, under the separator that explains it best.</summary>
    public static Header? Find(TextFile file, string separators, Role[] roles)
    {
        Header? best = null;
        foreach (char separator in separators)
        {
            if (Find(new Sheet(file, separator), roles) is { } header && (best is null || header.Beats(best)))
                best = header;
        }
        return best;
    }

    /// <summary>
    /// The row near the top that names most roles, and at least two; three if only spaces part them, as in a title.
    /// </summary>
    public static Header? Find(Sheet sheet, Role[] roles)
    {
        Header? best = null;
        int least = sheet.Separator == ' ' ? 3 : 2;
        foreach (CsvRow row in sheet.Top.Where(row => row.Width >= least && row.Width <= MostColumns))
        {
            if (best is not null && best.IsFilledBy(row, roles))
                return best with { HasData = true };
            Heading[] headings = HeadingsOf(row);
            int score = roles.Count(role => Array.Exists(headings, heading => Fits(heading, role, sheet.Options)));
            bool replacesComment = score == best?.Score && best.Row.StartsWithHash && !row.StartsWithHash;
            if (score >= least && (best is null || score > best.Score || replacesComment))
                best = new Header(sheet, row, headings, score);
        }
        return best;
    }

    /// <summary>The likeliest header of a CSV under any separator, whatever its headings.</summary>
    public static Header? Guess(TextFile file) => Guess(Sheet.Separators.Select(separator => new Sheet(file, separator)));

    /// <summary>
    /// The widest row of words that has a row with numbers below it, whatever its headings, so that an
    /// error can list them.
    /// </summary>
    public static Header? Guess(IEnumerable<Sheet> sheets) => sheets
        .SelectMany(sheet => sheet.Top.Zip(sheet.Top.Skip(1), (row, next) => (Sheet: sheet, Row: row, Next: next)))
        .Where(pair => pair.Row.Width is > 1 and <= MostColumns && !pair.Row.Cells.Any(cell => Numeral.IsNumber(cell)))
        .Where(pair => pair.Next.Cells.Length >= pair.Row.Width && pair.Next.Cells.Any(cell => Numeral.IsNumber(cell)))
        .Select(pair => new Header(pair.Sheet, pair.Row, HeadingsOf(pair.Row), 0))
        .MaxBy(header => header.Row.Width);

    private static Heading[] HeadingsOf(CsvRow row) => [.. row.Cells.Select((cell, column) => new Heading(cell, column))];

    public bool Has(Role role) => Array.Exists(Headings, heading => Fits(heading, role, Sheet.Options));

    private bool Beats(Header other) =>
        HasData != other.HasData ? HasData : HasData && Row.Line != other.Row.Line ? Row.Line < other.Row.Line : Score > other.Score;

    // A line of a title block, such as "Week, 12", is too short to count.
    private bool IsFilledBy(CsvRow row, Role[] roles)
    {
        Heading[] known = Array.FindAll(Headings, heading => Array.Exists(roles, role => Fits(heading, role, Sheet.Options)));
        return !row.StartsWithHash && row.Cells.Length > known[^1].Column && row.Width <= Row.Width
            && Array.Exists(known, heading => row[heading.Column].TrimStart('-', '+', '\u2212') is [>= '0' and <= '9', ..]);
    }

    private static bool Fits(Heading heading, Role role, ReadOptions options) =>
        ColumnChoice.Names(ColumnChoice.For(role, options), heading)
        || role switch
        {
            Role.Demand or Role.Pickup or Role.Capacity => LoadHeading.Of(heading)?.Role == role,
            Role.From or Role.To => heading.IsEndOfPair(role),
            _ => heading.Rank(role) is not null,
        };
}
