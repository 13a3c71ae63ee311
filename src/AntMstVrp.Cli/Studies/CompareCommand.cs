using System.CommandLine;
using AntMstVrp.Algorithms;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;
using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Cli;

internal sealed class CompareCommand(Terminal terminal)
{
    private readonly Option<string[]> algorithms = new("--algorithms")
    {
        HelpName = "LIST",
        Description = $"Any of {string.Join(", ", AlgorithmTable.All.Select(entry => entry.Name))}, "
            + "each as [LABEL=]ALGORITHM[:NAME=VALUE]...; or none [default: aco-mst,aco]",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string[]> external = new("--external")
    {
        HelpName = "NAME=COMMAND",
        Description = "Another solver, run without a shell; may be repeated. It can use "
            + string.Join(", ", Placeholders.Names.Select(name => $"{{{name}}}")) + ": see docs/external-solvers.md",
    };

    private readonly Option<string[]> externalFiles = new("--external-file")
    {
        HelpName = "NAME=PATH",
        Description = "A file or folder of that solver which its command does not name, to fingerprint too; may be repeated",
    };

    private readonly Option<double?> grace = Flags.Number(
        "--grace", "SECONDS",
        "Time that an external solver gets beyond its limit before it is killed [default: 1 s and a tenth of the limit]",
        "a number of seconds from 0 to 1e6", value => value is >= 0 and <= Limits.MaxSeconds);

    private readonly Option<string[]> sweeps = new("--sweep")
    {
        HelpName = "NAME=A,B,...",
        Description = "Run each solver that has this setting once for every value; repeat it for a grid",
    };

    private readonly Option<string> baseline = Baseline();
    private readonly Option<string[]> by = By();
    private readonly ExperimentFlags flags = new();

    public static Command Create(Terminal terminal) => new CompareCommand(terminal).Build().WithExamples(
        "compare --set bundled",
        "compare --instances grid --runs 1 --by size,depot",
        "compare --algorithms paper=aco-mst,rich=aco-mst:local-search=swap+relocate+tails+3opt --runs 30",
        "compare --algorithms aco-mst --sweep q0=0.1,0.5,0.9 --sweep rho=0.7,0.9",
        "compare --algorithms tuned --time-limit 1 --external "
            + "\"hgs=hgs {instance} {solution} -t {seconds} -seed {positive-seed} -round {round} -veh {vehicles}\"",
        "compare --runs 100 --shard 1/4 --output part1");

    public static Option<string> Baseline() => Flags.Text(
        "--baseline", "NAME", "Test each solver against this one only [default: every pair, up to 10 solvers]");

    public static Option<string[]> By() => Flags.Words(
        "--by", "Also test the differences in each group of instances; may be a list, or repeated",
        [.. Grouping.All.Select(grouping => grouping.Name)]);

    private Command Build()
    {
        var command = new Command("compare", "Run solvers side by side, and test whether they differ.");
        command.AddAll(algorithms, external, externalFiles, grace, sweeps, baseline, by);
        flags.AddTo(command);
        flags.Instances.AddGoalsTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        ExperimentDesign design = !ChoosesSolvers(parsed) && flags.StoredPlan(parsed) is { } stored
            ? Continued(stored, parsed)
            : Chosen(parsed);
        design = design with
        {
            Baseline = parsed.GetValue(baseline) ?? design.Baseline,
            By = parsed.GetValue(by) is [_, ..] groupings ? groupings : design.By,
        };
        return flags.Run(design, parsed, terminal);
    }

    private bool ChoosesSolvers(ParseResult parsed) =>
        new[] { algorithms, external, sweeps }.Any(option => parsed.GetValue(option) is [_, ..])
        || flags.Limits(parsed) != new Limits()
        || flags.Parameters.Read(parsed) is [_, ..];

    /// <summary>
    /// The stored plan, as far as this tool can run it. The report names any other runs that are missing.
    /// </summary>
    private ExperimentDesign Continued(Plan stored, ParseResult parsed)
    {
        if (flags.TimedThreads(parsed) > 1 && stored.Variants.Any(variant => variant.Limits.IsTimed))
            throw new ArgumentException(
                "the stored study's timed runs keep their threads; use --cores, or name the solvers again");
        ISolverAdapter[] solvers = [.. stored.Variants.Select(StoredSolver.Of).OfType<ISolverAdapter>()];
        if (solvers is [])
            throw new ArgumentException(
                "the stored study has none of our solvers; name its own again with --external, or use 'antmst report'");
        return new(ExperimentKind.Compare, stored.Limits, solvers)
        {
            Runs = stored.Runs,
            Seed = stored.Seed,
            Seeds = stored.Seeds,
            Baseline = stored.Baseline,
            By = stored.By,
        };
    }

    private ExperimentDesign Chosen(ParseResult parsed)
    {
        Limits limits = flags.Limits(parsed);
        string list = parsed.GetValue(algorithms) is [_, ..] given ? string.Join(',', given) : "aco-mst,aco";
        VariantSpec[] specs = list == "none" ? [] : [.. VariantSpec.ParseList(list, limits, flags.Parameters.Read(parsed))];
        flags.Parameters.RequireTaken(parsed, [.. specs.Select(spec => spec.Entry)], "and of none in --algorithms");
        ParameterSweep[] grid = ParameterSweep.Parse(parsed.GetValue(sweeps) ?? []);
        ISolverAdapter[] adapters = SolverFactory.Of(specs, Externals(parsed, limits), grid, flags.TimedThreads(parsed));
        return new(ExperimentKind.Compare, limits, adapters);
    }

    private ExternalSpec[] Externals(ParseResult parsed, Limits limits)
    {
        ExternalSpec[] specs = [.. (parsed.GetValue(external) ?? []).Select(text => ExternalSpec.Parse(text, limits))];
        string[] given = parsed.GetValue(externalFiles) ?? [];
        ILookup<string, string> files = given.Select(FileOf).ToLookup(file => file.Label, file => file.Path);
        return Array.ConvertAll(specs, spec => spec with { Grace = parsed.GetValue(grace), Files = [.. files[spec.Label]] });

        (string Label, string Path) FileOf(string text) =>
            text.Split('=', 2) is not [var label, var path] || specs.All(spec => spec.Label != label)
                ? throw new ArgumentException($"--external-file must be NAME=PATH with the name of an --external solver, not '{text}'")
                : Path.Exists(path) ? (label, path) : throw new ArgumentException($"--external-file {text}: no such file or folder");
    }
}
