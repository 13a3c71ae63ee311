using System.Text.RegularExpressions;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.External;

/// <summary>The files of one external run, in a scratch folder of its own, so that no run can find another's solution.</summary>
internal sealed partial class RunFiles : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("antmst-").FullName;

    public RunFiles(Subject subject)
    {
        Solution = Path.Combine(folder, "solution.sol");

        // Solvers' readers are strict, and made for the published files, so those are handed over untouched.
        if (subject.Source?.PathOrCopyIn(folder) is { } original && IsPlainCvrplib(original))
        {
            Instance = Path.GetFullPath(original);
        }
        else
        {
            Instance = Path.Combine(folder, "instance.vrp");
            File.WriteAllText(Instance, AsPublished(subject.Instance));
        }
    }

    /// <summary>The instance in the CVRPLIB layout, with the depot first.</summary>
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
        TsplibWriter.Write(text, instance.Metric == Metric.Euclidean ? instance.With(instance.Options with { Rounding = Rounding.Exact }) : instance, "written by antmst");
        return text.ToString().Replace("EDGE_WEIGHT_TYPE : EXACT_2D", "EDGE_WEIGHT_TYPE : EUC_2D", StringComparison.Ordinal);
    }

    private static bool IsPlainCvrplib(string path) => File.Exists(path) && DepotIsFirst().IsMatch(File.ReadAllText(path));

    [GeneratedRegex(@"DEPOT_SECTION\s+1\s+(-1|EOF)")]
    private static partial Regex DepotIsFirst();
}
