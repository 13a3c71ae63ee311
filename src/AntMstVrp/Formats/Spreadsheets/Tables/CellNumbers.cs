using System.Globalization;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads numbers of one kind from a sheet, all in one unit.
/// A spelling such as 1.200 is settled by the others, or refused.
/// </summary>
/// <param name="sheet">The sheet, for its options and for errors.</param>
/// <param name="peers">The cells of this kind: a column, or a whole matrix.</param>
/// <param name="neighbours">
/// The sheet's other numbers. They count for less, since columns are often pasted together from several sources.
/// </param>
internal sealed class CellNumbers(Sheet sheet, IEnumerable<string> peers, IEnumerable<string> neighbours)
{
    private MarkSurvey? own, others;
    private Unit? cellUnit;
    private int? bareLine;

    /// <summary>What a unit in a cell may measure.</summary>
    public Dimension[] Dimensions { get; init; } = [];

    /// <summary>The unit that the heading gives.</summary>
    public Unit? StatedUnit { get; init; }

    /// <summary>The most that a number can sensibly be, such as the capacity for a demand.</summary>
    public double? Most { get; set; }

    /// <summary>
    /// Programs write coordinates with three decimals far more often than people group their thousands.
    /// </summary>
    public bool AreCoordinates { get; init; }

    /// <summary>The unit of the results: the heading's, else that of the first cell with one.</summary>
    public Unit? Unit => StatedUnit ?? cellUnit;

    public bool HasMixedUnits { get; private set; }

    public static CellNumbers Of(InputTable table, Heading heading, params Dimension[] dimensions) =>
        new(table.Sheet, table.Rows.Select(row => row[heading.Column]), NumbersIn(table))
        {
            Dimensions = dimensions,
            StatedUnit = table.UnitOf(heading, dimensions),
        };

    public static IEnumerable<string> NumbersIn(InputTable table) =>
        from use in table.Taken
        where table.ColumnOf(use.Role).Content
            is not (Content.Label or Content.Key or Content.Group or Content.Skills or Content.Place or Content.Pair)
        from row in table.Rows
        select row[use.Heading.Column];

    public double Read(CsvRow row, Heading heading) => Read(row, heading.Column, heading.Text);

    /// <summary>Null for a blank cell.</summary>
    public double? ReadOptional(CsvRow row, Heading heading) =>
        CellText.IsBlank(row[heading.Column]) ? null : Read(row, heading);

    public double Read(CsvRow row, int column, string what)
    {
        string cell = row[column];
        if ((row.ValueAt(column) ?? Parse(cell, row.Line, what)) is { } bare)
        {
            bareLine ??= bare == 0 ? null : row.Line;
            return HasMixedUnits ? Checked(bare, what) : bare;
        }
        (string number, Unit? unit) = Unit.Split(cell);
        if (unit is null || Parse(number.Trim(), row.Line, what) is not { } value)
            throw sheet.Error(row.Line, NumberReader.NotANumber(what, cell));
        if (unit.Name == "m" && Dimensions.Contains(Dimension.Time))
            unit = Unit.Minutes;
        if (!Dimensions.Contains(unit.Dimension) || Unit?.ConvertsTo(unit) == false)
        {
            string place = Unit is null ? "there" : $"the column's {Unit.Name}";
            throw sheet.Error(row.Line, $"{what} is {SafeText.Quote(cell)}, whose unit does not fit {place}");
        }
        if (value == 0)
            return 0;
        cellUnit ??= unit;
        HasMixedUnits |= unit != Unit;
        return Checked(unit.Convert(value, Unit!), what);
    }

    private double Checked(double value, string what) => HasMixedUnits && StatedUnit is null && bareLine is { } line
        ? throw sheet.Error(line, $"{what} has no unit here, and different units in other rows; give it one")
        : value;

    private double? Parse(string text, int line, string what)
    {
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int whole))
            return whole;
        char mark = Numeral.IsAmbiguous(text)
            ? sheet.Options.DecimalMark ?? Settle(text, line, what)
            : Numeral.MarkOf(text);
        return Numeral.TryParse(text, mark, out double value) ? value : null;
    }

    private char Settle(string text, int line, string what)
    {
        char mark = text[^4], other = Numeral.Other(mark);
        own ??= new MarkSurvey(peers);
        if (own.Shows(mark) != own.Shows(other))
            return own.Shows(mark) ? mark : other;
        others ??= new MarkSurvey(neighbours);
        bool isUsual = mark == sheet.UsualMark, isShown = others.Shows(mark);
        // Only a comma between the cells says much about the mark: tabs and semicolons are used with both.
        bool isBacked = isShown || (isUsual && (sheet.Separator == ',' || Most is not null));
        bool isSuspect = !(AreCoordinates && sheet.Separator == ',') && own.SuggestsThousands(Most);
        bool isSettled = isBacked && !isSuspect && !own.Shows(other) && !others.Shows(other);
        return isSettled ? mark : throw sheet.Error(line, NumberReader.DoubtfulMark(what, text, mark));
    }
}
