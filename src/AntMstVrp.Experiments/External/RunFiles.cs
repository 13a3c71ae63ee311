using System.Text.RegularExpressions;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Formats;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.External;

/// <summary>The files of one external run, in a scratch folder of its own, so that no run can find another's solution.</summary>
internal sealed partial class RunFiles : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("antmst-").FullName;

    /// <param name="found">The run's instance.</param>
    /// <param name="isForCmd">Whether <c>cmd.exe</c> reads the paths. It then gets a copy of a file whose path it might act on.</param>
    public RunFiles(FoundInstance found, bool isForCmd = false)
    {
        Solution = Path.Combine(folder, "solution.sol");
        Instance = Path.Combine(folder, "instance.vrp");

        // Solvers' readers are strict, and made for the published files, so those are handed over untouched.
        if (OriginalOf(found) is not { } original)
            File.WriteAllText(Instance, AsPublished(found.Instance));
        else if (isForCmd && !BatchFile.IsInert(Path.GetFullPath(original)))
            File.WriteAllBytes(Instance, File.ReadAllBytes(original));
        else
            Instance = Path.GetFullPath(original);
    }

    /// <summary>The instance in the layout of CVRPLIB and VRPLIB, with the depots first.</summary>
    public string Instance { get; }

    public string Solution { get; }

    public void Dispose()
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A killed solver may still hold a file, and a stray scratch folder is no reason to lose the run.
        }
    }

    // Published files say EUC_2D whatever their rounding, and that is all that many solvers read. A placeholder tells them which.
    private static string AsPublished(Instance instance)
    {
        using var text = new StringWriter { NewLine = "\n" };
        if (instance is { Metric: Metric.Euclidean, IsPlain: true })
            instance = instance.With(instance.Options with { Rounding = Rounding.Exact });
        TsplibWriter.Write(text, instance, "written by antmst");
        return text.ToString().Replace("EDGE_WEIGHT_TYPE : EXACT_2D", "EDGE_WEIGHT_TYPE : EUC_2D", StringComparison.Ordinal);
    }

    private static bool Describes(string path, Instance instance)
    {
        try
        {
            string text = File.ReadAllText(path);
            Match depots = Depots().Match(text);
            bool areDepotsFirst = depots.Success
                ? depots.Groups["node"].Captures.Index().All(depot => depot.Item.Value == FormattableString.Invariant($"{depot.Index + 1}"))
                : !instance.IsPlain && text.Contains("DEMAND_SECTION", StringComparison.Ordinal);
            var asItIs = new ReadOptions { Rounding = instance.Rounding };
            return areDepotsFirst && InstanceHash.Of(InstanceFile.Read(path, asItIs)) == InstanceHash.Of(instance);
        }
        catch (Exception error) when (error is IOException or VrpFormatException or ArgumentException)
        {
            return false;
        }
    }

    /// <summary>The instance's own file, if it has that layout and neither an option nor an edit has parted the two.</summary>
    private string? OriginalOf(FoundInstance found)
    {
        bool hasFile = found.Path is not null || Bundled.Find(found.Instance.Name) is not null;
        return hasFile && found.PathOrCopyIn(folder) is var path && Describes(path, found.Instance) ? path : null;
    }

    [GeneratedRegex(@"\bDEPOT_SECTION[\s:]+((?<node>\d+)\s+)+")]
    private static partial Regex Depots();
}
