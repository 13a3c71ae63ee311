using System.CommandLine;
using AntMstVrp.Experiments.Profiling;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

internal sealed class ProfileCommand
{
    private const double UsualTolerance = 10;

    // Fewer give no useful interval.
    private const int RoundsForInterval = 3;

    // Other work can slow a machine for a while, but a regression stays.
    private const int MostAttempts = 3;

    private static readonly string[] OptionsForOneInstance = ["--output", "--plot", "--plot-tree", "--initial"];

    private readonly Option<long?> repeats = Flags.Whole(
        "--repeats",
        $"Measurements of each seed [default: as many as take {Profiler.UsualSeconds} s, "
            + $"up to {Profiler.UsualMostRounds}, and at least {RoundsForInterval} for a growth or a stored profile]",
        max: 10_000);

    private readonly Option<bool> cold = Flags.Switch(
        "--cold", "Measure once and without a warm-up, so that the times include compiling the code");

    private readonly Option<string> initial = Flags.File("--initial", "Start from this .sol file");
    private readonly Option<string> baseline = Flags.File(
        "--baseline", "Repeat the profile that --csv wrote to this file, and exit with 1 if a phase is slower");

    private readonly Option<double?> tolerance = Flags.Percent(
        "--tolerance", $"How much slower than the baseline a phase may be [default: {UsualTolerance}%]");

    private readonly Option<bool> json =
        Flags.Switch("--json", "Print one JSON object for each run: that of solve, with the phases");
    private readonly ProfileInstanceFlags instances = new();
    private readonly ProfileSolverFlags solvers = new();
    private readonly ProfileOutputs exports = new();
    private readonly SolveOutputs outputs = new();
    private readonly Command command =
        new("profile", "Show the cost of each phase of a search, how it grows, and whether it got slower.");
    private readonly Terminal terminal;
    private readonly WorkWords words;

    private ProfileCommand(Terminal terminal)
    {
        this.terminal = terminal;
        tolerance.HelpName = "PERCENT%";
        instances.AddTo(command);
        solvers.AddTo(command);
        command.AddAll(repeats, cold, initial);
        int ofWork = command.Options.Count;
        command.AddAll(baseline, tolerance, json);
        exports.AddTo(command);
        outputs.AddTo(command);
        Symbol[] others =
            [.. command.Options.Skip(ofWork), instances.Reading.Store.Download, instances.Reading.Store.Mirror];
        instances.Reading.AddTo(command);
        solvers.Parameters.AddTo(command);
        words = new WorkWords(others, instances.Sources, solvers.Alternatives);
        command.SetAction(Run);
    }

    private bool IsCancelled => terminal.Cancellation.IsCancellationRequested;

    public static Command Create(Terminal terminal) => new ProfileCommand(terminal).command.WithExamples(
        "profile uniform-200",
        "profile uniform-200 --algorithms aco-mst,aco --threads 1,2",
        "profile --sizes 50,100,200,500,1000 --algorithms aco-mst,aco --threads 1 --output-dir growth",
        "profile uniform-200 --threads 1 --csv before.csv",
        "profile --baseline before.csv --tolerance 5%");

    private int Run(ParseResult parsed)
    {
        StoredProfile? stored = parsed.GetValue(baseline) is { } path ? new StoredProfile(path) : null;
        if (stored is not null)
            parsed = words.Repeat(stored, parsed);
        RequireConsistent(parsed);
        exports.Reserve(parsed);
        ProfileCase[] cases = Cases(parsed);
        Baseline? before = stored is null ? null : new Baseline(stored, cases);
        exports.ReserveFolder(parsed);
        foreach (string warning in before?.Warnings() ?? [])
            terminal.Warn(warning);

        ProfileReport report = Measure(parsed, cases, before);
        for (int attempt = 1; attempt < MostAttempts && report.Regression is { IsSlower: true } && !IsCancelled; attempt++)
        {
            terminal.Note($"{report.Regression.Verdict} Measuring again, to be sure.");
            report = Measure(parsed, cases, before, earlier: report);
        }
        if (before?.OtherCourse(report.Profiles) is { } course)
            terminal.Warn(course);
        Print(parsed, report, planned: cases.Length);
        return Save(parsed, report) ? ExitCodeOf(report) : ExitCode.BadInput;
    }

    private void RequireConsistent(ParseResult parsed)
    {
        string? forOne = Array.Find(OptionsForOneInstance, parsed.Has);
        string? fault =
            forOne is not null && !instances.IsSingle(parsed)
                ? $"{forOne} is about the routes of one instance; for the phases of several, use --csv or --chart"
            : parsed.GetValue(tolerance) is not null && parsed.GetValue(baseline) is null
                ? "--tolerance needs --baseline FILE"
            : !parsed.GetValue(cold) ? null
            : parsed.GetValue(repeats) > 1 ? "only a first measurement is cold, so --cold does not go with --repeats"
            : parsed.GetValue(baseline) is not null
                ? "a --cold profile is measured once, so it cannot be held against a baseline"
            : null;
        if (fault is not null)
            throw new ArgumentException(fault);
    }

    private ProfileCase[] Cases(ParseResult parsed)
    {
        Func<LoadedInstance, ProfileCase[]> casesOf = solvers.Read(parsed);
        List<LoadedInstance> loaded = instances.Load(parsed, terminal, outputs);
        Solution? start = parsed.GetValue(initial) is { } path
            ? outputs.ReadInitial(path, loaded[0].Instance, parsed)
            : null;
        return [.. loaded.SelectMany(casesOf)
            .Select(each => each with { Options = each.Options with { Initial = start } })];
    }

    /// <summary>An interruption leaves the earlier report, if there is one.</summary>
    private ProfileReport Measure(ParseResult parsed, ProfileCase[] cases, Baseline? before, ProfileReport? earlier = null)
    {
        int? given = parsed.GetValue(cold) ? 1 : (int?)parsed.GetValue(repeats);
        int usual = exports.Stores(parsed) || instances.Generates(parsed) ? RoundsForInterval : 1;
        int fewest = Math.Max(given ?? usual, before is null ? 1 : RoundsForInterval);
        var profiler = new Profiler(cases, terminal.Cancellation)
        {
            FewestRounds = fewest,
            MostRounds = given is null ? Profiler.UsualMostRounds : fewest,
            WarmsUp = !parsed.GetValue(cold) && earlier is null,
        };
        using var progress = new ProfileProgress(terminal, profiler);
        List<CaseProfile> profiles = profiler.Measure();
        if (IsCancelled && earlier is not null)
            return earlier;
        if (profiles is [])
            throw new OperationCanceledException(terminal.Cancellation);
        Regression? regression = before?.Compare(profiles, parsed.GetValue(tolerance) ?? UsualTolerance);
        return new ProfileReport(profiles, words.Command(parsed), regression);
    }

    private void Print(ParseResult parsed, ProfileReport report, int planned)
    {
        var printer = new ProfilePrinter(terminal, report);
        if (parsed.GetValue(json))
        {
            printer.PrintJson();
            terminal.YieldOutput();
        }
        if (report.Regression is { } regression)
            printer.PrintRegression(regression);
        else if (!parsed.GetValue(json) && instances.Generates(parsed) && report.Curves.Count > 0)
            printer.PrintGrowth();
        else if (!parsed.GetValue(json))
            printer.PrintCases();
        printer.WarnOfStarvation();
        int whole = report.Profiles.Count(profile => !profile.IsInterrupted);
        if (IsCancelled)
            terminal.Note($"interrupted: {whole} of {Phrases.Count(planned, "case")} measured whole");
    }

    /// <summary>Says whether all files were written.</summary>
    private bool Save(ParseResult parsed, ProfileReport report)
    {
        ProfiledRun best = report.Profiles.SelectMany(profile => profile.Runs)
            .Select(run => run.First).MinBy(run => run.Result.Cost)!;
        Instance first = report.Profiles[0].Case.Loaded.Instance;
        bool hasPlan = instances.IsSingle(parsed) && best.Result.IsFeasible;
        Itinerary? plan = hasPlan
            ? new(first, best.Result.Solution!, outputs.ReadingOf(first), best.Result.Obstacles)
            : null;
        SavedFiles[] saved = [exports.Write(parsed, report), outputs.Write(parsed, plan, best.Options.Colony)];
        foreach (SavedFiles files in saved)
            files.PrintFailures(terminal);
        return !saved.Any(files => files.HasFailures);
    }

    private int ExitCodeOf(ProfileReport report)
    {
        if (IsCancelled)
            return ExitCode.Interrupted;
        if (report.Regression is { } regression)
            return regression.IsSlower ? ExitCode.Slower : ExitCode.Done;
        return report.Profiles.SelectMany(profile => profile.Runs).All(run => run.First.Result.IsFeasible)
            ? ExitCode.Done
            : ExitCode.Infeasible;
    }
}
