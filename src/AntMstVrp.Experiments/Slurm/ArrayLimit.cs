using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;

namespace AntMstVrp.Experiments.Slurm;

/// <summary>How large a job array a cluster takes.</summary>
internal static partial class ArrayLimit
{
    /// <summary>Slurm's default MaxArraySize of 1001 allows the indices up to this.</summary>
    public const int Default = 1000;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    /// <summary>The highest index that the cluster allows; the default where it cannot be asked.</summary>
    /// <exception cref="ExperimentException">The cluster takes no arrays.</exception>
    public static int Ask(string? cluster, CancellationToken cancellation)
    {
        if (new ExternalCommand("scontrol").FindProgram() is not { } scontrol)
            return Default;
        using var config = new MemoryStream();
        string[] where = cluster is null ? [] : [$"--clusters={cluster}"];
        new ChildProcess(scontrol, [.. where, "show", "config"])
        {
            Timeout = Patience,
            OnOutput = (piece, _) => config.Write(piece),
        }.Run(cancellation);
        return In(Encoding.UTF8.GetString(config.ToArray()));
    }

    /// <summary>The same, from what <c>scontrol show config</c> printed.</summary>
    public static int In(string config)
    {
        int highest = Math.Min((Number(MaxArraySize()) - 1) ?? Default, Number(MaxArrayTasks()) ?? int.MaxValue);
        return highest >= 1 ? highest : throw new ExperimentException(
            "this cluster takes no job arrays (MaxArraySize); submit a job of your own for each --shard I/N");

        int? Number(Regex setting) =>
            int.TryParse(setting.Match(config).Groups[1].Value, CultureInfo.InvariantCulture, out int value) ? value : null;
    }

    [GeneratedRegex(@"^MaxArraySize\s*=\s*(\d+)", RegexOptions.Multiline)]
    private static partial Regex MaxArraySize();

    [GeneratedRegex(@"max_array_tasks=(\d+)")]
    private static partial Regex MaxArrayTasks();
}
