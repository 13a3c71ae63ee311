using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Processes;

namespace AntMstVrp.Experiments.External;

/// <summary>
/// The files of one external run, in a scratch folder of its own, so that no run can find another's solution.
/// </summary>
internal sealed class RunFiles : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("antmst-").FullName;

    /// <param name="found">The run's instance.</param>
    /// <param name="command">The solver's command, whose placeholders say what it needs.</param>
    /// <param name="isForCmd">
    /// Whether <c>cmd.exe</c> reads the paths. It then gets a copy of a file whose path it might act on.
    /// </param>
    public RunFiles(FoundInstance found, ExternalCommand command, bool isForCmd = false)
    {
        Problem = PeerProblem.Of(found.Instance, inIntegers: command.Uses("integer-instance"));
        SolutionFolder = Directory.CreateDirectory(Path.Combine(folder, "solutions")).FullName;
        Solution = Path.Combine(SolutionFolder, "solution.sol");
        Instance = Path.Combine(folder, "instance.vrp");
        PeerFile.Write(Instance, Problem, isFleetInCommand: command.Uses("vehicles"));
        OwnKeys = [.. PeerFile.OwnKeysIn(Instance)];

        // A script may know a published file by its name, so one that serves as well is handed over untouched.
        if (OriginalOf(found) is not { } original)
            return;
        if (isForCmd && !BatchFile.IsInert(original))
            File.WriteAllBytes(Instance, File.ReadAllBytes(original));
        else
            Instance = original;
    }

    /// <summary>The problem as the solver gets it.</summary>
    public Instance Problem { get; }

    /// <summary>Its file, in the layout of CVRPLIB and VRPLIB, with the depots first.</summary>
    public string Instance { get; }

    /// <summary>The keys and sections of that file which other solvers do not know.</summary>
    public IReadOnlyList<string> OwnKeys { get; }

    public string Solution { get; }

    /// <summary>An empty folder, for a solver that names its solution itself.</summary>
    public string SolutionFolder { get; }

    /// <summary>The file that the solver has written its answer to, or will.</summary>
    public string LatestSolution() => File.Exists(Solution) || !Directory.Exists(SolutionFolder)
        ? Solution
        : Directory.EnumerateFiles(SolutionFolder, "*.sol").MaxBy(File.GetLastWriteTimeUtc) ?? Solution;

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

    private string? OriginalOf(FoundInstance found)
    {
        bool hasFile = found.Path is null ? Bundled.Find(found.Instance.Name) is not null : File.Exists(found.Path);
        if (!hasFile || Problem != found.Instance)
            return null;
        string path = Path.GetFullPath(found.PathOrCopyIn(folder));
        return PeerFile.IsReadAlike(path, Instance, Problem) ? path : null;
    }
}
