using System.CommandLine;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Formats;
using AntMstVrp.Solving;
using static System.FormattableString;

namespace AntMstVrp.Cli;

internal sealed class ProfileCommand(Terminal terminal)
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(0.4);

    private readonly Argument<string> instance = InstanceFlags.Argument();
    private readonly Option<string> initial = new("--initial") { HelpName = "FILE", Description = "Start from this .sol file" };
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object: that of solve, with the phases" };
    private readonly Option<bool> cold = new("--cold") { Description = "Skip the warm-up, so that the times include compiling the code" };
    private readonly SearchFlags search = new(Algorithm.AcoMst);
    private readonly SolveOutputs outputs = new();
    private readonly InstanceFlags reading = new();
    private readonly ColonyFlags colony = new();

    public static Command Create(Terminal terminal) => new ProfileCommand(terminal).Build().WithExamples(
        "profile uniform-200",
        "profile CMT5.vrp --algorithm aco --threads 1 --json");

    private Command Build()
    {
        var command = new Command("profile", "Show the time and allocation of each phase of the paper's algorithm.") { instance };
        search.AddTo(command);
        outputs.AddTo(command);
        command.AddAll(json, cold, initial);
        reading.AddTo(command);
        colony.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        SolveOptions options = search.Read(parsed) with { Colony = colony.Read(parsed) };
        if (options.Algorithm == Algorithm.Tuned)
            throw new ArgumentException("profile shows the phases of aco-mst and aco, which tuned does not have; solve shows its time and iterations");
        FoundInstance found = outputs.LoadChecked(parsed.GetRequiredValue(instance), reading, parsed, terminal);
        if (parsed.GetValue(initial) is { } path)
            options = options with { Initial = SolutionFile.Read(path).Solution };

        if (!parsed.GetValue(cold))
        {
            SolveOptions brief = options with { TimeLimit = WarmUp, Iterations = null, NoImprovement = null, Target = null, Profile = new() };
            Solver.Solve(found.Instance, brief, null, terminal.Cancellation);
            GC.Collect();
        }
        var profile = new PhaseProfile();
        SolveResult result = Solver.Solve(found.Instance, options with { Profile = profile }, null, terminal.Cancellation);

        var phases = new PhaseTable(profile, options.Colony.LocalSearch);
        if (parsed.GetValue(json))
            terminal.Out.WriteLine(phases.AddTo((RunRecord.Of(found.Instance, options, result) with { BestKnown = found.Reference?.Cost }).ToJson()));
        else
            Print(found, options, result, phases);
        if (result.IsFeasible)
        {
            outputs.WriteRoutes(parsed, found.Instance, result.Solution, result.Cost);
            outputs.WritePlot(parsed, found.Instance, result.Solution);
        }
        return result.StopReason == StopReason.Cancelled ? ExitCode.Interrupted : result.IsFeasible ? ExitCode.Done : ExitCode.Infeasible;
    }

    private void Print(FoundInstance found, SolveOptions options, SolveResult result, PhaseTable phases)
    {
        Describe.Problem(terminal, found.Instance);
        terminal.Field("Machine", Machine.Current.ToString());
        terminal.Field("Algorithm", Invariant($"{SearchFlags.NameOf(options.Algorithm)}, seed {options.Seed}, {Describe.Count(options.ThreadCount, "thread")}"));
        terminal.Field("Search", Invariant($"{Describe.Count(result.Iterations, "iteration")} in {result.Elapsed.TotalMilliseconds:F1} ms of wall time"));
        terminal.Field("Cost", result.IsFeasible ? SafeText.Cost(result.Cost) : "no feasible solution was found");
        terminal.Line();
        terminal.Out.Write(phases.ToText());
    }
}
