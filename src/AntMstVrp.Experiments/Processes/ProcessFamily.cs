using System.Diagnostics;

namespace AntMstVrp.Experiments.Processes;

/// <summary>
/// A marked Linux process and all its descendants, orphans included: it finds, measures and kills them.
/// </summary>
internal sealed class ProcessFamily(int root, long mark)
{
    // A process that is stuck in a system call, as on a dead network disk, dies only when that returns.
    private static readonly TimeSpan LongestDeath = TimeSpan.FromSeconds(5);

    private readonly HashSet<int> strangers = [];
    private Dictionary<int, ProcessState> members = [];
    private double cpuOfEndedOrphans;

    /// <summary>The processor time at the last look. Once the root is reaped, its part is no longer in this.</summary>
    public double CpuSeconds => cpuOfEndedOrphans + members.Values.Sum(member => member.CpuSeconds);

    /// <summary>The most memory seen, of one member or of all together.</summary>
    public long PeakBytes { get; private set; }

    public void Look()
    {
        Dictionary<int, ProcessState> before = members;
        members = Find();

        // The time of any other process that has ended has gone to its parent.
        cpuOfEndedOrphans += before.Values
            .Where(old => old.Id != root && !members.ContainsKey(old.Id) && !before.ContainsKey(old.Parent))
            .Sum(old => old.CpuSeconds);
        (long Now, long Peak)[] memory = [.. members.Keys.Select(ProcessState.MemoryOf)];
        PeakBytes = memory.Select(each => each.Peak).Append(memory.Sum(each => each.Now)).Append(PeakBytes).Max();
    }

    /// <summary>Kills until none is left, since a member may start another meanwhile.</summary>
    public void Kill()
    {
        strangers.Clear();
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < LongestDeath; Thread.Sleep(1))
        {
            members = Find();
            foreach (int id in members.Keys)
                Libc.Kill(id);
            if (members.Values.All(member => member.HasEnded))
                return;
        }
    }

    // A member's child that has lost the mark, as the programs of a harness within this one do, is a member still.
    private Dictionary<int, ProcessState> Find()
    {
        int[] ids = [.. ProcessState.AllIds()];
        strangers.IntersectWith(ids);
        List<ProcessState> others = [.. ids.Except(strangers).Select(ProcessState.Of).OfType<ProcessState>()];
        Dictionary<int, ProcessState> found = [];
        while (others.RemoveAll(other => IsMember(other) && found.TryAdd(other.Id, other)) > 0)
        {
        }
        strangers.UnionWith(others.Select(other => other.Id));
        return found;

        bool IsMember(ProcessState process) =>
            found.ContainsKey(process.Parent)
            || (process.Id == root && process.Parent == Environment.ProcessId)
            || Libc.HasMark(process.Id, mark);
    }
}
