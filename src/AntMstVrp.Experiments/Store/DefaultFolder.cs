using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Store;

/// <summary>Where an experiment goes when the user names no folder.</summary>
internal static class DefaultFolder
{
    public const string Parent = "antmst-runs";

    /// <summary>
    /// An unfinished folder of this plan, so that the same command resumes; otherwise a new one, so that it runs
    /// afresh.
    /// </summary>
    public static string For(Plan plan, string parent = Parent)
    {
        string stem = Path.Combine(parent, plan.Kind == ExperimentKind.Reproduce ? "reproduce" : "compare");
        return Enumerable.Range(1, int.MaxValue)
            .Select(number => FormattableString.Invariant($"{stem}-{number}"))
            .First(folder => !Path.Exists(folder) || IsUnfinished(folder, plan));
    }

    private static bool IsUnfinished(string folder, Plan plan)
    {
        try
        {
            string log = Path.Combine(folder, ExperimentFolder.LogFile);
            Plan stored = FolderReader.ReadPlan(folder);
            if (stored.Id != plan.Id || RunLog.Count(log) >= stored.Keys().Count())
                return false;

            // This refuses the runs of a solver that has changed since.
            _ = new Extension(folder, FolderReader.ReadOrStart(folder, plan), plan, Revision.None);
            return true;
        }
        catch (ExperimentException)
        {
            return false;
        }
    }
}
