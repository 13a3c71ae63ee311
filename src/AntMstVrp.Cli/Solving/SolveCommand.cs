using System.CommandLine;
using System.Diagnostics;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Store;

namespace AntMstVrp.Cli;

internal sealed class SolveCommand(Terminal terminal)
{
    private readonly Argument<string> instance = InstanceFlags.Argument();
    private readonly Option<string> initial = Flags.File(
        "--initial", "Start from this plan (.sol, routes CSV or workbook), repairing it; a feasible one is never made worse");

    private readonly Option<Keep?> keep = Flags.Choice(
        "--keep", "Leave the stops of --initial on their vehicles, or also in their order; new stops are still put in",
        ("vehicles", Keep.Vehicles), ("order", Keep.Order));

    private readonly Option<bool> fewestVehicles = Flags.Switch("--fewest-vehicles", "Fewer routes come before a lower cost");
    private readonly Option<bool> allowUnserved = Flags.Switch(
        "--allow-unserved", "If not all stops can be served, leave out the fewest, and list them");

    private readonly Option<bool> json = Flags.Switch("--json", "Print one JSON object");
    private readonly Option<bool> verbose = Flags.Switch("--verbose", "Say first which search tuned will run, on standard error");
    private readonly SearchFlags search = new();
    private readonly SolveOutputs outputs = new();
    private readonly TraceFiles trace = new();
    private readonly InstanceFlags reading = new();
    private readonly ParameterFlags parameters = new();

    public static Command Create(Terminal terminal) => new SolveCommand(terminal).Build().WithExamples(
        "solve uniform-100",
        "solve X-n101-k25.vrp --time-limit 10 --output best.sol",
        "solve stops.csv --capacity 40 --matrix roads.csv --output routes.csv --plot map.svg",
        "solve stops.xlsx --fleet vans.csv --speed 30 --output plan.xlsx --plot plan.html",
        "solve stops.xlsx --fleet vans.csv --speed 30 --initial plan.xlsx --keep order --plot plan.html",
        "solve CMT1 --download --algorithm aco-mst --plot tree.png --plot-tree",
        "solve uniform-100 --algorithm aco-mst --pheromone max-min --trace trace.csv --trace trace.html");

    private Command Build()
    {
        var command = new Command("solve", "Find short routes for one instance.") { instance };
        search.AddTo(command);
        outputs.AddTo(command);
        trace.AddTo(command);
        command.AddAll(json, verbose, initial, keep, fewestVehicles, allowUnserved);
        reading.AddTo(command);
        parameters.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        long started = Stopwatch.GetTimestamp();
        SolveOptions options = ReadOptions(parsed);
        trace.Reserve(parsed, options);
        // The serializer takes longer to start than a small file to read, so it starts meanwhile.
        if (parsed.GetValue(json))
            _ = Task.Run(() => StoredJson.Default.RunRecord);
        FoundInstance found = outputs.LoadChecked(parsed.GetRequiredValue(instance), reading, parsed, terminal, options.AllowUnserved);
        FileReading understood = outputs.ReadingOf(found.Instance);
        if (parsed.GetValue(initial) is { } path)
            options = options with { Initial = outputs.ReadInitial(path, found.Instance, parsed, options.Keep) };
        Solver.RequireSuited(found.Instance, options);
        if (!parsed.GetValue(json))
            SolveReport.PrintReading(terminal, understood);

        // Reading counts towards the time limit. If it took all of it, the search still gives its first solution.
        TimeSpan? left = options.TimeLimit - Stopwatch.GetElapsedTime(started);
        SolveOptions remaining = options with { TimeLimit = left <= TimeSpan.Zero ? TimeSpan.FromTicks(1) : left };
        if (parsed.GetValue(verbose))
            remaining = remaining with { Explain = (label, text) => terminal.Note($"{label,-10} {text}") };
        remaining = trace.Watching(parsed, remaining, found.Instance);
        SolveResult result = Solver.Solve(found.Instance, remaining, SearchStatus.For(terminal), terminal.Cancellation);
        terminal.ClearStatus();
        SavedFiles saved = Conclude(parsed, new(found, understood, options, result, Stopwatch.GetElapsedTime(started)));
        if (result.StopReason == StopReason.Cancelled)
            return ExitCode.Interrupted;
        return saved.HasFailures ? ExitCode.BadInput : result.IsFeasible ? ExitCode.Done : ExitCode.Infeasible;
    }

    private SolveOptions ReadOptions(ParseResult parsed)
    {
        SolveOptions options = parameters.ApplyTo(search.Read(parsed), parsed) with
        {
            FewestVehicles = parsed.GetValue(fewestVehicles),
            AllowUnserved = parsed.GetValue(allowUnserved),
            Keep = parsed.GetValue(keep) ?? Keep.None,
        };
        if (options.Keep != Keep.None && parsed.GetValue(initial) is null)
            throw new ArgumentException("--keep needs the plan to keep, as --initial FILE");
        outputs.ShareStandardOutput(parsed, terminal, printsJson: parsed.GetValue(json));
        return options;
    }

    /// <summary>Writes the files, and then the results, which end with what became of those files.</summary>
    private SavedFiles Conclude(ParseResult parsed, SolveOutcome outcome)
    {
        SavedFiles saved = outputs.Write(parsed, outcome.Plan, outcome.Options.Colony);
        trace.Write(parsed, outcome.Instance, outcome.Options, saved);
        if (parsed.GetValue(json))
        {
            terminal.Line(SolveJson.Of(outcome, saved));
            SolveReport.PrintFailures(terminal, outcome);
        }
        else
        {
            // Should the disk have filled during the run, the routes are at least on standard output.
            SolveReport.Print(terminal, outcome, withRoutes: !outputs.HasSavedRoutes(parsed, saved));
            SolveReport.PrintFailures(terminal, outcome);
            saved.Print(terminal);
        }
        saved.PrintFailures(terminal);
        return saved;
    }
}
