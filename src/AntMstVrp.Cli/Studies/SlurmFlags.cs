using System.CommandLine;
using System.Runtime.CompilerServices;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Sessions;
using AntMstVrp.Experiments.Slurm;
using AntMstVrp.Experiments.Store;

namespace AntMstVrp.Cli;

/// <summary>The options that send an experiment to a Slurm cluster.</summary>
internal sealed class SlurmFlags
{
    private readonly Option<long?> shards = Flags.Whole(
        "--slurm", "Submit as a Slurm job array of N shards, and a job that merges them", max: Plan.MaxRuns);

    private readonly Option<long?> task = Flags.Whole(SlurmScript.TaskOption, "The shard of this array task", max: Plan.MaxRuns);
    private readonly Option<long?> throttle = Flags.Whole("--throttle", "Slurm: the most tasks that run at once", max: Plan.MaxRuns);
    private readonly Option<long?> arraySize = Flags.Whole(
        "--max-array-size", "Slurm: the cluster's MaxArraySize [default: what scontrol says, else 1001]", min: 2, max: int.MaxValue);

    private readonly Option<bool> dryRun = Flags.Switch("--dry-run", "Slurm: print the script, and submit nothing");
    private readonly Option<string[]> further = Flags.Repeated(
        "--sbatch", "OPTION", "Slurm: any other option, as in --sbatch=--account=lab; may be repeated");

    private readonly Option<string>[] passed =
    [
        Flags.Text("--partition", "NAME", "Slurm: the partition"),
        Flags.Text("--time", "HH:MM:SS", "Slurm: the time of each job"),
        new("--mem", "--memory") { HelpName = "SIZE", Description = "Slurm: the memory of each job, such as 2G" },
    ];

    public void AddTo(Command command)
    {
        task.Hidden = true;
        command.AddAll([shards, .. passed, throttle, arraySize, further, dryRun, task]);
    }

    /// <exception cref="ArgumentException">One of the other options is given without <c>--slurm</c>.</exception>
    public bool IsGiven(ParseResult parsed)
    {
        Option[] others = [.. passed, throttle, arraySize, further, dryRun, task];
        bool IsGiven(Option option) => parsed.GetResult(option) is { Implicit: false };
        if (parsed.GetValue(shards) is null && Array.Find(others, IsGiven) is { } stray)
            throw new ArgumentException($"{stray.Name} is an option for a cluster, and needs --slurm N");
        return parsed.GetValue(shards) is not null;
    }

    /// <summary>Submits the shards that have runs left or, inside a task of that job, does the task's shard.</summary>
    public int Run(
        ExperimentSession session, int coresPerTask, IReadOnlyList<string> reportArguments, ParseResult parsed,
        Terminal terminal)
    {
        int count = (int)parsed.GetValue(shards)!;
        if (parsed.GetValue(task) is { } index)
        {
            session.RunTask(new Shard((int)index, count), coresPerTask);
            return ExitCode.Done;
        }

        session.Check(coresPerTask);
        SbatchOptions options = Options(parsed);
        Extension stored = session.Preview(session.Revision);
        if (parsed.GetValue(dryRun) && stored.SetAside is not null)
        {
            throw new ArgumentException(
                "--replace must move runs, and --dry-run writes nothing; use 'antmst report DIR --drop NAME' first");
        }
        HashSet<RunKey> missing = [.. session.Runner.Plan.Keys().Where(key => !stored.Has(key))];
        if (missing.Count == 0)
        {
            terminal.Note("Every run is done, so there is nothing to submit.");
            return parsed.GetValue(dryRun) ? ExitCode.Done : TerminalListener.ExitCodeOf(session.Run(shard: null, coresPerTask));
        }

        var undone = Shard.Deal(session.Runner.Plan, count).Where(dealt => missing.Contains(dealt.Key));
        var script = new SlurmScript
        {
            Tool = Tool(),
            Arguments = ExperimentFlags.WordsOf(parsed).FindAll(word => word != dryRun.Name),
            ReportArguments = reportArguments,
            WorkingFolder = Environment.CurrentDirectory,
            Output = Path.GetFullPath(session.Location),
            Shards = [.. undone.Select(dealt => dealt.Shard).Distinct().Order()],
            CoresPerTask = coresPerTask,
            Options = options,
            Throttle = (int?)parsed.GetValue(throttle),
            HighestIndex = (int?)parsed.GetValue(arraySize) - 1 ?? ArrayLimit.Ask(options.Cluster, terminal.Cancellation),
        };
        if (parsed.GetValue(dryRun))
        {
            terminal.Out.Write(script.Text());
            return ExitCode.Done;
        }

        SlurmScript.RequireSlurm();
        session.Open().Dispose();
        terminal.Line(script.Submit().Trim());
        terminal.Note($"{Describe.Count(missing.Count, "run")} to do. The report will be in {session.Location}, "
            + $"and the jobs' logs in its folder {SlurmScript.LogFolder}.");
        return ExitCode.Done;
    }

    private SbatchOptions Options(ParseResult parsed)
    {
        IEnumerable<string> named = passed.Where(option => parsed.GetValue(option) is not null)
            .Select(option => $"{option.Name}={parsed.GetValue(option)}");
        return new SbatchOptions([.. named, .. parsed.GetValue(further) ?? []], Environment.GetEnvironmentVariable("SBATCH_CLUSTERS"));
    }

    // A native program or an installed tool's launcher is the process; under 'dotnet antmst.dll' the host is.
    public static string[] Tool()
    {
        string process = Environment.ProcessPath!, name = Path.GetFileNameWithoutExtension(process);
        return name == "antmst" || !RuntimeFeature.IsDynamicCodeSupported
            ? [process]
            : [name == "dotnet" ? process : "dotnet", Path.Combine(AppContext.BaseDirectory, "antmst.dll")];
    }
}
