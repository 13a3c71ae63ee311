using System.CommandLine;
using System.Diagnostics;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Store;

namespace AntMstVrp.Cli;

internal sealed class SolveCommand(Terminal terminal)
{
    private readonly Argument<string> instance = InstanceFlags.Argument();
    private readonly Option<string> initial = Flags.File(
        "--initial", "Start from this plan (.sol or routes CSV), repairing it; a feasible one is never made worse");

    private readonly Option<bool> fewestVehicles = Flags.Switch("--fewest-vehicles", "Fewer routes come before a lower cost");
    private readonly Option<bool> allowUnserved = Flags.Switch(
        "--allow-unserved", "If not all stops can be served, leave out the fewest, and list them");

    private readonly Option<bool> json = Flags.Switch("--json", "Print one JSON object");
    private readonly Option<bool> verbose = Flags.Switch("--verbose", "Say first which search tuned will run, on standard error");
    private readonly SearchFlags search = new();
    private readonly SolveOutputs outputs = new();
    private readonly InstanceFlags reading = new();
    private readonly ParameterFlags parameters = new();

    public static Command Create(Terminal terminal) => new SolveCommand(terminal).Build().WithExamples(
        "solve uniform-100",
        "solve X-n101-k25.vrp --time-limit 10 --output best.sol",
        "solve stops.csv --capacity 40 --matrix roads.csv --output routes.csv --plot map.svg",
        "solve stops.xlsx --fleet vans.csv --speed 30 --output plan.xlsx --plot plan.html",
        "solve CMT1 --download --algorithm aco-mst --plot tree.png --plot-tree");

    private Command Build()
    {
        var command = new Command("solve", "Find short routes for one instance.") { instance };
        search.AddTo(command);
        outputs.AddTo(command);
        command.AddAll(json, verbose, initial, fewestVehicles, allowUnserved);
        reading.AddTo(command);
        parameters.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        long started = Stopwatch.GetTimestamp();
        SolveOptions options = ReadOptions(parsed);
        // The serializer takes longer to start than a small file to read, so it starts meanwhile.
        if (parsed.GetValue(json))
            _ = Task.Run(() => StoredJson.Default.RunRecord);
        FoundInstance found = outputs.LoadChecked(parsed.GetRequiredValue(instance), reading, parsed, terminal, options.AllowUnserved);
        FileReading understood = outputs.ReadingOf(found.Instance);
        if (parsed.GetValue(initial) is { } path)
            options = options with { Initial = InitialFile.Read(path, found.Instance, understood.Ids) };
        Solver.RequireSuited(found.Instance, options);
        if (!parsed.GetValue(json))
            SolveReport.PrintReading(terminal, understood);

        // Reading counts towards the time limit. If it took all of it, the search still gives its first solution.
        TimeSpan? left = options.TimeLimit - Stopwatch.GetElapsedTime(started);
        SolveOptions remaining = options with { TimeLimit = left <= TimeSpan.Zero ? TimeSpan.FromTicks(1) : left };
        if (parsed.GetValue(verbose))
            remaining = remaining with { Explain = (label, text) => terminal.Note($"{label,-10} {text}") };
        SolveResult result = Solver.Solve(found.Instance, remaining, SearchStatus.For(terminal), terminal.Cancellation);
        terminal.ClearStatus();
        Conclude(parsed, new SolveOutcome(found, understood, options, result, Stopwatch.GetElapsedTime(started)));
        if (result.StopReason == StopReason.Cancelled)
            return ExitCode.Interrupted;
        return result.IsFeasible ? ExitCode.Done : ExitCode.Infeasible;
    }

    private SolveOptions ReadOptions(ParseResult parsed)
    {
        SolveOptions options = parameters.ApplyTo(search.Read(parsed), parsed) with
        {
            FewestVehicles = parsed.GetValue(fewestVehicles),
            AllowUnserved = parsed.GetValue(allowUnserved),
        };
        if (outputs.TakesStandardOutput(parsed))
        {
            if (parsed.GetValue(json))
                throw new ArgumentException("--json and a file called - cannot both have standard output");
            terminal.YieldOutput();
        }
        return options;
    }

    private void Conclude(ParseResult parsed, SolveOutcome outcome)
    {
        bool isSaved = false;
        try
        {
            if (outcome.Result.IsFeasible)
                outputs.WriteRoutes(parsed, outcome.Instance, outcome.Result.Solution, outcome.Result.Cost);
            isSaved = outputs.KeepsRoutes(parsed);
            if (outcome.Result.IsFeasible)
                outputs.WritePlot(parsed, outcome.Instance, outcome.Result.Solution, outcome.Options.Colony);
        }
        finally
        {
            // Should the disk have filled during the run, the routes are at least on standard output.
            if (parsed.GetValue(json))
                terminal.Line(SolveJson.Of(outcome));
            else
                SolveReport.Print(terminal, outcome, withRoutes: !isSaved);
        }
        SolveReport.PrintFailures(terminal, outcome);
    }
}
