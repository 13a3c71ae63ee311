using System.Text;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using static System.FormattableString;
using static AntMstVrp.Experiments.Processes.CommandText;

namespace AntMstVrp.Experiments.Slurm;

/// <summary>The shell script that submits an experiment: a job array of shards, and a job that merges them. A dry run prints this same script.</summary>
internal sealed record SlurmScript
{
    /// <summary>The option that tells a task which shard it is.</summary>
    public const string TaskOption = "--slurm-task";

    public const string LogFolder = "slurm";

    /// <summary>The words that start the tool.</summary>
    public required IReadOnlyList<string> Tool { get; init; }

    /// <summary>The user's arguments, from the command's name on. Each task repeats them.</summary>
    public required IReadOnlyList<string> Arguments { get; init; }

    public required string WorkingFolder { get; init; }

    /// <summary>The experiment's folder, as a full path.</summary>
    public required string Output { get; init; }

    /// <summary>The indices of the shards that have runs left, in order.</summary>
    public required IReadOnlyList<int> Shards { get; init; }

    public required int CoresPerTask { get; init; }

    /// <summary>Further options of <c>sbatch</c>, for both jobs.</summary>
    public IReadOnlyList<string> Options { get; init; } = [];

    public static void RequireSlurm()
    {
        if (OperatingSystem.IsWindows() || new ExternalCommand("sbatch").FindProgram() is null)
            throw new ExperimentException("sbatch was not found: run this on a Slurm login node, or add --dry-run to see the script");
    }

    /// <summary>Runs the script, and gives what it printed.</summary>
    /// <exception cref="ExperimentException">Slurm refused.</exception>
    public string Submit()
    {
        ProcessOutcome outcome = ChildProcess.Run("/bin/sh", ["-c", Text()], timeout: null, keep: 4096, CancellationToken.None);
        return outcome.ExitCode == 0
            ? outcome.Output
            : throw new ExperimentException($"nothing was submitted: {outcome.Errors.Trim().ReplaceLineEndings("; ")}");
    }

    public string Text()
    {
        string name = "antmst-" + Plan.Digest(Encoding.UTF8.GetBytes(Path.TrimEndingDirectorySeparator(Output)));
        string options = string.Concat(Options.Select(option => " " + Quote(option)));
        string task = $"exec {Join([.. Tool, Arguments[0], TaskOption])} \"$SLURM_ARRAY_TASK_ID\" {Join(Arguments.Skip(1))}";
        string merge = $"exec {Join([.. Tool, "report", Output, "--output", Output])}";
        string end = "END";
        while ((task + merge + WorkingFolder).Contains("\n" + end, StringComparison.Ordinal))
            end += "_";

        // The merge waits with afterany, not afterok: after a killed task it still runs, and names the missing runs.
        return Invariant($$"""
            #!/bin/sh
            set -eu
            queued=$(squeue --noheader --name={{name}} --format=%F)
            if [ -n "$queued" ]; then
              echo "job ${queued%%[!0-9]*} is still working on this folder; wait for it, or scancel it" >&2
              exit 1
            fi
            mkdir -p {{Quote(Path.Combine(Output, LogFolder))}}

            submit_shards() {
              sbatch --parsable --job-name={{name}} --array={{Ranges()}} --cpus-per-task={{CoresPerTask}} {{Log("shard", "%A_%a")}}{{options}} <<'{{end}}'
            #!/bin/sh
            cd {{Quote(WorkingFolder)}} || exit 2
            {{task}}
            {{end}}
            }

            submit_merge() {
              sbatch --parsable --job-name={{name}}-merge --dependency="afterany:$1" {{Log("merge", "%j")}}{{options}} <<'{{end}}'
            #!/bin/sh
            {{merge}}
            {{end}}
            }

            shards=$(submit_shards)
            shards=${shards%%;*}
            merge=$(submit_merge "$shards") || { scancel "$shards"; exit 1; }
            echo "Submitted job array $shards (shards {{Ranges()}}) and merge job ${merge%%;*}."

            """);
    }

    // To sbatch a log's whole path is a pattern: a % must be doubled, and a backslash turns every % symbol off.
    private string Log(string name, string jobSymbols)
    {
        string stem = Path.Combine(Output, LogFolder, name);
        return stem.Contains('\\', StringComparison.Ordinal)
            ? $"--open-mode=append --output={Quote(stem.Replace("\\", "\\\\", StringComparison.Ordinal) + ".log")}"
            : $"--output={Quote($"{stem.Replace("%", "%%", StringComparison.Ordinal)}-{jobSymbols}.log")}";
    }

    private string Ranges() => string.Join(',', Shards.Index()
        .GroupBy(shard => shard.Item - shard.Index, shard => shard.Item)
        .Select(range => range.Count() == 1 ? Invariant($"{range.First()}") : Invariant($"{range.First()}-{range.Last()}")));
}
