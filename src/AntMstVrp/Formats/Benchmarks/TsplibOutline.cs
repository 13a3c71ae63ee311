namespace AntMstVrp.Formats;

/// <summary>
/// The keys and sections of a TSPLIB file. They come in any order, so all are found before any is read.
/// </summary>
internal sealed class TsplibOutline
{
    private static readonly string[] Keys =
    [
        "NAME", "TYPE", "DIMENSION", "CAPACITY", "VEHICLES", "DISTANCE", "SERVICE_TIME", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT",
        "NODE_COORD_TYPE", "ROUNDING", "SCALE", "TRAVEL_SPEED", "STOCHASTIC", "DEMAND_UNIT", "DEMAND_CV", "RELIABILITY",
        .. TsplibFleet.Settings.Select(setting => setting.Key),
    ];

    private static readonly string[] Remarks = ["COMMENT", "DISPLAY_DATA_TYPE", "BEST_KNOWN", "OPTIMAL_VALUE"];

    private static readonly string[] Sections =
    [
        "NODE_COORD_SECTION", "DEPOT_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION", "SERVICE_TIME_SECTION",
        "TIME_WINDOW_SECTION", "TRAVEL_TIME_SECTION", "PICKUP_SECTION", "BACKHAUL_SECTION", "PRIZE_SECTION", "OPTIONAL_SECTION",
        "RELEASE_TIME_SECTION", "SHIPMENT_SECTION", "DEMAND_DEVIATION_SECTION", .. TsplibStops.DemandSections,
            .. TsplibFleet.Sections,
    ];

    // An unknown key with one of these in it may well be a constraint, so it is not safe to pass over.
    private static readonly string[] ConstraintWords =
    [
        "CAPAC", "VEHIC", "FLEET", "TRUCK", "DIST", "DURATION", "LENGTH",
        "SERVICE", "DEPOT", "DEMAND", "MAX", "LIMIT", "WEIGHT", "SECTION", "BREAK", "SKILL",
    ];

    private static readonly char[] KeyGaps = [' ', '\t', '\u00A0', '-', ';'];

    private readonly TextFile file;
    private readonly Dictionary<string, Entry> entries = [];

    public TsplibOutline(TextFile file)
    {
        this.file = file;
        Entry? section = null;
        for (LineCursor line = file.Lines; !HasEndMark && line.MoveNext();)
        {
            if (line.StartsWithNumber && section is not null)
                section.Rows++;
            else
                section = Add(line);
        }
        // A file for several solvers gives the duration limit under each one's name.
        if (this["DISTANCE"] is { } limit && this["VEHICLES_MAX_DURATION"]?.Value == limit.Value)
            entries.Remove("VEHICLES_MAX_DURATION");
        // The type says whether the last two numbers of its rows are loads or partners.
        if (this["PICKUP_AND_DELIVERY_SECTION"] is { } pairs && !Type.HasPickups && !Type.HasShipments)
            throw pairs.Start.Error(
                $"'{pairs.Key}' needs the TYPE PDPTW for shipments, or VRPSPD for pickups that go to the depot");
    }

    /// <summary>A bare line above the keys.</summary>
    public string? Title { get; private set; }

    public TsplibType Type { get; private set; } = new("CVRP");

    public bool HasEndMark { get; private set; }

    public Entry? this[string key] => entries.GetValueOrDefault(key);

    public Entry Required(string key) => this[key] ?? throw file.Error(null, $"there is no {key}");

    /// <summary>The one that the file has, if any, of several that say the same thing.</summary>
    public Entry? OneOf(params string[] keys) => keys.Select(key => this[key]).OfType<Entry>().ToArray() switch
    {
        [] => null,
        [var only] => only,
        [var first, var second, ..] => throw second.Start.Error($"there is both {first.Key} and {second.Key}; remove one"),
    };

    /// <summary>Whether a line is a key or section that only this layout has.</summary>
    public static bool IsLandmark(ReadOnlySpan<char> line) =>
        Split(line).Key is "DIMENSION" or "EDGE_WEIGHT_TYPE" or "NODE_COORD_SECTION" or "DEMAND_SECTION" or "EDGE_WEIGHT_SECTION";

    private Entry? Add(LineCursor line)
    {
        (string key, string value) = Split(line.Text);
        if (key == "SALESMEN")
        {
            // LKH-3 takes it for VEHICLES, but in a TSP it asks for exactly so many tours.
            key = !Type.IsTour || value == "1" ? "VEHICLES" : throw line.Error("'SALESMEN': tours for several salesmen are not supported");
        }
        bool isSection = Sections.Contains(key);
        if (key == "EOF")
            HasEndMark = true;
        else if (isSection || Keys.Contains(key))
            Record(key, new Entry(key, value, line), isSection);
        else if (!Remarks.Contains(key))
            PassOver(key, line);
        return isSection ? entries[key] : null;
    }

    private void Record(string key, Entry entry, bool isSection)
    {
        if (isSection && entry.Value.Length > 0)
            throw entry.Start.Error($"the rows of {key} must start on the next line");
        if (!entries.TryAdd(key, entry) && (isSection || (key != "NAME" && entries[key].Value != entry.Value)))
            throw entry.Start.Error($"{key} is given twice");
        if (key != "TYPE")
            return;
        // TSPLIB has "TSP (M.~Hofmeister)".
        Type = new TsplibType(entry.Word.Split(" (")[0]);
        if (!Type.IsKnown)
        {
            string cause = OtherProblems.Unsupported(entry.Word)
                ?? "the known types are CVRP, VRPTW, MDVRP, HFVRP, SDVRP, PCVRP, OVRP, VRPSPD, VRPB, MTVRP, PDPTW, their mixtures, TSP and ATSP";
            throw entry.Start.Error($"TYPE is {SafeText.Quote(entry.Value)}: {cause}");
        }
    }

    private void PassOver(string key, LineCursor line)
    {
        bool hasColon = line.Text.ContainsAny(':', '=');
        if (entries.Count == 0 && !hasColon && !key.EndsWith("_SECTION", StringComparison.Ordinal))
        {
            Title ??= line.Text.ToString();
            return;
        }
        if (line.StartsWithNumber)
            throw line.Error($"{SafeText.Quote(line.Text)} is in no section");
        if (OtherProblems.Unsupported(key) is { } refusal)
            throw line.Error($"{SafeText.Quote(key)}: {refusal}");
        if (OtherProblems.RuleNamed(key) is not null || ConstraintWords.Any(word => key.Contains(word, StringComparison.Ordinal)))
        {
            throw line.Error($"{SafeText.Quote(key)} is not supported, and may hold a constraint; "
                + "docs/formats.md lists the known keys and sections");
        }
        if (!hasColon)
            throw line.Error($"{SafeText.Quote(line.Text)} is not a key, a section or a row of finite numbers");
        file.Warn($"the key {SafeText.Quote(key)} is unknown and was ignored");
    }

    private static (string Key, string Value) Split(ReadOnlySpan<char> line)
    {
        static string Normal(ReadOnlySpan<char> key) =>
            string.Join('_', key.ToString().ToUpperInvariant().Split(KeyGaps, StringSplitOptions.RemoveEmptyEntries));

        int end = line.IndexOfAny(':', '=');
        Words words = new(line);
        bool startsWithWord = words.MoveNext() && (end < 0 || words.Current.Length < end);
        if (startsWithWord && Normal(words.Current) is var first && (Keys.Contains(first) || first == "COMMENT"))
        {
            // The colon is optional, but "DISTANCE UNIT : km" is another key.
            if (end < 0 || first == "COMMENT")
                end = words.Current.Length;
        }
        return end < 0 ? (Normal(line), "") : (Normal(line[..end]), line[end..].TrimStart(":=; \t").Trim().Trim('"').ToString());
    }

    /// <summary>A key with its value, or a section with the number of its rows.</summary>
    internal sealed class Entry(string key, string value, LineCursor start)
    {
        public string Key => key;

        public string Value => value;

        public string Word => value.ToUpperInvariant();

        public LineCursor Start => start;

        public int Rows { get; set; }
    }
}
