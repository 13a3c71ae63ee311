using System.ComponentModel;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Experiments.Runs;
using static System.FormattableString;

namespace AntMstVrp.Experiments.External;

/// <summary>Another program as a solver. Only its routes are believed: our checker prices them.</summary>
internal sealed class ExternalSolver : ISolverAdapter
{
    // The exit codes of SIGKILL, SIGALRM, SIGTERM and SIGXCPU, and that of the program timeout: a stop from outside,
    // not a crash.
    private static readonly int[] Stopped = [137, 142, 143, 152, 124];

    // Ctrl+C and scancel reach the child too, which may die a moment before we learn that it was no crash.
    private static readonly TimeSpan SignalDelay = TimeSpan.FromMilliseconds(250);

    private readonly ExternalSpec spec;
    private readonly ExternalCommand command;
    private readonly SolverFiles? files;

    /// <exception cref="ExperimentException">The command is wrong.</exception>
    public ExternalSolver(ExternalSpec spec)
    {
        this.spec = spec;
        command = new ExternalCommand(spec.Command, spec.Values);
        if ((command.Uses("seconds") || command.Uses("whole-seconds")) && !spec.Limits.IsTimed)
            throw new ExperimentException($"{spec.Label} uses {{seconds}}, so give --time-limit or --time-per-customer");
        if (command.Uses("instance") && command.Uses("integer-instance"))
            throw new ExperimentException($"{spec.Label} uses both {{instance}} and {{integer-instance}}; choose one");
        string? program = command.FindProgram();
        if (program is not null && BatchFile.Is(program))
            BatchFile.RequireQuotable([program, Path.GetTempPath(), .. command.Words]);
        files = program is null ? null : new SolverFiles(program, command.Words, spec.Files);
        Variant = new Variant
        {
            Label = spec.Label,
            Algorithm = Variant.External,
            Threads = 1,
            Limits = spec.Limits with { Iterations = null, NoImprovement = null, TargetGap = null },
            Parameters = spec.Grace is null ? [] : new Dictionary<string, string> { ["grace"] = Invariant($"{spec.Grace}") },
            Command = command.Display,
            CommandHash = command.Hash,
            Fingerprint = files?.Original,
        };
    }

    public Variant Variant { get; }

    public void Admit(LoadedInstance loaded)
    {
        if (files is null)
            throw new ExperimentException($"{Variant.Label}: '{command.Program}' is not a program that can be run here");
    }

    public RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation)
    {
        RequireUnchanged();
        RunRecord blank = RunRecord.Blank(loaded, Variant, seed);
        try
        {
            RunRecord record = Run(loaded, blank, cancellation);
            RequireUnchanged();
            return record;
        }
        catch (Win32Exception error)
        {
            return blank.Failed(RunStatus.Crash, $"it could not be started: {new Win32Exception(error.NativeErrorCode).Message}");
        }
    }

    private RunRecord Run(LoadedInstance loaded, RunRecord run, CancellationToken cancellation)
    {
        string program = command.FindProgram() ?? command.Program;
        using var scratch = new RunFiles(loaded.Source, command, BatchFile.UsesShell(program));
        var book = new SolutionRecorder(loaded, run.TimeLimit);
        var texts = new SolutionTexts(loaded.Instance, book);
        var written = new WrittenSolution(scratch.LatestSolution, texts);

        // A solver that answers in a file may print anything, so what it prints can only count in its favour.
        var printed = new PrintedSolutions(texts, isGlimpse: command.AnswersInFile);
        var values = new Placeholders(
            scratch.Instance, scratch.Solution, scratch.SolutionFolder,
            run.TimeLimit, run.Seed, scratch.Problem.Rounding, scratch.Problem.Vehicles);
        ProcessOutcome outcome = new ChildProcess(program, command.Arguments(values))
        {
            Timeout = run.TimeLimit is { } limit ? TimeSpan.FromSeconds(limit + (spec.Grace ?? 1 + limit / 10)) : null,
            OnOutput = printed.Take,
            OnTick = written.Look,
        }.Run(cancellation);

        printed.Finish(wasKilled: outcome.ExitCode != 0);
        written.Finish(outcome.Elapsed, wasKilled: outcome.ExitCode != 0);
        if ((outcome.ExitCode != 0 || !book.HasAnswer) && cancellation.WaitHandle.WaitOne(SignalDelay))
            throw new OperationCanceledException(cancellation);
        run = run with
        {
            Seconds = RunRecord.Round(outcome.Elapsed),
            CpuSeconds = outcome.ResourceUsage.CpuSeconds is { } cpu ? Math.Round(cpu, 6) : null,
            PeakBytes = outcome.ResourceUsage.PeakBytes,
            Caveats = PeerCaveats.Of(loaded, command, scratch, run.TimeLimit),
        };
        return Judge(run, outcome, book);
    }

    private RunRecord Judge(RunRecord run, ProcessOutcome outcome, SolutionRecorder book)
    {
        string silence = $"it {(command.AnswersInFile ? "wrote" : "printed")} no solution{LastWords(outcome)}";
        if (outcome.ExitCode is not { } code)
        {
            string killed = Invariant($"killed after {run.Seconds:0.##} s, with a limit of {run.TimeLimit} s");
            return book.HasAnswer ? book.Close(run, silence, killed) : run.Failed(RunStatus.Overrun, killed);
        }
        string exit = Invariant($"exit code {code}");
        return code == 0 ? book.Close(run, silence)
            : Stopped.Contains(code) && book.HasAnswer ? book.Close(run, silence, $"killed from outside, with {exit}")
            : run.Failed(RunStatus.Crash, exit + LastWords(outcome));
    }

    private void RequireUnchanged()
    {
        if (files?.Changes() is { } changes)
        {
            throw new ExperimentException($"{Variant.Label} has changed while the experiment ran ({changes}); the earlier runs are saved. "
                + $"Restore it, or run the command again with --replace {Variant.Label}");
        }
    }

    private static string LastWords(ProcessOutcome outcome)
    {
        string printed = outcome.Output + "\n" + outcome.Errors;
        string[] lines = printed.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

        // Java and .NET print the cause first, and then the calls that led to it.
        string? last = Array.FindLast(lines, line => !line.StartsWith("at ", StringComparison.Ordinal));
        return last is null ? "" : $": {last}";
    }
}
