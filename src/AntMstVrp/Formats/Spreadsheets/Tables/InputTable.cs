using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>A header with its rows, and the role that each column has been taken for.</summary>
internal sealed class InputTable
{
    private readonly Header header;
    private readonly List<(Role Role, Heading Heading)> taken = [];
    private readonly HashSet<Heading> ignored = [];
    private readonly HashSet<Role> chosen = [];

    /// <summary>Takes the columns that the user has chosen for any of <paramref name="roles"/>.</summary>
    public InputTable(Header header, Role[] roles)
    {
        this.header = header;
        Rows = header.Sheet.Rows(header.Row.Line).Skip(1);
        string? toIgnore = Sheet.Options.Columns?.GetValueOrDefault(ColumnChoice.Ignore);
        ignored.UnionWith(Headings.Where(heading => ColumnChoice.Names(toIgnore, heading)));
        foreach (Role role in roles)
        {
            if (ColumnChoice.For(role, Sheet.Options) is not { } choice)
                continue;
            Heading[] found = ColumnChoice.Find(choice, Headings)
                ?? throw Error($"there is no column {SafeText.Quote(choice)} (--columns); the headings are {Heading.List(Headings)}");
            if (found.Length > 1 && role is not (Role.Demand or Role.Pickup or Role.Capacity))
                throw Error($"only one column can be the {ColumnChoice.NameOf(role)} (--columns)");
            chosen.Add(role);
            taken.AddRange(found.Select(heading => (role, heading)));
            ignored.UnionWith(Headings.Where(heading => found.Length == 0 && heading.Rank(role) is not null));
        }
    }

    public Sheet Sheet => header.Sheet;

    public Heading[] Headings => header.Headings;

    /// <summary>The rows below the header.</summary>
    public IEnumerable<CsvRow> Rows { get; private set; }

    public IReadOnlyList<(Role Role, Heading Heading)> Taken => taken;

    /// <summary>The columns with a heading and no role.</summary>
    public IEnumerable<Heading> Others =>
        Headings.Where(heading => heading.Text.Length > 0 && !taken.Exists(use => use.Heading == heading));

    /// <summary>The columns that may still be given a role.</summary>
    public IEnumerable<Heading> Free => Others.Where(heading => !ignored.Contains(heading));

    public Heading? this[Role role] => taken.Find(use => use.Role == role).Heading;

    public Heading[] All(Role role) => [.. taken.Where(use => use.Role == role).Select(use => use.Heading)];

    public bool IsChosen(Role role) => chosen.Contains(role);

    public void Take(Role role, Heading heading) => taken.Add((role, heading));

    public void Release(Heading heading) => taken.RemoveAll(use => use.Heading == heading);

    /// <summary>
    /// Gives a role to the free column that fits it best, unless the user has chosen.
    /// Any label will do, but not any number.
    /// </summary>
    public Heading? Find(Role role, Func<Heading, bool>? isFit = null)
    {
        if (IsChosen(role) || this[role] is not null)
            return this[role];
        bool Fits(Heading heading) => heading.Rank(role) is not null && isFit?.Invoke(heading) != false;
        Heading[] fits = [.. Free.Where(Fits).OrderBy(heading => heading.Rank(role))];
        bool isLabel = role is Role.Name or Role.Id or Role.Type or Role.VehicleName;
        if (fits is [Heading first, Heading second, ..] && !isLabel && !IsClearlyBetter(first, second, role))
            throw Ambiguity(role, first, second);
        if (fits.Length > 0)
            Take(role, fits[0]);
        return this[role];
    }

    public bool IsFilled(Heading heading) => Rows.Any(row => row[heading.Column] is not ("" or "0" or "-"));

    /// <summary>The first few cells of a column that are not empty, for telling what it holds.</summary>
    public IEnumerable<string> Sample(Heading heading) =>
        Rows.Select(row => row[heading.Column]).Where(cell => cell is not ("" or "-")).Take(20);

    /// <summary>Reads the rows once and for all, leaving out comments.</summary>
    public CsvRow[] Load() => Keep([.. Rows.Where(row => !IsComment(row))]);

    public CsvRow[] Keep(CsvRow[] rows)
    {
        Rows = rows;
        return rows;
    }

    // A stray separator shifts the cells after it, and what lands in a column of numbers may still be a number.
    // Empty cells at the end prove nothing wrong only when the last column is one that must be filled.
    public void CheckWidths(params Role[] alwaysFilled)
    {
        if (Sheet.Separator is not { } separator)
            return;
        int named = header.Row.Width, usual = Math.Max(Headings.Length, Rows.Min(row => row.Cells.Length));
        bool endsFilled = taken.Exists(use => use.Heading.Column == named - 1 && alwaysFilled.Contains(use.Role));
        foreach (CsvRow row in Rows)
        {
            if (row.Width > named || (row.Cells.Length > usual && !endsFilled))
            {
                string fault = Invariant($"the row has {row.Cells.Length} cells, but the header has {named}");
                throw Sheet.Error(row.Line, $"{fault}; put quotes around a name or number that holds '{separator}'");
            }
        }
    }

    public VrpFormatException Error(string reason) => Sheet.Error(header.Row.Line, reason);

    public VrpFormatException Missing(string what, string example) =>
        Error($"the header {what}; it has {Heading.List(Headings)}. Rename, or say which is meant (--columns {example})");

    public VrpFormatException Ambiguity(Role role, Heading first, Heading second, string more = "") => Error(
        $"both {first.Quoted} and {second.Quoted} could be the {ColumnChoice.NameOf(role)}; "
        + $"choose one (--columns {ColumnChoice.NameOf(role)}={SafeText.Quote(first.Text)}){more}");

    private static bool IsClearlyBetter(Heading first, Heading second, Role role) =>
        (first.Rank(role) == 0 && second.Rank(role) != 0)
        || (first.IsPlainly(role) && !second.IsPlainly(role))
        || (first.Rank(role) < Vocabulary.Doubtful && second.Rank(role) >= Vocabulary.Doubtful);

    // "#3" is a name, "# Farm,48.4,11.9,2" a row that was commented out, and "#Farm,48.4,11.9,2" could be either.
    private bool IsComment(CsvRow row)
    {
        if (!row.StartsWithHash || (row[0] is ['#', >= '0' and <= '9', ..] && row.Cells.Length >= header.Row.Width))
            return false;
        bool looksLikeRow = row.Cells.Length >= header.Row.Width && row.Cells.Skip(1).Any(cell => Numeral.IsNumber(cell));
        bool isComment = !looksLikeRow || row[0] is ['#'] or ['#', ' ' or '#', ..];
        if (looksLikeRow)
        {
            string outcome = isComment
                ? "is a comment and is left out; put the name in quotes to keep it"
                : "is taken as a row; put a space after the # to leave it out";
            Sheet.Warn($"{Sheet.Place(row.Line)}, {SafeText.Quote(row[0])}, {outcome}");
        }
        return isComment;
    }
}
