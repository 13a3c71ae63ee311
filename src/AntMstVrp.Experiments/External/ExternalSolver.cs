using System.ComponentModel;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Experiments.External;

/// <summary>Another program as a solver. Only its routes are believed: our checker prices them.</summary>
internal sealed class ExternalSolver : IContestant
{
    private const int KeptOutput = 4096;
    private const int KeptSolution = 64 << 20;
    private const int LongestMessage = 200;

    // Ctrl+C and scancel reach the child too, which may die a moment before we learn that it was no crash.
    private static readonly TimeSpan SignalDelay = TimeSpan.FromMilliseconds(250);

    private readonly ExternalCommand command;
    private readonly double? grace;

    /// <param name="spec"><c>NAME=COMMAND</c>.</param>
    /// <param name="limits">The plan's limits, of which only time applies.</param>
    /// <param name="grace">The seconds allowed beyond the limit; by default 1 and a tenth of the limit.</param>
    /// <exception cref="ExperimentException">The text is wrong.</exception>
    public ExternalSolver(string spec, Limits limits, double? grace = null)
    {
        if (spec.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var text] || name.AsSpan().ContainsAny('{', '/', '\\'))
            throw new ExperimentException($"--external must be NAME=COMMAND, not '{spec}'");
        (command, this.grace) = (new ExternalCommand(text), grace);
        if (command.Uses("seconds") && !limits.IsTimed)
            throw new ExperimentException($"{name} uses {{seconds}}, so give --time-limit or --time-per-customer");
        Variant = new Variant
        {
            Label = name,
            Algorithm = Variant.External,
            Threads = 1,
            Limits = limits with { Iterations = null, NoImprovement = null },
            Parameters = grace is null ? [] : new Dictionary<string, string> { ["grace"] = Invariant($"{grace}") },
            Command = command.Display,
            CommandHash = command.Hash,
        };
    }

    public Variant Variant { get; }

    public void Admit(Subject subject)
    {
        if (command.FindProgram() is null)
            throw new ExperimentException($"{Variant.Label}: '{command.Program}' is not a program that can be run here");
    }

    public RunRecord Run(Subject subject, long seed, CancellationToken cancellation)
    {
        var blank = new RunRecord
        {
            Instance = subject.Entry.Name,
            Algorithm = Variant.External,
            Seed = seed,
            Rounding = subject.Instance.Rounding,
            Status = RunStatus.Crash,
            Seconds = 0,
            TimeLimit = Variant.Limits.SecondsFor(subject.Instance.CustomerCount),
            Threads = Variant.Threads,
            Routes = [],
            Trace = [],
        };
        using var files = new RunFiles(subject);
        try
        {
            ProcessOutcome outcome = ChildProcess.Run(
                command.FindProgram() ?? command.Program,
                command.Arguments(files.Instance, files.Solution, blank.TimeLimit, seed, blank.Rounding),
                blank.TimeLimit is { } limit ? TimeSpan.FromSeconds(limit + (grace ?? 1 + limit / 10)) : null,
                command.Uses("solution") ? KeptOutput : KeptSolution,
                cancellation);
            RunRecord record = Judge(blank with { Seconds = RunRecord.Round(outcome.Elapsed) }, outcome, subject.Instance, files.Solution);
            if (!record.Feasible && cancellation.WaitHandle.WaitOne(SignalDelay))
                throw new OperationCanceledException(cancellation);
            return record;
        }
        catch (Win32Exception error)
        {
            return Failed(blank, RunStatus.Crash, $"it could not be started: {new Win32Exception(error.NativeErrorCode).Message}");
        }
    }

    private RunRecord Judge(RunRecord run, ProcessOutcome outcome, Instance instance, string solutionPath)
    {
        if (outcome.ExitCode is null)
            return Failed(run, RunStatus.Overrun, Invariant($"killed after {run.Seconds:0.##} s, with a limit of {run.TimeLimit} s"));
        if (outcome.ExitCode != 0)
            return Failed(run, RunStatus.Crash, Invariant($"exit code {outcome.ExitCode}{LastWords(outcome)}"));
        if (command.Uses("solution") && !File.Exists(solutionPath))
            return Failed(run, RunStatus.NoSolution, $"it wrote no solution{LastWords(outcome)}");

        Solution solution;
        try
        {
            solution = (command.Uses("solution") ? SolutionFile.Read(solutionPath) : SolutionFile.Parse(outcome.Output)).Solution;
        }
        catch (Exception error) when (error is VrpFormatException or IOException or UnauthorizedAccessException)
        {
            return Failed(run, RunStatus.NoSolution, $"its solution cannot be read: {(error as VrpFormatException)?.Reason ?? error.Message}");
        }

        Verdict verdict = Checker.Check(instance, solution);
        return verdict.IsFeasible
            ? run with { Status = RunStatus.Ok, Cost = verdict.Cost, Routes = RunRecord.RoutesOf(solution), Trace = [new(run.Seconds, 0, verdict.Cost)] }
            : Failed(run, RunStatus.Infeasible, verdict.Faults[0]);
    }

    private static RunRecord Failed(RunRecord run, RunStatus status, string message)
    {
        message = SafeText.Terminal(CommandText.WithoutFolders(message));
        return run with { Status = status, Message = message.Length > LongestMessage ? message[..LongestMessage] + "..." : message };
    }

    private static string LastWords(ProcessOutcome outcome) =>
        (outcome.Output + "\n" + outcome.Errors).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [.., var last] ? $": {last}" : "";
}
