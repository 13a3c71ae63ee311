using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>Reads the entries of a matrix, whatever its shape.</summary>
internal sealed class MatrixCells(Sheet sheet, Role role, IEnumerable<string> cells, Unit? stated)
{
    private readonly CellNumbers numbers = new(sheet, cells, [])
    {
        Dimensions = role == Role.Duration ? [Dimension.Time] : [Dimension.Length, Dimension.Time],
        StatedUnit = stated,
    };

    private readonly string what = $"a {Columns.NameOf(role)}";

    public Unit? Unit => numbers.Unit;

    /// <summary>
    /// The unit that a heading or a title gives a matrix. "Minutes at 50 km/h" gives none that can be told.
    /// </summary>
    public static Unit? UnitIn(Heading heading, Role role)
    {
        Term[] units = Array.FindAll(heading.Terms, term => term.Unit?.Dimension is Dimension.Length or Dimension.Time);
        bool isRate = heading.Mentions(Sense.Per) || heading.Terms.SkipLast(1).Any(term => term.IsNumber);
        Unit? unit = !isRate || units is [{ IsInBrackets: true }] ? units.LastOrDefault()?.Unit : null;
        return unit == Unit.Metres && role == Role.Duration && heading.Mentions(Sense.Time) ? Unit.Minutes : unit;
    }

    public static bool IsEntryOrBlank(string cell) =>
        cell is "" or "-" or "null" || Numeral.IsNumber(cell) || Clock.ParseLength(cell) is not null
        || (Unit.Split(cell) is (string number, { Dimension: Dimension.Length or Dimension.Time })
            && Numeral.IsNumber(number.Trim()));

    /// <summary>Infinity for null, which means no road.</summary>
    public double Read(CsvRow row, int column)
    {
        string cell = row[column];
        if (cell == "null")
            return double.PositiveInfinity;
        if (role == Role.Duration && cell.AsSpan().ContainsAny(':', 'h') && Clock.ParseLength(cell) is { } minutes)
            return stated == Unit.MinutesAndSeconds
                ? minutes / 60
                : Unit.Minutes.Convert(minutes, numbers.Unit ?? Unit.Minutes);
        double value = numbers.Read(row, column, what);
        return value is >= 0 and <= InstanceRules.MaxValue ? value : throw sheet.Error(
            row.Line,
                $"the {Columns.NameOf(role)} {SafeText.Quote(cell)} "
                    + $"is {(value < 0 ? "negative" : "above the limit of 1e15")}");
    }
}
