using System.Text.RegularExpressions;
using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>What the TYPE of a VRPLIB file, such as MDVRPTW, says about the problem.</summary>
internal sealed partial class TsplibType
{
    private readonly Match parts;

    public TsplibType(string word) => parts = Grammar().Match(word);

    /// <summary>A second C makes it LKH-3's cumulative problem, which has another cost.</summary>
    public bool IsKnown => parts.Success && parts.Groups["prefix"].Captures.Count(capture => capture.Value == "C") < 2;

    /// <summary>One vehicle, which needs no demands.</summary>
    public bool IsTour => parts.Groups["tour"].Success;

    public bool IsOpen => Has("O");

    /// <summary>Goods are picked up on the way and brought to the depot, in any order with the deliveries.</summary>
    public bool HasPickups => parts.Groups["pickups"].Success;

    public bool HasBackhauls => parts.Groups["backhauls"].Success;

    public bool HasShipments => Has("PD") || parts.Groups["shipments"].Success;

    public bool HasTrips => Has("MT");

    public bool HasReleases => parts.Groups["releases"].Success;

    public bool HasWindows => parts.Groups["windows"].Success;

    public bool HasPrizes => Has("PC");

    public bool HasAllowedTypes => Has("SD");

    public bool HasSeveralDepots => Has("MD");

    public bool HasMixedFleet => Has("HF") || Has("H");

    public static string Of(Instance instance)
    {
        string If(Features features, string letters) => instance.Has(features) ? letters : "";
        if (instance.IsPlain)
            return instance.IsSymmetric ? "CVRP" : "ACVRP";
        string open = instance.VehicleTypes.All(type => type.End is null) ? "O" : "";
        bool typesDiffer = instance.VehicleTypes.Length > instance.VehicleTypes.DistinctBy(type => type.Start).Count();
        string fleet = instance.Has(Features.AllowedTypes) ? "SD" : typesDiffer || instance.Has(Features.VehicleCosts) ? "HF" : "";
        string pickups = instance.Has(Features.Backhauls) ? "B" : instance.Has(Features.Shipments) ? ""
            : If(Features.Pickups, "SPD");
        return If(Features.Prizes, "PC") + If(Features.SeveralDepots, "MD") + If(Features.Trips, "MT")
            + If(Features.Shipments, "PD")
            + fleet + open + "VRP" + pickups + If(Features.TimeWindows, "TW") + If(Features.Releases, "R");
    }

    /// <summary>
    /// How the published costs of this type round EUC_2D; null where custom or the catalogue decides.
    /// </summary>
    public Rounding? Convention(ReadOnlySpan<Point> coordinates) =>
        HasSeveralDepots || HasAllowedTypes || HasMixedFleet || HasShipments ? Rounding.Exact
        : HasWindows ? RoundingRule.ForWindows(coordinates)
        : IsTour ? Rounding.Nearest
        : null;

    private bool Has(string prefix) => parts.Groups["prefix"].Captures.Any(capture => capture.Value == prefix);

    // A is asymmetric, C capacitated and D distance-limited, all of which the keys say too.
    [GeneratedRegex("^((?<prefix>PC|MD|MT|PD|SD|HF|[ACDHO]){0,8}VRP((?<pickups>SPD|SDP|MPD)|(?<backhauls>B))?"
        + "|(?<shipments>PDP)|A?(?<tour>TSP))(?<windows>TW)?(?<releases>R)?$")]
    private static partial Regex Grammar();
}
