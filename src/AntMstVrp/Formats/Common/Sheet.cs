using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Rows of cells: a CSV, or one sheet of a workbook.</summary>
internal sealed class Sheet : Source
{
    /// <summary>The separators that a CSV may have, besides spaces.</summary>
    public const string Separators = ",;\t|";

    private readonly TextFile? text;
    private readonly IReadOnlyList<CsvRow> rows = [];

    public Sheet(TextFile text, char separator)
        : base(text.Name, text.Options)
    {
        this.text = text;
        FileName = text.Name;
        Separator = separator;
        EncodingIsGuessed = text.EncodingIsGuessed;
    }

    public Sheet(string fileName, string title, IReadOnlyList<CsvRow> rows, ReadOptions options)
        : base($"{fileName}, sheet {SafeText.Quote(title)}", options)
    {
        this.rows = rows;
        FileName = fileName;
        Title = title;
    }

    private Sheet(Sheet original, string name, IReadOnlyList<CsvRow> rows)
        : base(name, original.Options)
    {
        this.rows = rows;
        (FileName, Title, Separator) = (original.FileName, original.Title, original.Separator);
        (EncodingIsGuessed, Uncalculated) = (original.EncodingIsGuessed, original.Uncalculated);
    }

    public string FileName { get; }

    /// <summary>The sheet's name in its workbook; null for a CSV.</summary>
    public string? Title { get; }

    /// <summary>Null in a workbook.</summary>
    public char? Separator { get; }

    /// <summary>The decimal mark that goes with the separator.</summary>
    public char UsualMark => Separator == ';' ? ',' : '.';

    public bool EncodingIsGuessed { get; }

    /// <summary>The cells that read as empty because their formulas have no saved value.</summary>
    public IReadOnlyList<CellAddress> Uncalculated { get; init; } = [];

    /// <summary>The rows among which a header may be.</summary>
    public IEnumerable<CsvRow> Top => text is null ? rows.Take(100) : CsvRow.ReadTop(text, Separator!.Value);

    /// <summary>
    /// The rows that are not empty, from a line on. A CSV is split again each time, so that a large one takes no
    /// memory.
    /// </summary>
    public IEnumerable<CsvRow> Rows(int firstLine = 1) =>
        text is null ? rows.SkipWhile(row => row.Line < firstLine) : CsvRow.ReadAll(text, Separator!.Value, firstLine);

    /// <summary>This sheet with other rows, some of whose cells may come from a second sheet.</summary>
    public Sheet With(IReadOnlyList<CsvRow> others, Sheet? second = null) =>
        new(this, second is null
            ? Name
            : $"{Name} (with {(second.FileName == FileName ? SafeText.Quote(second.Title) : second.Name)})", others);

    public string Place(int line) => Invariant($"{(Title is null ? "line" : "row")} {line}");

    public override VrpFormatException Error(int? line, string reason) =>
        new(FileName, line, line is { } at ? $"{Name}, {Place(at)}" : Name, reason);
}
