namespace AntMstVrp.Formats;

/// <summary>Tells the layouts apart by their first lines, never by a file's extension.</summary>
internal static class Layouts
{
    private const int LinesSearched = 200, LongestLabel = 1000;

    public static InstanceDraft Read(TextFile file)
    {
        if (SolomonReader.Recognises(file))
            return SolomonReader.Read(file);
        LineCursor? firstNumbers = null;
        VrpFormatException? refusal = null;
        LineCursor line = file.Lines;
        for (int seen = 0; seen < LinesSearched && line.MoveNext(); seen++)
        {
            if (line.Text.Length > LongestLabel)
                continue;
            if (IsAllNumbers(line))
                firstNumbers ??= line;
            else if (TsplibOutline.IsLandmark(line.Text))
                return new TsplibReader(file).Read();
            else if (firstNumbers is null || line.Text.Contains("DEMAND", StringComparison.OrdinalIgnoreCase))
                refusal ??= OtherProblems.Refusal(line.Text.ToString()) is { } cause ? line.Error(cause) : null;
        }

        if (StopsHeader.Find(file, ",;\t|") is { } header)
            return new StopsReader(file, header).Read();
        if (refusal is not null)
            throw refusal;
        if (StopsHeader.Find(file, " ") is { } spaced)
            return new StopsReader(file, spaced).Read();
        return firstNumbers?.Words.Count() switch
        {
            4 => OrLibraryReader.Read(file, firstNumbers.Value),
            1 or 2 => TaillardReader.Read(file, firstNumbers.Value),
            _ => throw Unknown(file),
        };
    }

    private static VrpFormatException Unknown(TextFile file) => file.Error(null,
        file.Text.Contains("Route #1", StringComparison.OrdinalIgnoreCase) || file.Text.Contains("Route 1 :", StringComparison.OrdinalIgnoreCase)
            ? "it is a solution, not an instance"
            : "the layout is unknown: expected CVRPLIB, Solomon, Cordeau, OR-Library, Taillard, or a CSV with a header such as name,x,y,demand or name,latitude,longitude,demand");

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
