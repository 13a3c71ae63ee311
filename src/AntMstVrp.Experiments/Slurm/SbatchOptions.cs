using System.Buffers;
using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Slurm;

/// <summary>
/// The user's options of <c>sbatch</c>, sorted so that none takes the place of one that the script depends on.
/// </summary>
internal sealed class SbatchOptions
{
    // The harmless short options that take no value, and so may stand before another in one word.
    private static readonly SearchValues<char> ShortSwitches = SearchValues.Create("HkOsuv");

    // A long option may be cut short, as far as it stays unlike every other.
    private static readonly (string Name, string Shortest, char Letter)[] Known =
    [
        ("array", "ar", 'a'), ("job-name", "j", 'J'), ("dependency", "dep", 'd'), ("clusters", "cluster", 'M'),
        ("wrap", "wr", ' '), ("test-only", "te", ' '), ("help", "he", 'h'), ("usage", "usa", ' '),
        ("version", "vers", 'V'), ("quiet", "qu", 'Q'), ("wait", "wait", 'W'),
    ];

    private readonly List<string> common = [];
    private readonly List<string> dependencies = [];

    /// <param name="options">One word each.</param>
    /// <param name="cluster">The cluster that the environment names, if any.</param>
    /// <exception cref="ExperimentException">An option cannot be honoured.</exception>
    public SbatchOptions(IEnumerable<string> options, string? cluster = null)
    {
        Cluster = cluster is "" ? null : cluster;
        foreach (string option in options)
        {
            (string? name, string value, string? switches) = Split(option);
            if (name is null || switches is not null)
                common.Add(switches ?? option);
            switch (name)
            {
                case "array":
                    throw Refusal(option, "--slurm N makes the array, and --throttle N limits how many of its tasks run at once");
                case "job-name":
                    throw Refusal(option,
                        "the job's name is how a second submission finds the first; --sbatch=--comment=TEXT labels a job");
                case "wrap" or "test-only" or "help" or "usage" or "version":
                    throw Refusal(option, "it would keep the experiment from running; --dry-run shows the script");
                case "quiet":
                    throw Refusal(option, "the merge job needs the number of the array, which sbatch would not print");
                case "wait":
                    throw Refusal(option, "the merge job could not be submitted until the shards had ended");
                case not null when value == "":
                    throw Refusal(option, $"it needs a value, as in --sbatch=--{name}=VALUE");
                case "dependency":
                    dependencies.Add(value);
                    break;
                case "clusters":
                    Cluster = value;
                    break;
            }
        }
        if (Cluster is "all" || Cluster?.Contains(',', StringComparison.Ordinal) == true)
            throw Refusal($"--clusters={Cluster}", "the merge job must wait on the same cluster as the shards, so name one");
        if (dependencies.Count > 1 && dependencies.Exists(dependency => dependency.Contains('?', StringComparison.Ordinal)))
            throw Refusal("--dependency", "Slurm cannot join a list that has ? with another");
    }

    /// <summary>For every job, as they were given.</summary>
    public IReadOnlyList<string> Common => common;

    /// <summary>What the shards must wait for. The merge waits for them.</summary>
    public string? Dependency => dependencies is [] ? null : string.Join(',', dependencies);

    /// <summary>For every command of Slurm.</summary>
    public string? Cluster { get; }

    private static ExperimentException Refusal(string option, string reason) => new($"--sbatch cannot pass {option}: {reason}");

    private static (string? Name, string Value, string? Switches) Split(string option)
    {
        if (option.StartsWith("--", StringComparison.Ordinal))
        {
            string[] parts = option[2..].Split(['=', ' '], 2, StringSplitOptions.TrimEntries);
            bool Fits(string name, string shortest) =>
                name.StartsWith(parts[0], StringComparison.Ordinal) && parts[0].StartsWith(shortest, StringComparison.Ordinal);
            return (Array.Find(Known, known => Fits(known.Name, known.Shortest)).Name, parts.ElementAtOrDefault(1) ?? "", null);
        }
        if (option is not ['-', _, ..])
            throw new ExperimentException($"--sbatch takes an option of sbatch, as in --sbatch=--account=lab, not '{option}'");
        int at = 1 + option.AsSpan(1).IndexOfAnyExcept(ShortSwitches);
        string? found = Array.Find(Known, known => known.Letter == option[at] && known.Letter != ' ').Name;
        return found is null ? (null, "", null) : (found, option[(at + 1)..].Trim(), at > 1 ? option[..at] : null);
    }
}
