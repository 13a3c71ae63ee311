namespace AntMstVrp.Formats;

/// <summary>What a column of a CSV of stops holds.</summary>
internal enum StopColumn
{
    Name,
    Id,
    X,
    Y,
    Latitude,
    Longitude,
    Demand,
    Kind,
    IsDepot,
    Capacity,
    ServiceTime,
}

/// <summary>The header of a CSV of stops: where it is, its separator and the meaning of its columns.</summary>
internal sealed class StopsHeader
{
    private const int LinesSearched = 100, LongestHeader = 100_000;

    // In each list, a column with the first heading wins over the others.
    private static readonly (StopColumn Column, string[] Headings)[] Meanings =
    [
        (StopColumn.Name, ["name", "stopname", "customername", "locationname", "stop", "customer", "client", "location", "label", "place", "site", "address"]),
        (StopColumn.Id, ["id", "stopid", "customerid", "nodeid", "locationid", "node", "no", "nr", "number", "custno"]),
        (StopColumn.X, ["x", "xcoord", "xcoordinate", "coordx", "xpos", "posx", "easting"]),
        (StopColumn.Y, ["y", "ycoord", "ycoordinate", "coordy", "ypos", "posy", "northing"]),
        (StopColumn.Latitude, ["latitude", "lat"]),
        (StopColumn.Longitude, ["longitude", "lon", "lng", "long"]),
        (StopColumn.Demand, ["demand", "demands", "quantity", "qty", "load", "weight", "volume", "amount", "units", "pallets", "parcels", "delivery"]),
        (StopColumn.Kind, ["type", "kind", "role"]),
        (StopColumn.IsDepot, ["isdepot", "depot"]),
        (StopColumn.Capacity, ["capacity", "vehiclecapacity"]),
        (StopColumn.ServiceTime, ["servicetime", "service", "serviceduration"]),
    ];

    private static readonly string[] TimeWindowHeadings = ["open", "opens", "close", "closes", "ready", "due", "deadline", "window", "tw", "starttime", "endtime", "timefrom", "timeto"];

    private static readonly string[] Units = ["kg", "t", "lb", "lbs", "m", "km", "m3", "l", "deg", "degrees", "min", "s", "units", "pcs"];

    private readonly string[] keys;

    private StopsHeader(int line, char separator, string[] headings)
    {
        (Line, Separator, Headings) = (line, separator, headings);
        keys = Array.ConvertAll(headings, Key);
    }

    public int Line { get; }

    public char Separator { get; }

    public string[] Headings { get; }

    private int KnownColumns => Meanings.Count(meaning => meaning.Headings.Any(keys.Contains));

    /// <summary>The line, near the top, that names most columns, and at least two; three if only spaces part them, as in a title.</summary>
    public static StopsHeader? Find(TextFile file, string separators)
    {
        StopsHeader? best = null;
        int line = 0;
        foreach (Range range in file.Text.AsSpan().Split('\n'))
        {
            if (++line > LinesSearched)
                break;
            ReadOnlySpan<char> text = file.Text.AsSpan(range);
            foreach (char separator in text.Length > LongestHeader ? "" : separators)
            {
                var header = new StopsHeader(line, separator, CsvRow.Split(text, separator));
                if (header.KnownColumns > (best?.KnownColumns ?? (separator == ' ' ? 2 : 1)))
                    best = header;
            }
        }
        return best;
    }

    /// <summary>The index of the column with this meaning; -1 when there is none.</summary>
    public int IndexOf(StopColumn column, TextFile file)
    {
        string[] headings = Meanings[(int)column].Headings;
        int[] found = [.. Enumerable.Range(0, keys.Length).Where(index => headings.Contains(keys[index])).OrderBy(index => Array.IndexOf(headings, keys[index]))];
        bool isLabel = column is StopColumn.Name or StopColumn.Id or StopColumn.Kind;
        if (found is [int first, int second, ..] && !isLabel && (keys[first] != headings[0] || keys[second] == headings[0]))
            throw file.Error(Line, $"both {SafeText.Quote(Headings[first])} and {SafeText.Quote(Headings[second])} could be the {headings[0]}; rename or remove one");
        return found is [int index, ..] ? index : -1;
    }

    /// <summary>Why a file that fills this column is refused; null when it may be ignored.</summary>
    public string? Refusal(int index) => TimeWindowHeadings.Contains(keys[index]) ? OtherProblems.TimeWindows : OtherProblems.Refusal(Headings[index]);

    /// <summary>A heading without its case, punctuation and unit: "Demand (kg)" and "demand_kg" are both "demand".</summary>
    private static string Key(string heading)
    {
        string text = heading.AsSpan().IndexOfAny('(', '[') is > 0 and int unit ? heading[..unit] : heading;
        string[] words = string.Concat(text.Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(words.Length > 1 && Units.Contains(words[^1]) ? words[..^1] : words);
    }
}
