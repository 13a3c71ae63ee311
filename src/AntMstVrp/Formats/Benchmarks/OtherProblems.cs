namespace AntMstVrp.Formats;

/// <summary>Recognises the marks of rules, so that a file which has one is never solved as if it had not.</summary>
internal static class OtherProblems
{
    public const string Periods = "periodic visits are not supported";

    private static readonly (string[] Marks, string Words)[] Refusals =
    [
        (["PRECEDENCE"], "precedences other than those of shipments are not supported"),
        (["GVRP", "MUTUALLYEXCLUSIVE"], "groups of which one stop is served are not supported"),
        (["PVRP"], Periods),
        (["CCVRP"], "the cumulative problem, whose cost is the sum of the arrival times, is not supported"),
    ];

    private static readonly (string[] Marks, string Words)[] Rules =
    [
        (["TIMEWINDOW", "VRPTW", "TSPTW", "READYTIME", "DUEDATE", "DUETIME", "EARLIEST", "LATEST", "TWSTART", "TWEND", "TWOPEN", "TWCLOSE",
            "TWEARLY", "TWLATE", "WINDOWSTART", "WINDOWEND", "OPENTIME", "CLOSETIME", "OPENINGTIME", "CLOSINGTIME"], "time windows"),
        (["PDPTW", "PDTSP", "VRPPD", "PICKUPANDDELIVERY", "SIBLING", "SHIPMENT"], "shipments"),
        (["MTVRP", "MULTITRIP", "RELOAD"], "several trips"),
        (["BACKHAUL", "VRPB"], "backhauls"),
        (["RELEASETIME"], "release times"),
        (["PICKUP", "VRPSPD", "VRPMPD"], "pickups"),
        (["MDVRP", "MDCVRP", "DEPOTS", "VEHICLESDEPOT"], "several depots"),
        (["HFVRP", "HVRP", "HCVRP", "CAPACITYSECTION", "CAPACITIES", "VEHICLETYPE", "VEHICLEKIND", "FIXEDCOST"], "mixed fleets"),
        (["OVRP"], "open routes"),
    ];

    /// <summary>
    /// Why a file with this key, type or column cannot be solved in any layout; null when it marks no such problem.
    /// </summary>
    public static string? Unsupported(string label) => Find(Refusals, label);

    /// <summary>
    /// The rule, such as "time windows", that a label marks and that can be solved when it is written as the manual
    /// says.
    /// </summary>
    public static string? RuleNamed(string label) => Find(Rules, label);

    /// <summary>Why a file is refused in which this label is not understood; null when it marks no rule.</summary>
    public static string? Refusal(string label) =>
        Unsupported(label) ?? (RuleNamed(label) is { } rule ? $"{rule} cannot be read in this form" : null);

    private static string? Find((string[] Marks, string Words)[] kinds, string label)
    {
        string letters = string.Concat(label.Where(char.IsLetter)).ToUpperInvariant();
        return Array.Find(kinds, kind => kind.Marks.Any(mark => letters.Contains(mark, StringComparison.Ordinal))).Words;
    }
}
