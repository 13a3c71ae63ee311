namespace AntMstVrp.Formats;

/// <summary>What the cells of a column hold.</summary>
internal enum Content
{
    Label,

    /// <summary>A label that tells the rows apart.</summary>
    Key,

    /// <summary>A label that rows share.</summary>
    Group,

    /// <summary>The label of a depot, as opposed to a time of day.</summary>
    Place,
    Flag,

    /// <summary>A list of words, or a yes.</summary>
    Skills,

    /// <summary>A word such as yes or cancelled, as opposed to a count.</summary>
    State,
    Count,
    Coordinate,
    Angle,

    /// <summary>Two coordinates in one cell.</summary>
    Pair,
    Load,
    Money,
    Distance,
    Duration,
    TimeOfDay,

    /// <summary>Two times of day.</summary>
    Span,
    Date,
}

internal static class CellContents
{
    /// <summary>How many cells are enough to tell what a column holds.</summary>
    public const int SampleSize = 20;

    /// <summary>Whether such cells can be in a unit.</summary>
    public static bool Takes(this Content content, Unit unit) => content switch
    {
        Content.Load => unit.IsOfLoad,
        Content.Money => unit.Dimension == Dimension.Money,
        Content.Distance or Content.Coordinate => unit.Dimension == Dimension.Length,
        Content.Angle or Content.Pair => unit.Dimension == Dimension.Angle,
        Content.Duration or Content.TimeOfDay or Content.Span => unit.Dimension == Dimension.Time || unit == Unit.Metres,
        _ => false,
    };

    /// <summary>
    /// Whether a column's cells, which are not blank, allow a reading. They must bear a doubtful one out. A sure one
    /// stands unless they plainly hold something else, so that a faulty cell is refused rather than passed over.
    /// </summary>
    public static bool Allow(Fit fit, IEnumerable<string> cells)
    {
        string[] sample = [.. cells.Take(SampleSize)];
        bool Some(Predicate<string> holds) => Array.Exists(sample, holds);
        bool All(Predicate<string> holds) => Array.TrueForAll(sample, holds);
        if (sample.Length == 0)
            return fit.IsSure;
        return fit.Column.Content switch
        {
            Content.Key => fit.Grade == Grade.Exact || fit is { Grade: Grade.Plain, Phrase: 0 } || AreDistinct(cells),
            Content.Label when fit.Role == Role.Name =>
                !All(cell => cell.Contains(':', StringComparison.Ordinal) && IsTime(cell)),
            Content.Group => !AreDistinct(cells),
            Content.Place => !Some(IsTime),
            Content.Flag => All(CellText.IsYesOrNo),
            Content.State => !Some(cell => Numeral.IsNumber(cell)) || fit.Role != Role.Available,
            Content.Date => fit.Grade <= Grade.Plain || !All(CellText.IsQuantity),
            Content.Skills => fit.IsSure || All(cell => CellText.IsYesOrNo(cell) || !CellText.IsQuantity(cell)),
            Content.Count => Some(cell => Numeral.IsNumber(cell) || CellText.IsUnlimited(cell)),
            Content.Pair => Some(cell => !Numeral.IsNumber(cell) && Angle.ParsePair(cell) is not null),
            Content.Load => Some(IsAmount) || fit is { Grade: Grade.Exact, Role: not Role.Pickup },
            Content.Money or Content.Distance => fit.IsSure || Some(CellText.IsQuantity),
            Content.Duration => Some(cell => Clock.ParseLength(cell) is not null || CellText.IsQuantity(cell)),
            Content.TimeOfDay when fit.IsSure => !Some(IsYesOrNoInWords) && !All(Clock.IsDate) && !All(Clock.IsSpan),
            Content.TimeOfDay => Some(cell => Clock.Parse(cell) is not null),
            Content.Span => Some(Clock.IsSpan) || (fit.IsSure && !All(cell => CellText.IsQuantity(cell) || IsTime(cell))),
            _ => true,
        };
    }

    /// <summary>Whether a cell has a time of day, or two.</summary>
    public static bool IsTime(string cell) =>
        Clock.Parse(cell) is not null || (Clock.SplitSpan(cell) is var (_, to) && Clock.Parse(to) is not null);

    public static bool AreDistinct(IEnumerable<string> cells)
    {
        HashSet<string> seen = [];
        return cells.All(seen.Add);
    }

    private static bool IsYesOrNoInWords(string cell) => char.IsLetter(cell[0]) && CellText.IsYesOrNo(cell);

    private static bool IsAmount(string cell) =>
        CellText.IsQuantity(cell) && Unit.Split(cell).Unit?.Dimension != Dimension.Money;
}
