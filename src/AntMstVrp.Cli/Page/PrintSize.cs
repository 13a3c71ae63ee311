namespace AntMstVrp.Cli;

/// <summary>
/// How a driver's sheet is set on paper: in the largest type with which it fits on one page. The measures are those of
/// <c>print.css</c>, in millimetres, for a wide typeface on the smaller of A4 and US Letter.
/// </summary>
/// <param name="Points">The size of the type.</param>
/// <param name="IsLean">Whether the columns that a driver can do without are left out.</param>
internal sealed record PrintSize(double Points, bool IsLean)
{
    private const double TableWidth = 188, TableHeight = 222, NarrowestName = 60;
    private const double PerPoint = 25.4 / 72, CellPadding = 2.2, NumberAndTick = 20;

    // A route with more rows takes a second page rather than small type.
    private const int MostSqueezed = 32;
    private const double EasyToRead = 8.5;

    // In ems. A letter's share includes what wrapping wastes.
    private const double Letter = 0.6, Digit = 0.64, Leading = 1.2, RowPadding = 0.6;

    private static readonly PrintSize[] LargestFirst =
        [new(10, false), new(9, false), new(8.5, false), new(8.5, true), new(8, true), new(7.5, true), new(7, true)];

    /// <summary>Whether it takes several pages.</summary>
    public bool IsLong { get; private init; }

    private double Em => Points * PerPoint;

    /// <param name="rows">
    /// The letters in each row's name and details, and the most lines in any other of its cells.
    /// </param>
    /// <param name="columns">The letters in each other column's widest line, and whether it may be left out.</param>
    public static PrintSize For((int Letters, int Lines)[] rows, (int Letters, bool IsOptional)[] columns)
    {
        foreach (PrintSize size in LargestFirst.Where(size => size.Points >= EasyToRead || rows.Length <= MostSqueezed))
        {
            double taken = columns.Where(column => !(size.IsLean && column.IsOptional))
                .Sum(column => column.Letters * Digit * size.Em + CellPadding);
            double width = TableWidth - NumberAndTick - taken;
            double height = rows.Sum(row => size.HeightOf(row.Letters, row.Lines, width));
            if (height <= TableHeight && (width >= NarrowestName || size == LargestFirst[^1]))
                return size;
        }
        return new PrintSize(EasyToRead, IsLean: true) { IsLong = true };
    }

    private double HeightOf(int letters, int lines, double width) =>
        Em * (RowPadding + Leading * Math.Max(lines, Math.Ceiling(letters * Letter * Em / Math.Max(1, width))));
}
