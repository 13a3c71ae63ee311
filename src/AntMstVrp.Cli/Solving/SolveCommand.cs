using System.CommandLine;
using System.Diagnostics;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

internal sealed class SolveCommand(Terminal terminal)
{
    private readonly Argument<string> instance = InstanceFlags.Argument();
    private readonly Option<string> initial = new("--initial") { HelpName = "FILE", Description = "Start from this .sol file; the result is never worse" };
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object" };
    private readonly SearchFlags search = new();
    private readonly SolveOutputs outputs = new();
    private readonly InstanceFlags reading = new();
    private readonly ColonyFlags colony = new();

    public static Command Create(Terminal terminal) => new SolveCommand(terminal).Build().WithExamples(
        "solve uniform-100",
        "solve X-n101-k25.vrp --time-limit 10 --output best.sol",
        "solve stops.csv --capacity 40 --matrix roads.csv --output routes.csv --plot map.svg",
        "solve CMT1 --download --algorithm aco-mst --plot tree.png --plot-tree");

    private Command Build()
    {
        var command = new Command("solve", "Find short routes for one instance.") { instance };
        search.AddTo(command);
        outputs.AddTo(command);
        command.AddAll(json, initial);
        reading.AddTo(command);
        colony.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        long started = Stopwatch.GetTimestamp();
        SolveOptions options = search.Read(parsed) with { Colony = colony.Read(parsed) };
        if (options.Algorithm == Algorithm.Tuned && colony.FirstGiven(parsed) is { } flag)
            throw new ArgumentException($"{flag} is a parameter of the paper's algorithm; add --algorithm aco-mst or --algorithm aco");
        options.Validate();
        // The serializer takes longer to start than a small file to read, so it starts meanwhile.
        if (parsed.GetValue(json))
            _ = Task.Run(() => StoredJson.Default.RunRecord);
        FoundInstance found = outputs.LoadChecked(parsed.GetRequiredValue(instance), reading, parsed, terminal);
        if (parsed.GetValue(initial) is { } path)
            options = options with { Initial = SolutionFile.Read(path).Solution };

        // Reading counts towards the time limit. If it took all of it, the search still gives its first solution.
        TimeSpan? left = options.TimeLimit - Stopwatch.GetElapsedTime(started);
        SolveResult result = Solver.Solve(
            found.Instance, options with { TimeLimit = left <= TimeSpan.Zero ? TimeSpan.FromTicks(1) : left }, SearchStatus.For(terminal), terminal.Cancellation);
        terminal.ClearStatus();
        Conclude(parsed, found, options, result, Stopwatch.GetElapsedTime(started));
        return result.StopReason == StopReason.Cancelled ? ExitCode.Interrupted : result.IsFeasible ? ExitCode.Done : ExitCode.Infeasible;
    }

    private void Conclude(ParseResult parsed, FoundInstance found, SolveOptions options, SolveResult result, TimeSpan elapsed)
    {
        bool isSaved = false;
        try
        {
            if (result.IsFeasible)
                outputs.WriteRoutes(parsed, found.Instance, result.Solution, result.Cost);
            isSaved = outputs.KeepsRoutes(parsed);
        }
        finally
        {
            // Should the disk have filled during the run, the routes are at least on standard output.
            if (parsed.GetValue(json))
                PrintJson(found, options, result, elapsed);
            else
                Print(found, options, result, elapsed, withRoutes: !isSaved);
        }
        if (result.IsFeasible)
            outputs.WritePlot(parsed, found.Instance, result.Solution);
        else
            terminal.Note($"no feasible solution was found{(found.Instance.Vehicles is { } fleet ? $" with at most {Describe.Count(fleet, "vehicle")}" : "")}");
    }

    private void PrintJson(FoundInstance found, SolveOptions options, SolveResult result, TimeSpan elapsed) =>
        terminal.Out.WriteLine((RunRecord.Of(found.Instance, options, result) with { BestKnown = found.Reference?.Cost, Seconds = RunRecord.Round(elapsed) }).ToJson());

    private void Print(FoundInstance found, SolveOptions options, SolveResult result, TimeSpan elapsed, bool withRoutes)
    {
        if (withRoutes && result.IsFeasible)
            PrintRoutes(found.Instance, result.Solution);
        Describe.Problem(terminal, found.Instance);
        terminal.Field("Algorithm", Invariant($"{SearchFlags.NameOf(options.Algorithm)}, seed {options.Seed}, {Describe.Count(options.ThreadCount, "thread")}"));
        terminal.Field("Search", Invariant($"{Describe.Count(result.Iterations, "iteration")} in {elapsed.TotalSeconds:F2} s{Ending(result.StopReason)}"));
        if (!result.IsFeasible)
            return;
        terminal.Field("Routes", Invariant($"{result.Solution.Routes.Length}, checked feasible"));
        terminal.Field("Cost", SafeText.Cost(result.Cost));
        Describe.Gap(terminal, found, result.Cost);
    }

    private void PrintRoutes(Instance problem, Solution solution)
    {
        for (int route = 0; route < solution.Routes.Length; route++)
        {
            var stops = solution.Routes[route];
            terminal.Line(Invariant($"Route #{route + 1}: {(problem.NodeNames.IsEmpty ? string.Join(' ', stops) : string.Join(" > ", stops.Select(stop => problem.NodeNames[stop])))}"));
        }
        terminal.Line();
    }

    private static string Ending(StopReason reason) => reason switch
    {
        StopReason.NoImprovement => ", until it stopped improving",
        StopReason.TimeLimit => ", until the time limit",
        StopReason.Target => ", until the target",
        StopReason.Cancelled => ", until interrupted",
        _ => "",
    };
}
