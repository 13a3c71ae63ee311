using System.CommandLine;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Formats;
using AntMstVrp.Solving;
using static System.FormattableString;

namespace AntMstVrp.Cli;

internal sealed class ProfileCommand(Terminal terminal)
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(0.4);
    private static readonly string[] OptionsForOneInstance = ["--output", "--plot", "--initial"];

    private readonly Argument<string[]> instances = new("INSTANCE")
    {
        Description = "Files, or names from 'antmst data list'",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = Wildcards.Parse,
    };

    private readonly Option<long?> runs = Flags.Whole("--runs", "Runs of each instance; each adds 1 to the seed [default: 1]", max: 10_000);
    private readonly Option<string> initial = Flags.File("--initial", "Start from this .sol file");
    private readonly Option<bool> json = Flags.Switch(
        "--json", "Print one JSON object for each run: that of solve, with the phases");

    private readonly Option<bool> cold = Flags.Switch(
        "--cold", "Skip the warm-up, so that the times include compiling the code");

    private readonly SearchFlags search = new(Algorithm.AcoMst, offered: entry => entry.Phases.Count > 0);
    private readonly ProfileOutputs exports = new();
    private readonly SolveOutputs outputs = new();
    private readonly InstanceFlags reading = new();
    private readonly ParameterFlags parameters = new(entry => entry.Phases.Count > 0);

    private bool IsCancelled => terminal.Cancellation.IsCancellationRequested;

    public static Command Create(Terminal terminal) => new ProfileCommand(terminal).Build().WithExamples(
        "profile uniform-200",
        "profile uniform-50 uniform-100 uniform-200 --runs 5 --csv phases.csv --chart phases.svg",
        "profile CMT5.vrp --algorithm tuned --threads 1 --json");

    private Command Build()
    {
        var command = new Command("profile", "Show the time and allocation of each phase of a search.") { instances };
        search.AddTo(command);
        command.AddAll(runs);
        exports.AddTo(command);
        outputs.AddTo(command);
        command.AddAll(json, cold, initial);
        reading.AddTo(command);
        parameters.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        SolveOptions options = parameters.ApplyTo(search.Read(parsed), parsed);
        List<InstanceProfile> profiles = [];
        foreach (FoundInstance found in Load(parsed, options))
        {
            if (profiles.Count > 0 && IsCancelled)
                break;
            profiles.Add(Measure(parsed, found, options));
            Print(parsed, profiles[^1], isFirst: profiles.Count == 1);
        }
        exports.Write(parsed, profiles);

        SolveResult best = profiles[0].Runs.MinBy(run => run.Result.Cost)!.Result;
        Instance first = profiles[0].Found.Instance;
        Itinerary? plan = best.IsFeasible ? new(first, best.Solution, outputs.ReadingOf(first), best.Obstacles) : null;
        SavedFiles saved = outputs.Write(parsed, plan, options.Colony);
        saved.PrintFailures(terminal);
        if (saved.HasFailures)
            return ExitCode.BadInput;
        bool allFeasible = profiles.All(profile => profile.Runs.All(run => run.Result.IsFeasible));
        return IsCancelled ? ExitCode.Interrupted : allFeasible ? ExitCode.Done : ExitCode.Infeasible;
    }

    /// <summary>Reads every instance before the first run, so that a mistake in the last loses nothing.</summary>
    private FoundInstance[] Load(ParseResult parsed, SolveOptions options)
    {
        string[] names = parsed.GetRequiredValue(instances);
        if (Array.Find(names, name => name.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
            throw new ArgumentException($"profile has no option {unknown}");
        if (names.Length > 1 && Array.Find(OptionsForOneInstance, name => parsed.GetResult(name) is not null) is { } option)
            throw new ArgumentException($"{option} is about the routes of one instance; for the phases of several, use --csv or --chart");
        exports.Check(parsed);
        FoundInstance[] all = [.. names.Select(name => outputs.LoadChecked(name, reading, parsed, terminal))];
        foreach (FoundInstance found in all)
            Solver.RequireSuited(found.Instance, options);
        return all;
    }

    private InstanceProfile Measure(ParseResult parsed, FoundInstance found, SolveOptions options)
    {
        if (parsed.GetValue(initial) is { } path)
            options = options with { Initial = outputs.ReadInitial(path, found.Instance, parsed) };
        if (!parsed.GetValue(cold))
        {
            SolveOptions brief = options with
            {
                TimeLimit = WarmUp,
                Iterations = null,
                NoImprovement = null,
                Target = null,
                Profile = new(),
            };
            Solver.Solve(found.Instance, brief, null, terminal.Cancellation);
        }
        List<ProfiledRun> done = [];
        for (int run = 0; run < (parsed.GetValue(runs) ?? 1); run++)
        {
            GC.Collect();
            SolveOptions seeded = options with { Seed = options.Seed + run, Profile = new PhaseProfile() };
            SolveResult result = Solver.Solve(found.Instance, seeded, null, terminal.Cancellation);
            // A run that was cut short would distort the means of whole ones.
            if (!IsCancelled || done.Count == 0)
                done.Add(new ProfiledRun(seeded, result, seeded.Profile));
            if (IsCancelled)
                break;
        }
        return new InstanceProfile(found, done);
    }

    private void Print(ParseResult parsed, InstanceProfile profile, bool isFirst)
    {
        if (parsed.GetValue(json))
        {
            foreach (ProfiledRun run in profile.Runs)
                terminal.Out.WriteLine(PhaseTable.ToJson(profile, run));
            return;
        }
        if (!isFirst)
            terminal.Line();
        Describe.Problem(terminal, profile.Found.Instance);
        if (isFirst)
            terminal.Field("Machine", Machine.Current.ToString());
        PrintSearch(profile);
        terminal.Line();
        terminal.Out.Write(PhaseTable.ToText(profile));
    }

    private void PrintSearch(InstanceProfile profile)
    {
        SolveOptions options = profile.Options;
        bool isSingle = profile.Runs.Count == 1;
        long lastSeed = profile.Runs[^1].Options.Seed;
        string seeds = isSingle ? Invariant($"seed {options.Seed}") : Invariant($"seeds {options.Seed} to {lastSeed}");
        string threads = Describe.Count(options.ThreadCount, "thread");
        terminal.Field("Algorithm", $"{SearchFlags.NameOf(options.Algorithm)}, {seeds}, {threads}");

        string iterations = Describe.Count((long)Math.Round(profile.Over(run => run.Result.Iterations).Mean), "iteration");
        Sample wall = profile.Over(run => run.Result.Elapsed.TotalMilliseconds);
        string spread = isSingle ? "" : Invariant($" on average (SD {wall.StandardDeviation:F1}, from {wall.Min:F1} to {wall.Max:F1})");
        terminal.Field("Search", Invariant($"{iterations} in {wall.Mean:F1} ms of wall time{spread}"));

        double best = profile.Runs.Min(run => run.Result.Cost);
        int failed = profile.Runs.Count(run => !run.Result.IsFeasible);
        string failures = failed > 0 ? $"; {Describe.Count(failed, "run")} found nothing feasible" : "";
        string among = isSingle ? "" : $" in the best run{failures}";
        terminal.Field("Cost", double.IsFinite(best) ? SafeText.Cost(best) + among : "no feasible solution was found");
    }
}
