using System.CommandLine;
using AntMstVrp.Algorithms;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Profiling;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;
using AntMstVrp.Solving;

namespace AntMstVrp.Cli;

/// <summary>The options that say which solvers to profile, and for how long.</summary>
internal sealed class ProfileSolverFlags
{
    private readonly Option<string[]> algorithms = new("--algorithms")
    {
        HelpName = "LIST",
        Description = "Several searches, which take turns, each as [LABEL=]ALGORITHM[:NAME=VALUE]...",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string[]> sweeps = Flags.Repeated(
        "--sweep", "NAME=A,B,...", "Profile each search that has this setting once for every value; repeat it for a grid");

    private readonly Option<int[]> threads =
        Flags.Counts("--threads", "Most threads, or a list such as 1,2,4 [default: every core]", 4096);
    private readonly Option<double?> timePerCustomer = Flags.Seconds(
        "--time-per-customer", "A time limit that grows with the instance: 0.05 gives n/20 s");

    private readonly Option<long?> runs =
        Flags.Whole("--runs", "Seeds for each instance; each run adds 1 to the seed [default: 1]", max: 10_000);
    private readonly SearchFlags search = new(Algorithm.AcoMst, HasPhases);

    public ParameterFlags Parameters { get; } = new(HasPhases);

    /// <summary>Options that stand in for each other.</summary>
    public IEnumerable<Symbol[]> Alternatives =>
    [
        [search.Algorithm, algorithms],
        [search.Iterations, search.NoImprovement, search.TimeLimit, timePerCustomer, search.Target],
    ];

    public void AddTo(Command command)
    {
        command.AddAll(search.Algorithm, algorithms, sweeps, threads, search.Seed, runs);
        command.AddAll(search.Iterations, search.NoImprovement, search.TimeLimit, timePerCustomer, search.Target);
    }

    /// <summary>Makes the cases of an instance, one for each variant and number of threads.</summary>
    /// <exception cref="ArgumentException">An option is wrong, or later, a solver cannot take the instance.</exception>
    public Func<LoadedInstance, ProfileCase[]> Read(ParseResult parsed)
    {
        VariantSpec[] specs = Specs(parsed);
        ParameterSweep[] grid = ParameterSweep.Parse(parsed.GetValue(sweeps) ?? []);
        int[] counts = parsed.GetValue(threads) is [_, ..] given ? given : [Environment.ProcessorCount];
        VariantSpec[] threaded =
        [
            .. from spec in specs
               from count in spec.Threads is { } own ? [own] : counts
               select spec with { Threads = count },
        ];
        Relabelled[] solvers = [.. SolverFactory.Of(threaded, [], grid, timedThreads: 1).Cast<Relabelled>()];
        var copies = solvers.CountBy(solver => (solver.Variant.Label, solver.Variant.Threads));
        if (copies.FirstOrDefault(each => each.Value > 1).Key.Label is { } twice)
            throw new ArgumentException($"{twice} is listed twice; give each its own label, as in a={twice}");
        return loaded => [.. solvers.Select(solver => CaseOf(solver, loaded, parsed))];
    }

    private static bool HasPhases(AlgorithmEntry entry) => entry.Phases.Count > 0;

    /// <summary>
    /// A variant without a label of its own is named after all its settings, so that none passes for the default.
    /// </summary>
    private static VariantSpec Named(VariantSpec spec, Setting[] common)
    {
        IEnumerable<string> settings = common.Where(each => spec.Takes(each.Name))
            .Select(each => $"{each.Name}={each.Value}");
        return spec.Label.Split(':')[0] == spec.Entry.Name
            ? spec with { Label = string.Join(':', [spec.Label, .. settings]) }
            : spec;
    }

    private ProfileCase CaseOf(Relabelled solver, LoadedInstance loaded, ParseResult parsed)
    {
        solver.Admit(loaded);
        SolveOptions options = ((BuiltInSolver)solver.Solver).OptionsFor(loaded, parsed.GetValue(search.Seed) ?? 1);
        options = options with { Target = parsed.GetValue(search.Target) };
        return new ProfileCase(loaded, solver.Variant, options, (int?)parsed.GetValue(runs) ?? 1);
    }

    private VariantSpec[] Specs(ParseResult parsed)
    {
        Algorithm? single = parsed.GetValue(search.Algorithm);
        string list = string.Join(',', parsed.GetValue(algorithms) ?? []);
        if (single is not null && list != "")
            throw new ArgumentException("give either --algorithm or --algorithms, not both");
        Setting[] common = Parameters.Read(parsed);
        string chosen = list == "" ? SearchFlags.NameOf(single ?? Algorithm.AcoMst) : list;
        VariantSpec[] specs = [.. VariantSpec.ParseList(chosen, LimitsOf(parsed), common)];
        if (specs is [] || !specs.All(spec => HasPhases(spec.Entry)))
        {
            string offered = string.Join(", ", AlgorithmTable.All.Where(HasPhases).Select(entry => entry.Name));
            throw new ArgumentException($"--algorithms must list searches that have phases ({offered}), not '{list}'");
        }
        string lack = list == ""
            ? $"not of {specs[0].Entry.Name}; choose the algorithm with --algorithm"
            : "and of none in --algorithms";
        Parameters.RequireTaken(parsed, [.. specs.Select(spec => spec.Entry)], lack);
        return Array.ConvertAll(specs, spec => Named(spec, common));
    }

    private Limits LimitsOf(ParseResult parsed) => new Limits
    {
        Iterations = parsed.GetValue(search.Iterations),
        NoImprovement = parsed.GetValue(search.NoImprovement),
        TimeLimit = parsed.GetValue(search.TimeLimit) is { } seconds ? Math.Clamp(seconds, 1e-6, Limits.MaxSeconds) : null,
        TimePerCustomer = parsed.GetValue(timePerCustomer),
    }.Checked();
}
