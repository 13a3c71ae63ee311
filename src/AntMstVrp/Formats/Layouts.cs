namespace AntMstVrp.Formats;

/// <summary>
/// Tells the layouts of text apart by their first lines, never by a file's extension or by what a stop is called.
/// </summary>
internal static class Layouts
{
    private const int LinesSearched = 200, LongestLabel = 1000;

    /// <summary>Whether it is beyond doubt in the TSPLIB layout, so that no table need be looked for.</summary>
    public static bool IsTsplib(TextFile file) => StartsWithKey(file) && Landmarks(file).Count > 1;

    /// <summary>The header, if the file is a list of stops.</summary>
    public static Header? FindStops(TextFile file)
    {
        if (IsJson(file))
            return null;
        List<int> landmarks = Landmarks(file);
        Header? header = Header.Find(file, Sheet.Separators, TableKind.Stops);
        bool isSpaced = header is null;
        header ??= Header.Find(file, " ", TableKind.Stops);
        if (header is null)
            return null;
        // Below a header with data, a landmark is a stop's name, and a single one above it is a title.
        bool isTsplib = header.HasData ? landmarks.Count(line => line < header.Row.Line) > 1 : landmarks.Count > 0;
        bool isSolomon = header.Row.Line > 2 && header.Has(Role.Open) && SolomonReader.Recognises(file);
        bool isTitle = !header.HasData && (header.Row.StartsWithHash || header.Score < 3)
            && FirstNumbers(file) is not null;
        return isTsplib || isSolomon || isTitle || (isSpaced && Refusal(file, header.Row.Line) is not null)
            ? null
            : header;
    }

    /// <summary>Reads any layout but a list of stops.</summary>
    public static InstanceDraft Read(TextFile file)
    {
        if (IsJson(file))
        {
            throw file.Error(null, "it is JSON, which is not a layout of instances; "
                + "list the stops in a CSV, and give a table of distances as --matrix");
        }
        if (Landmarks(file).Count > 0
            && (StartsWithKey(file) || Header.Guess(file) is not { Row.Line: 1, Row.Width: > 2 }))
            return new TsplibReader(file).Read();
        if (SolomonReader.Recognises(file))
            return SolomonReader.Read(file);
        LineCursor? first = FirstNumbers(file);
        if (Refusal(file, first?.Number ?? 0) is { } refusal)
            throw refusal;
        if (first is not null && LiLimReader.Recognises(first.Value))
            return LiLimReader.Read(file, first.Value);
        int count = first?.Words.Count() ?? 0;
        bool isTable = first is { } line && count > 2 && line.MoveNext() && line.Words.Count() == count;
        return (isTable ? 0 : count) switch
        {
            4 => OrLibraryReader.Read(file, first!.Value),
            1 or 2 => TaillardReader.Read(file, first!.Value),
            _ => throw Unknown(file, isTable),
        };
    }

    /// <summary>The error for a table whose headings say too little, or that has none.</summary>
    public static VrpFormatException UnknownHeadings(Source source, Sheet[] sheets, Header? guess)
    {
        if (HasOnlyAddresses(sheets))
            return source.Error(null, StopColumns.NoAddresses);
        if (guess is not null)
        {
            return guess.Sheet.Error(guess.Row.Line, $"the headings {Heading.List(guess.Headings)} are not known; "
                + "use such as name, latitude, longitude and demand, "
                + "or say which is which (--columns name=A,lat=B,lon=C,demand=D)");
        }
        int widest = sheets.Max(sheet => sheet.Top.FirstOrDefault().Cells?.Length ?? 0);
        string excess = FormattableString.Invariant($"{widest:N0} columns are above the limit of {Header.MostColumns:N0}");
        return source.Error(null, widest > Header.MostColumns
            ? $"its {excess}; remove those that are not needed"
            : "the header is missing: one of the first 100 rows must name the columns, "
                + "such as name,latitude,longitude,demand");
    }

    private static VrpFormatException Unknown(TextFile file, bool isTable)
    {
        bool Mentions(string text) => file.Text.Contains(text, StringComparison.OrdinalIgnoreCase);
        if (Mentions("Route #1") || Mentions("Route 1 :"))
            return file.Error(null, "it is a solution, not an instance");

        static bool HasNumbers(CsvRow row) => row.Cells.Count(cell => Numeral.IsNumber(cell)) > 1;
        bool HasRowsOfNumbers(char separator) => CsvRow.ReadTop(file, separator).Count(HasNumbers) > 1;
        Sheet[] sheets = [.. Sheet.Separators.Select(separator => new Sheet(file, separator))];
        Header? guess = Header.Guess(sheets);
        if (guess is not null || isTable || Sheet.Separators.Any(HasRowsOfNumbers) || HasOnlyAddresses(sheets))
            return UnknownHeadings(file, sheets, guess);
        return file.Error(null,
            "the layout is unknown: expected CVRPLIB, Solomon, Li and Lim, Cordeau, OR-Library, Taillard, "
            + "or a CSV with a header such as name,x,y,demand");
    }

    // A heading or a title may start with a bracket too, but not with one and then a quote or a second bracket.
    private static bool IsJson(TextFile file) =>
        file.Text.AsSpan().TrimStart() is ['{' or '[', .. var rest] && rest.TrimStart() is ['"' or '{' or '[', ..];

    private static bool HasOnlyAddresses(Sheet[] sheets) => sheets.Any(sheet =>
        sheet.Top.FirstOrDefault()
            .Cells?.Any(cell => cell.Length < 30 && new Heading(cell, 0).Mentions(Sense.Address)) == true
        && !sheet.Top.Take(5).Any(row => row.Cells.Count(cell => Numeral.IsNumber(cell)) > 1));

    private static bool StartsWithKey(TextFile file) =>
        file.Lines is var line && line.MoveNext() && line.Text.IndexOf(':') is > 0 and int colon
        && line.Text[..colon].Trim() is "NAME" or "COMMENT" or "TYPE" or "DIMENSION";

    /// <summary>The lines that only a TSPLIB file has.</summary>
    private static List<int> Landmarks(TextFile file)
    {
        List<int> found = [];
        LineCursor line = file.Lines;
        for (int seen = 0; seen < LinesSearched && found.Count < 2 && line.MoveNext(); seen++)
        {
            if (line.Text.Length <= LongestLabel && !line.StartsWithNumber && TsplibOutline.IsLandmark(line.Text))
                found.Add(line.Number);
        }
        return found;
    }

    private static LineCursor? FirstNumbers(TextFile file)
    {
        LineCursor line = file.Lines;
        for (int seen = 0; seen < LinesSearched && line.MoveNext(); seen++)
        {
            if (line.Text.Length <= LongestLabel && IsAllNumbers(line))
                return line;
        }
        return null;
    }

    /// <summary>The refusal of a file that names a rule above a line, where its layout has no place for one.</summary>
    private static VrpFormatException? Refusal(TextFile file, int above)
    {
        for (LineCursor line = file.Lines; line.MoveNext() && line.Number < above;)
        {
            if (line.Text.Length <= LongestLabel && OtherProblems.Refusal(line.Text.ToString()) is { } cause)
                return line.Error(cause);
        }
        return null;
    }

    private static bool IsAllNumbers(in LineCursor line)
    {
        foreach (ReadOnlySpan<char> word in line.Words)
        {
            if (!Numeral.IsNumber(word))
                return false;
        }
        return true;
    }
}
