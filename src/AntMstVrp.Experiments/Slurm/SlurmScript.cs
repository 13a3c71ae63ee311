using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using static System.FormattableString;
using static AntMstVrp.Experiments.Processes.CommandText;

namespace AntMstVrp.Experiments.Slurm;

/// <summary>
/// The shell script that submits an experiment: job arrays of shards, and a job that merges them. A dry run prints this
/// same script.
/// </summary>
internal sealed record SlurmScript
{
    /// <summary>The option that tells a task which shard it is.</summary>
    public const string TaskOption = "--slurm-task";

    public const string LogFolder = "slurm";

    /// <summary>The words that start the tool.</summary>
    public required IReadOnlyList<string> Tool { get; init; }

    /// <summary>The user's arguments, from the command's name on. Each task repeats them.</summary>
    public required IReadOnlyList<string> Arguments { get; init; }

    /// <summary>What the merge job needs to find the instances, and so to check the routes again.</summary>
    public IReadOnlyList<string> ReportArguments { get; init; } = [];

    public required string WorkingFolder { get; init; }

    /// <summary>The experiment's folder, as a full path.</summary>
    public required string Output { get; init; }

    /// <summary>The indices of the shards that have runs left, in order.</summary>
    public required IReadOnlyList<int> Shards { get; init; }

    public required int CoresPerTask { get; init; }

    public required SbatchOptions Options { get; init; }

    /// <summary>The most tasks that run at once; null for no limit.</summary>
    public int? Throttle { get; init; }

    /// <summary>The highest index of a job array. Shards beyond it go into further arrays.</summary>
    public int HighestIndex { get; init; } = ArrayLimit.Default;

    private string JobName => "antmst-" + Digest.Of(Path.TrimEndingDirectorySeparator(Output));

    private string Cluster => Options.Cluster is null ? "" : " " + Quote($"--clusters={Options.Cluster}");

    public static void RequireSlurm()
    {
        if (OperatingSystem.IsWindows() || new ExternalCommand("sbatch").FindProgram() is null)
            throw new ExperimentException("sbatch was not found: run this on a Slurm login node, or add --dry-run to see the script");
    }

    /// <summary>Runs the script, and gives what it printed.</summary>
    /// <exception cref="ExperimentException">Slurm refused.</exception>
    public string Submit()
    {
        ProcessOutcome outcome = RunAsFile();
        return outcome.ExitCode == 0
            ? outcome.Output
            : throw new ExperimentException($"nothing was submitted: {outcome.Errors.Trim().ReplaceLineEndings("; ")}");
    }

    public string Text()
    {
        IGrouping<int, int>[] arrays = [.. Shards.GroupBy(shard => (shard - 1) / HighestIndex * HighestIndex)];
        if (Throttle is not null && arrays.Length > 1 && Options.Dependency?.Contains('?', StringComparison.Ordinal) == true)
            throw new ExperimentException("--throttle chains the job arrays, and Slurm cannot join that with a --dependency that has ?");
        string merge = $"cd {Quote(WorkingFolder)}\nexec {Join([.. Tool, "report", Output, "--output", Output, .. ReportArguments])}";
        string submitShards = string.Concat(arrays.Select((array, index) => Array(array.Key, array, isFirst: index == 0)));
        string noun = arrays.Length > 1 ? "arrays" : "array";

        // The merge waits with afterany, not afterok: after a killed task it still runs, and names the missing runs.
        return Invariant($$"""
            #!/bin/sh
            set -eu

            # These variables would hide jobs from squeue and scancel, or make sbatch wait.
            unset SBATCH_WAIT $(env | sed -n -E 's/^((SQUEUE|SCANCEL)_[A-Z0-9_]*)=.*/\1/p')
            queued=$(squeue{{Cluster}} --all --noheader --name={{JobName}} --format=%F)
            queued=$(echo "$queued" | sed -n '/^[0-9]/p')
            if [ -n "$queued" ]; then
              echo "job ${queued%%[!0-9]*} is still working on this folder; wait for it, or scancel it" >&2
              exit 1
            fi
            mkdir -p {{Quote(Path.Combine(Output, LogFolder))}}

            # Either every job is accepted, or none stays queued.
            arrays=
            give_up() {
              [ -z "$arrays" ] || scancel{{Cluster}} $(echo "$arrays" | tr : ' ')
              exit 1
            }

            {{submitShards}}submit_merge() {
              {{Sbatch($"--job-name={JobName}-merge --dependency=\"afterany:$arrays\" {Log("merge", "%j")}", merge)}}
            }
            merge=$(submit_merge) || give_up
            echo "Submitted job {{noun}} $(echo "$arrays" | tr : ,) (shards {{Ranges(Shards)}}) and merge job ${merge%%;*}."

            """);
    }

    private static string Ranges(IEnumerable<int> numbers) => string.Join(',', numbers.Index()
        .GroupBy(number => number.Item - number.Index, number => number.Item)
        .Select(range => range.Count() == 1 ? Invariant($"{range.First()}") : Invariant($"{range.First()}-{range.Last()}")));

    private string Array(int offset, IEnumerable<int> shards, bool isFirst)
    {
        string shard = offset == 0 ? "\"$SLURM_ARRAY_TASK_ID\"" : Invariant($"\"$((SLURM_ARRAY_TASK_ID + {offset}))\"");
        string command = $"{Join([.. Tool, Arguments[0], TaskOption])} {shard} {Join(Arguments.Skip(1))}";
        string task = $"cd {Quote(WorkingFolder)} || exit 2\nexec {command}";
        string indices = Ranges(shards.Select(each => each - offset)) + (Throttle is null ? "" : Invariant($"%{Throttle}"));

        // A throttle holds within one array, so throttled arrays take turns.
        string? turn = isFirst || Throttle is null ? null : "\"afterany:$array\"";
        string?[] waits = [Options.Dependency is null ? null : Quote(Options.Dependency), turn];
        string dependency = waits.Any(wait => wait is not null) ? $" --dependency={string.Join(',', waits.OfType<string>())}" : "";
        string log = Log("shard", "%A_%a");
        string options = Invariant($"--job-name={JobName} --array={indices} --cpus-per-task={CoresPerTask}{dependency} {log}");
        return $$"""
            submit_shards() {
              {{Sbatch(options, task)}}
            }
            array=$(submit_shards) || give_up
            array=${array%%;*}
            arrays=${arrays:+$arrays:}$array


            """;
    }

    private string Sbatch(string ownOptions, string commands)
    {
        string end = "END";
        while (commands.Contains("\n" + end, StringComparison.Ordinal))
            end += "_";
        string options = string.Concat(Options.Common.Select(option => " " + Quote(option)));
        return $"sbatch --parsable{Cluster} {ownOptions}{options} <<'{end}'\n#!/bin/sh\n{commands}\n{end}";
    }

    // To sbatch a log's whole path is a pattern: a % must be doubled, and a backslash turns every % symbol off.
    // A requeued job has the same log, and must not wipe what tells why.
    private string Log(string name, string jobSymbols)
    {
        string stem = Path.Combine(Output, LogFolder, name);
        string pattern = stem.Contains('\\', StringComparison.Ordinal)
            ? stem.Replace("\\", "\\\\", StringComparison.Ordinal)
            : $"{stem.Replace("%", "%%", StringComparison.Ordinal)}-{jobSymbols}";
        return $"--open-mode=append --output={Quote(pattern + ".log")}";
    }

    // With many arrays the script is longer than one argument may be.
    private ProcessOutcome RunAsFile()
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, Text());
            return new ChildProcess("/bin/sh", [path]).Run(CancellationToken.None);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
