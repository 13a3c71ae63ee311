namespace AntMstVrp.Experiments.Tables;

/// <summary>A table in no particular format. All its text is plain; each writer escapes it.</summary>
/// <param name="Name">Its file name, without the extension.</param>
/// <param name="Title">What it shows.</param>
/// <param name="Columns">Each with its cells, from top to bottom.</param>
internal sealed record Table(string Name, string Title, IReadOnlyList<Column> Columns)
{
    /// <summary>The paper's number for the table, if it has one.</summary>
    public int? Number { get; init; }

    /// <summary>Whether it is the second part of the table with its <see cref="Number"/>.</summary>
    public bool IsContinuation { get; init; }

    /// <summary>Sentences that go under the table.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string Caption =>
        Number is { } number ? $"Table {Numbers.Whole(number)}{(IsContinuation ? ", continued" : "")}. {Title}" : Title;

    /// <summary>The columns for people to read.</summary>
    public IReadOnlyList<Column> Shown => [.. Columns.Where(column => !column.CsvOnly)];

    public int RowCount => Columns[0].Cells.Count;

    public bool HasFooter => Shown.Any(column => column.Footer is not null);
}

/// <param name="Key">Its header in CSV.</param>
/// <param name="Title">Its header elsewhere.</param>
/// <param name="Cells">One for each row.</param>
internal sealed record Column(string Key, string Title, IReadOnlyList<Cell> Cells)
{
    public bool IsText { get; init; }

    /// <summary>A fact that other formats give once, in a note.</summary>
    public bool CsvOnly { get; init; }

    /// <summary>A summary under the last row. CSV leaves it out, to hold nothing but records.</summary>
    public string? Footer { get; init; }

    /// <summary>
    /// Whether CSV has it after all others, so that the columns that scripts already read keep their places.
    /// </summary>
    public bool IsAppended { get; private init; }

    public Column Appended() => this with { IsAppended = true };

    public Column ShownIf(bool shown) => this with { CsvOnly = !shown };
}

/// <param name="Text">As people read it.</param>
/// <param name="Data">As CSV holds it: unrounded, unabbreviated, and empty when there is no value.</param>
internal sealed record Cell(string Text, string Data)
{
    public static Cell None { get; } = new("-", "");

    public bool IsBold { get; init; }

    public static Cell Of(string text) => new(text, text);

    public static Cell Of(int? count) => count is { } value ? Of(Numbers.Whole(value)) : None;

    public static Cell Of(double? number, Func<double, string> format) =>
        number is { } value ? new(format(value), Numbers.Short(value)) : None;

    public static Cell Of(double? number, int decimals) => Of(number, value => Numbers.Fixed(value, decimals));
}
