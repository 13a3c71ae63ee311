using System.CommandLine;
using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Sessions;

namespace AntMstVrp.Cli;

internal sealed class ReproduceCommand(Terminal terminal)
{
    private readonly ExperimentFlags flags = new(entry => entry.Algorithm is Algorithm.AcoMst or Algorithm.Aco);

    private readonly Option<bool> all = new("--all")
    {
        Description = "Run all that the five claims need: also the colony without the tree, integer distances, "
            + "and six earlier metaheuristics; about 10 times the work",
    };

    private readonly Option<string> tuned = new("--tuned")
    {
        HelpName = "SETTINGS",
        Description = "Add a labelled column for the tuned solver, with its default work or settings such as time-limit=1:threads=2",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> withAco = new("--with-aco")
    {
        Description = "Also run the colony without the tree, to test the claim that the tree helps",
    };

    private readonly Option<bool> readings = new("--readings")
    {
        Description = "Also run 11 other readings of the paper (integer distances, other branches, relocate), "
            + "and --with-aco; about 20 times the work",
    };

    public static Command Create(Terminal terminal) => new ReproduceCommand(terminal).Build().WithExamples(
        "reproduce --all",
        "reproduce --all --set paper --download --output paper",
        "reproduce --set paper --readings --output paper",
        "reproduce --set paper --tuned time-limit=1",
        "reproduce --runs 100 --slurm 10 --time 0:30:00 --output study");

    private Command Build()
    {
        var command = new Command(
            "reproduce",
            "Run the paper's experiment (10 runs of 200 iterations with 10 ants), write its three tables and judge its claims.");
        command.AddAll(all, tuned, withAco, readings);
        flags.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        Limits limits = flags.Limits(parsed) is var named && named != new Limits() ? named : Protocol.PaperLimits;
        // It must not take time from timed runs, nor a core that the user has kept back.
        if (!limits.IsTimed && parsed.GetResult(tuned) is null && flags.UsesSeveralCores(parsed))
            WarmUp.Start();
        var protocol = new Protocol
        {
            Limits = limits,
            Settings = flags.Parameters.Read(parsed),
            TimedThreads = flags.TimedThreads(parsed),
            Tuned = parsed.GetResult(tuned) is null ? null : parsed.GetValue(tuned)?.Replace(',', ':') ?? "",
            ForAllClaims = parsed.GetValue(all),
            WithTreeless = parsed.GetValue(withAco),
            WithReadings = parsed.GetValue(readings),
        };
        var design = new ExperimentDesign(ExperimentKind.Reproduce, limits, protocol.Solvers(flags.LastSeed(parsed)));
        return flags.Run(design, parsed, terminal);
    }
}
