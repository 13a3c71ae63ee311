namespace AntMstVrp.Formats;

/// <summary>Recognises the marks of richer routing problems, which must never be solved as if they were plain ones.</summary>
internal static class OtherProblems
{
    public const string TimeWindows = "time windows are not supported";
    public const string SeveralDepots = "several depots are not supported";
    public const string MixedFleets = "mixed fleets are not supported";

    private static readonly (string[] Marks, string Refusal)[] Kinds =
    [
        (["TIMEWINDOW", "VRPTW", "PDPTW", "TSPTW", "READYTIME", "DUEDATE", "DUETIME", "RELEASETIME", "EARLIEST", "LATEST", "TWSTART", "TWEND",
            "TWOPEN", "TWCLOSE", "TWEARLY", "TWLATE", "WINDOWSTART", "WINDOWEND", "OPENTIME", "CLOSETIME", "OPENINGTIME", "CLOSINGTIME"], TimeWindows),
        (["BACKHAUL", "VRPB"], "backhauls are not supported"),
        (["PICKUP", "VRPSPD", "VRPMPD", "VRPPD", "PDTSP"], "pickups are not supported"),
        (["MDVRP", "MDCVRP", "DEPOTS", "VEHICLESDEPOT"], SeveralDepots),
        (["HFVRP", "HVRP", "HCVRP", "CAPACITYSECTION", "CAPACITIES", "VEHICLETYPE", "VEHICLEKIND", "FIXEDCOST"], MixedFleets),
        (["OVRP"], "open routes are not supported"),
    ];

    /// <summary>Why a file with this key, type or column is refused; null when it marks no other problem.</summary>
    public static string? Refusal(string label)
    {
        string letters = string.Concat(label.Where(char.IsLetter)).ToUpperInvariant();
        return Array.Find(Kinds, kind => kind.Marks.Any(mark => letters.Contains(mark, StringComparison.Ordinal))).Refusal;
    }
}
