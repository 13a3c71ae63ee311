using System.Text.RegularExpressions;
using AntMstVrp.Formats;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Data;

/// <summary>
/// An instance as one VRPLIB file, which needs none of the options, fleets or matrices that it was read with.
/// </summary>
internal static partial class InstanceCopy
{
    private const int LongestStem = 60;

    /// <summary>A name that every file system and shell takes as it is. It ends in the instance's hash.</summary>
    public static string NameOf(Instance instance)
    {
        string stem = Unsafe().Replace(instance.Name, "_");
        return $"{stem[..Math.Min(stem.Length, LongestStem)]}-{InstanceHash.Of(instance)}.vrp";
    }

    public static void Write(string path, Instance instance) =>
        AtomicFile.WriteText(path, writer => TsplibWriter.Write(writer, instance, arrange: keys =>
            keys["ROUNDING"] = instance.Rounding.Word().ToUpperInvariant()));

    /// <summary>
    /// The instance that was written, with the hash that it had if the layout can say all that it holds.
    /// </summary>
    /// <exception cref="VrpFormatException">The file is not an instance.</exception>
    public static Instance Read(string path, bool allowUnserved)
    {
        Instance read = InstanceFile.Read(path, new ReadOptions { AllowUnserved = allowUnserved });
        if (read.Rich is not { } parts || path.EndsWith($"-{InstanceHash.Of(read)}.vrp", StringComparison.Ordinal))
            return read;

        // The layout lists vehicles one by one, so a type of unlimited count was written with one for each stop.
        parts = parts.WithEachType(type => type.Count == read.CustomerCount ? type with { Count = null } : type);
        return new(read.Coordinates, read.Metric, read.Matrix, parts, read.Options);
    }

    [GeneratedRegex(@"\A-|[^A-Za-z0-9_-]")]
    private static partial Regex Unsafe();
}
