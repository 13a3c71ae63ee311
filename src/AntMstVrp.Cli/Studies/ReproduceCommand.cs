using System.CommandLine;
using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Cli;

internal static class ReproduceCommand
{
    private static readonly Limits PaperLimits = new() { Iterations = 200 };

    public static Command Create(Terminal terminal)
    {
        var flags = new ExperimentFlags();
        var tuned = new Option<string>("--tuned")
        {
            HelpName = "SETTINGS",
            Description = "Add a labelled column for the tuned solver, with its default work or settings such as time-limit=1:threads=2",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("reproduce", "Run the paper's experiment (10 runs of 200 iterations with 10 ants) and write its three tables.") { tuned };
        flags.AddTo(command);
        command.SetAction(parsed =>
        {
            Limits limits = flags.Limits(parsed) is var given && given != new Limits() ? given : PaperLimits;
            List<VariantSpec> specs = [VariantSpec.Parse("aco-mst", limits, flags.Colony.Read(parsed))];

            // An iteration of the tuned solver is another unit, so it does not take the paper's limits.
            if (parsed.GetResult(tuned) is not null)
                specs.Add(VariantSpec.Parse($"tuned=tuned:{parsed.GetValue(tuned)?.Replace(',', ':')}", new Limits(), new ColonyOptions()));
            return flags.Run(ExperimentKind.Reproduce, limits, [.. specs.Select(spec => flags.Contestant(spec, parsed))], parsed, terminal);
        });
        return command.WithExamples(
            "reproduce",
            "reproduce --set paper --download --output paper",
            "reproduce --set paper --tuned time-limit=1",
            "reproduce --runs 100 --slurm 10 --time 0:30:00 --output study");
    }
}
