using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>A header with its rows, and the role that each column has been taken for.</summary>
internal sealed class InputTable
{
    // The cells of a long and wide table would take more memory than the search.
    private const int MostRowsUnpacked = 5000, MostCellsUnpacked = 7;

    private readonly Header header;
    private readonly List<(Role Role, Heading Heading)> taken = [];
    private readonly Heading?[] firstOf = new Heading?[Enum.GetValues<Role>().Length];
    private readonly HashSet<Heading> ignored;
    private readonly HashSet<Role> chosen = [];
    private readonly Dictionary<Heading, Fit?> meanings = [];

    /// <summary>Takes the columns that the user has chosen.</summary>
    /// <param name="header">The header.</param>
    /// <param name="mayLack">
    /// Whether a role's chosen column may be missing here, since another table may have it.
    /// </param>
    public InputTable(Header header, Func<Role, bool>? mayLack = null)
    {
        this.header = header;
        Rows = Sheet.Rows(header.LastLine).Skip(1);
        ignored = [.. ColumnChoice.Ignored(Headings, Kind, Sheet.Options)];
        foreach (Role role in Sheet.Options.Columns is null
            ? []
            : Columns.Of(Kind).Select(column => column.Role).Distinct())
        {
            if (ColumnChoice.For(role, Sheet.Options) is not { } choice)
                continue;
            if ((ColumnChoice.Find(choice, Headings) ?? Axis(choice)) is { } found)
                TakeChosen(role, found);
            else if (mayLack?.Invoke(role) != true)
                throw Error($"there is no column {SafeText.Quote(choice)} (--columns); "
                    + $"the headings are {Heading.List(Headings)}");
        }
    }

    public Sheet Sheet => header.Sheet;

    public TableKind Kind => header.Kind;

    public Heading[] Headings => header.Headings;

    public int HeaderLine => header.Row.Line;

    /// <summary>The rows below the header.</summary>
    public IEnumerable<CsvRow> Rows { get; private set; }

    public IReadOnlyList<(Role Role, Heading Heading)> Taken => taken;

    /// <summary>The columns with a heading and no role.</summary>
    public IEnumerable<Heading> Others => Headings.Where(heading => heading.Text.Length > 0 && RoleOf(heading) is null);

    /// <summary>The columns that may still be given a role.</summary>
    public IEnumerable<Heading> Free => Others.Where(heading => !ignored.Contains(heading));

    public Heading? this[Role role] => firstOf[(int)role];

    public Heading[] All(Role role) => [.. taken.Where(use => use.Role == role).Select(use => use.Heading)];

    public Role? RoleOf(Heading heading) =>
        taken.FindIndex(use => use.Heading == heading) is >= 0 and int at ? taken[at].Role : null;

    public ColumnKind ColumnOf(Role role) => Columns.Of(Kind).First(column => column.Role == role);

    public bool IsChosen(Role role) => chosen.Contains(role);

    public void Take(Role role, Heading heading)
    {
        taken.Add((role, heading));
        firstOf[(int)role] ??= heading;
    }

    public void Release(Heading heading)
    {
        taken.RemoveAll(use => use.Heading == heading);
        for (int role = 0; role < firstOf.Length; role++)
            firstOf[role] = firstOf[role] == heading ? All((Role)role).FirstOrDefault() : firstOf[role];
    }

    /// <summary>The best reading of a heading that its cells allow; null if there is none.</summary>
    public Fit? MeaningOf(Heading heading) => meanings.TryGetValue(heading, out Fit? known) ? known
        : meanings[heading] = Columns.Fits(heading, Kind).FirstOrDefault(fit => CellContents.Allow(fit, Cells(heading)));

    /// <summary>The free columns that mean a role, the best first.</summary>
    public Heading[] Candidates(Role role) =>
    [
        .. Free.Where(heading => MeaningOf(heading)?.Role == role)
            .OrderBy(heading => (MeaningOf(heading)!.Grade, MeaningOf(heading)!.Phrase)),
    ];

    /// <summary>
    /// Gives a role to the free column that fits it best, unless the user has chosen.
    /// Of labels any will do, but not of numbers.
    /// </summary>
    public Heading? Find(Role role, Predicate<Heading>? isFit = null)
    {
        if (IsChosen(role) || this[role] is not null)
            return this[role];
        Heading[] fits = Array.FindAll(Candidates(role), isFit ?? (_ => true));
        fits = fits.Length > 1 && Array.FindAll(fits, heading => Cells(heading).Any()) is [_, ..] filled ? filled : fits;
        bool needsChoice = ColumnOf(role) is { Content: not (Content.Label or Content.Key), Refusal: null };
        if (fits is [Heading first, Heading second, ..] && needsChoice
            && MeaningOf(first)!.Grade == MeaningOf(second)!.Grade)
            throw Ambiguity(role, first, second);
        if (fits.Length > 0)
            Take(role, fits[0]);
        return this[role];
    }

    /// <summary>Finds every role of the table but those that need more than their own column to tell.</summary>
    public void FindAllBut(params Role[] roles)
    {
        foreach (ColumnKind column in Columns.Of(Kind).Where(column => !roles.Contains(column.Role)))
            Find(column.Role);
    }

    /// <summary>The unit of a column: the one that the user gave for its role, or else its heading's.</summary>
    public Unit? UnitOf(Heading heading, params ReadOnlySpan<Dimension> dimensions) =>
        RoleOf(heading) is { } role && ColumnChoice.UnitFor(role, Sheet.Options) is { } unit && heading == this[role]
            ? unit
            : heading.UnitOf(dimensions);

    public bool IsFilled(Heading heading) => Rows.Any(row => CellText.IsSet(row[heading.Column]));

    /// <summary>The cells of a column that are not blank.</summary>
    public IEnumerable<string> Cells(Heading heading) =>
        Rows.Select(row => row[heading.Column]).Where(cell => !CellText.IsBlank(cell));

    /// <summary>The first few of its <see cref="Cells"/>, for telling what a column holds.</summary>
    public IEnumerable<string> Sample(Heading heading) => Cells(heading).Take(CellContents.SampleSize);

    /// <summary>A row's cell for a role; empty if there is no such column.</summary>
    public string Cell(CsvRow row, Role role) => this[role] is { } heading ? row[heading.Column] : "";

    /// <summary>
    /// Reads the rows once and for all, leaving out comments and repeats of the header, as at the top of each page.
    /// </summary>
    public CsvRow[] Load() => Keep([.. Rows
        .Where(row => !IsComment(row) && !row.Cells.AsSpan().SequenceEqual(header.Row.Cells))
        .Select((row, index) => index >= MostRowsUnpacked && row.Count > MostCellsUnpacked ? row.Pack() : row)]);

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
        int named = header.Row.Width, usual = Math.Max(Headings.Length, Rows.Min(row => row.Count));
        bool endsFilled = taken.Exists(use => use.Heading.Column == named - 1 && alwaysFilled.Contains(use.Role));
        foreach (CsvRow row in Rows)
        {
            if (row.Width > named || (row.Count > usual && !endsFilled))
            {
                string fault = Invariant($"the row has {row.Count} cells, but the header has {named}");
                throw Sheet.Error(row.Line, $"{fault}; put quotes around a name or number that holds '{separator}'");
            }
        }
    }

    public VrpFormatException Error(string reason) => Sheet.Error(HeaderLine, reason);

    /// <summary>The error for one cell, which the reason follows: "Open is 'soon', ...".</summary>
    public VrpFormatException Fault(CsvRow row, Heading heading, string reason) =>
        Sheet.Error(row.Line, $"{heading.Text} is {SafeText.Quote(row[heading.Column])}, {reason}");

    public VrpFormatException Missing(string what, string example, string more = "") =>
        Error($"the header {what}; it has {Heading.List(Headings)}. Rename, "
            + $"or say which is meant (--columns {example}){more}");

    public VrpFormatException Ambiguity(Role role, Heading first, Heading second, string more = "")
    {
        more += MaySum(role) ? $", or add them up ({ColumnChoice.Advice(role, first, second)})" : "";
        return Error($"both {first.Quoted} and {second.Quoted} could be the {Columns.NameOf(role)}; "
            + $"choose one ({ColumnChoice.Advice(role, first)}){more}");
    }

    /// <summary>
    /// The option that leaves columns out. It names the table where another could lose a column of that heading.
    /// </summary>
    public string AdviceToIgnore(params IEnumerable<Heading> headings)
    {
        bool isAlone = Kind == TableKind.Stops && Sheet is { Title: null, Options: { FleetPath: null, DepotsPath: null } };
        TableKind[] others = isAlone ? [] : [.. new[] { TableKind.Stops, TableKind.Fleet }.Where(other => other != Kind)];
        string Scoped(Heading heading) =>
            (others.Any(other => Columns.Fits(heading, other).Any(fit => fit.IsSure)) ? ColumnChoice.Scope(Kind) : "")
            + ColumnChoice.Typed(heading);
        return $"--columns {ColumnChoice.Ignore}='{string.Join('+', headings.Select(Scoped))}'";
    }

    private static bool MaySum(Role role) => role is Role.FixedCost or Role.CostPerDistance;

    // With lon=x, a heading such as location_x is meant too.
    private Heading[]? Axis(string choice) => choice is "x" or "y"
        && Array.FindAll(Headings, heading => MeaningOf(heading)?.Role == (choice == "x" ? Role.X : Role.Y)) is [_] only
            ? only
            : null;

    private void TakeChosen(Role role, Heading[] found)
    {
        Content content = ColumnOf(role).Content;
        if (found.Length > 1 && content is not (Content.Load or Content.Skills) && !MaySum(role))
            throw Error($"only one column can be the {Columns.NameOf(role)} (--columns)");
        foreach (Heading heading in content is Content.Duration or Content.Distance && Kind != TableKind.Pairs
            ? found
            : [])
        {
            Unit[] units = [.. heading.Terms.Where(term => term.IsBareUnit).Select(term => term.Unit!)];
            if (units.Length > 0 && !Array.Exists(units, unit => content.Takes(unit)))
                throw Error(
                    $"{heading.Quoted} is in {units[0].Name}, so it cannot be the {Columns.NameOf(role)} (--columns)");
        }
        chosen.Add(role);
        Array.ForEach(found, heading => Take(role, heading));
        if (found.Length == 0)
            ignored.UnionWith(Headings.Where(heading => Columns.Fits(heading, Kind).FirstOrDefault()?.Role == role));
    }

    // "#3" is a name, "# Farm,48.4,11.9,2" a row that was commented out, and "#Farm,48.4,11.9,2" could be either.
    private bool IsComment(CsvRow row)
    {
        if (!row.StartsWithHash || (row[0] is ['#', >= '0' and <= '9', ..] && row.Count >= header.Row.Width))
            return false;
        bool looksLikeRow = row.Count >= header.Row.Width && row.Cells.Skip(1).Any(cell => Numeral.IsNumber(cell));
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
