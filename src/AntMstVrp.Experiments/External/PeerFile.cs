using System.Text.RegularExpressions;
using AntMstVrp.Formats;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.External;

/// <summary>
/// The layout of an instance file that HGS-CVRP, FILO2, AILS-II and PyVRP all read, as far as they share one.
/// </summary>
internal static partial class PeerFile
{
    /// <summary>
    /// The keys and sections that PyVRP honours, or that state no rule. DISTANCE comes with its name for it.
    /// </summary>
    private static readonly HashSet<string> SharedKeys =
    [
        "NAME", "COMMENT", "TYPE", "DIMENSION", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "EDGE_WEIGHT", "NODE_COORD",
        "NODE_COORD_TYPE", "DISPLAY_DATA", "DISPLAY_DATA_TYPE", "CAPACITY", "VEHICLES", "DISTANCE", "SERVICE_TIME",
        "DEMAND", "BACKHAUL", "TIME_WINDOW", "RELEASE_TIME", "PRIZE", "DEPOT", "VEHICLES_DEPOT",
        "VEHICLES_RELOAD_DEPOT", "VEHICLES_MAX_RELOADS", "VEHICLES_MAX_DURATION", "VEHICLES_MAX_DISTANCE",
        "VEHICLES_FIXED_COST", "VEHICLES_UNIT_DISTANCE_COST", "VEHICLES_ALLOWED_CLIENTS", "EOF",
    ];

    /// <param name="path">The file.</param>
    /// <param name="instance">A <see cref="PeerProblem"/>.</param>
    /// <param name="isFleetInCommand">Whether the command gives the fleet's size. HGS-CVRP refuses its key.</param>
    public static void Write(string path, Instance instance, bool isFleetInCommand)
    {
        using var writer = new StreamWriter(path) { NewLine = "\n" };
        TsplibWriter.Write(writer, instance, "written by antmst", keys =>
        {
            // FILO2 takes one short word here, and vrplib stops at any line with "EOF" in it.
            keys["NAME"] = PlainName().IsMatch(instance.Name) ? instance.Name : "instance";

            // Published files do not state their rounding, and HGS-CVRP refuses the key. A placeholder tells it.
            keys.Remove("ROUNDING");
            if (isFleetInCommand && instance.IsPlain)
                keys.Remove("VEHICLES");

            // HGS-CVRP skips three lines unread, so PyVRP's name for the duration limit can stand in one of them.
            if (instance.IsPlain && keys.Remove("VEHICLES_MAX_DURATION", out string? limit))
                keys.SetAt(keys.IndexOf("COMMENT"), "VEHICLES_MAX_DURATION", limit);

            // AILS-II misreads a full matrix without a word, unless there are no coordinates beside it.
            if (instance.Matrix is not null && !instance.Coordinates.IsEmpty)
                keys["DISPLAY_DATA_TYPE"] = "TWOD_DISPLAY";
        });
    }

    /// <summary>The keys and sections of a file that other solvers pass over or refuse.</summary>
    public static IEnumerable<string> OwnKeysIn(string path) =>
        KeysIn(path).Where(key => !SharedKeys.Contains(key.Replace("_SECTION", "", StringComparison.Ordinal)));

    /// <summary>
    /// Whether other solvers read a user's file as they do <paramref name="copy"/>, which is that of the instance.
    /// </summary>
    public static bool IsReadAlike(string path, string copy, Instance instance)
    {
        try
        {
            string text = File.ReadAllText(path);
            var asItIs = new ReadOptions { Rounding = instance.Rounding };
            return HasSharedDistances().IsMatch(text)
                && HasDepotsFirst(text, instance)
                && HasKeysOf(path, copy, inOrder: instance is { IsPlain: true, Matrix: null })
                && InstanceHash.Of(InstanceFile.Read(path, asItIs)) == InstanceHash.Of(instance);
        }
        catch (Exception error) when (error is IOException or VrpFormatException or ArgumentException)
        {
            return false;
        }
    }

    // The solvers of the plain problem want exactly the lines of the X instances.
    private static bool HasKeysOf(string path, string copy, bool inOrder)
    {
        static IEnumerable<string> Rules(string file) =>
            KeysIn(file).Where(key => !Remark().IsMatch(key)).Order(StringComparer.Ordinal);
        return inOrder ? KeysIn(path).SequenceEqual(KeysIn(copy)) : Rules(path).SequenceEqual(Rules(copy));
    }

    // Each is the first word of its line, so that "CAPACITY: 9", which HGS-CVRP refuses, is not taken for "CAPACITY :
    // 9".
    private static IEnumerable<string> KeysIn(string path) =>
        from line in File.ReadLines(path)
        where line.AsSpan().TrimStart() is [not ((>= '0' and <= '9') or '+' or '-' or '.'), ..]
        select line.Split((char[]?)null, 2, StringSplitOptions.RemoveEmptyEntries)[0];

    private static bool HasDepotsFirst(string text, Instance instance) =>
        Depots().Match(text).Groups["node"].Captures.Select(node => node.Value)
            .SequenceEqual(Enumerable.Range(1, instance.DepotCount).Select(node => Numbers.Whole(node)));

    [GeneratedRegex(@"\A(?!.*(EOF|_SECTION))[!-~]{1,63}\z")]
    private static partial Regex PlainName();

    [GeneratedRegex(@"\A(NAME|COMMENT|TYPE|NODE_COORD_|DISPLAY_DATA_)")]
    private static partial Regex Remark();

    [GeneratedRegex(@"\b(EDGE_WEIGHT_TYPE\s+:\s+EUC_2D|EDGE_WEIGHT_FORMAT\s+:\s+LOWER_ROW)\b")]
    private static partial Regex HasSharedDistances();

    [GeneratedRegex(@"\bDEPOT_SECTION[\s:]+((?<node>\d+)\s+)+")]
    private static partial Regex Depots();
}
