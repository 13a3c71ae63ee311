using System.CommandLine;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Cli;

internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var flags = new ExperimentFlags();
        var algorithms = new Option<string[]>("--algorithms")
        {
            HelpName = "LIST",
            Description = "aco-mst, aco, tuned, savings or sweep, each as [LABEL=]ALGORITHM[:NAME=VALUE]...; or none [default: aco-mst,aco]",
            AllowMultipleArgumentsPerToken = true,
        };
        var external = new Option<string[]>("--external")
        {
            HelpName = "NAME=COMMAND",
            Description = "Another solver, run without a shell; may be repeated. It can use {instance}, {solution}, {seconds}, {seed}, "
                + "{rounding} (exact or nearest), {round} (0 or 1) and {rounded} (false or true)",
        };
        var grace = Flags.Number(
            "--grace", "SECONDS", "Time that an external solver gets beyond its limit before it is killed [default: 1 s and a tenth of the limit]",
            "a number of seconds from 0 to 1e6", value => value is >= 0 and <= Limits.MaxSeconds);
        var command = new Command("compare", "Run solvers side by side, and test whether they differ.") { algorithms, external, grace };
        flags.AddTo(command);
        command.SetAction(parsed =>
        {
            Limits limits = flags.Limits(parsed);
            string list = parsed.GetValue(algorithms) is [_, ..] given ? string.Join(',', given) : "aco-mst,aco";
            VariantSpec[] specs = list == "none" ? [] : [.. VariantSpec.ParseList(list, limits, flags.Colony.Read(parsed))];
            if (flags.Colony.FirstGiven(parsed) is { } option && !specs.Any(spec => spec.IsColony))
                throw new ArgumentException($"{option} is a parameter of aco-mst and aco, and neither is in --algorithms");
            IContestant[] contestants =
            [
                .. specs.Select(spec => flags.Contestant(spec, parsed)),
                .. (parsed.GetValue(external) ?? []).Select(spec => new ExternalSolver(spec, limits with { TargetGap = null }, parsed.GetValue(grace))),
            ];
            return flags.Run(ExperimentKind.Compare, limits, contestants, parsed, terminal);
        });
        return command.WithExamples(
            "compare --set bundled",
            "compare --algorithms paper=aco-mst,rich=aco-mst:local-search=swap+relocate+tails+3opt --runs 30",
            "compare --algorithms tuned --time-limit 1 --external \"hgs=hgs {instance} {solution} -t {seconds} -seed {seed} -round {round}\"",
            "compare --runs 100 --shard 1/4 --output part1");
    }
}
