using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Formats;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Tuning;

/// <summary>
/// Has irace choose the settings, and then tests its choice against the defaults on runs that it never saw.
/// </summary>
internal sealed class TuningSession(
    Scenario scenario, string location, IProgressListener listener, CancellationToken cancellation)
{
    public const string SummaryFile = "summary.txt";

    private const string Winner = "winner", Defaults = "defaults";
    private const int Width = 80;

    private readonly List<string> summary = [];

    /// <summary>Instances that irace does not see.</summary>
    public IReadOnlyList<LoadedInstance> Test { get; init; } = [];

    /// <summary>The runs of the winner and of the defaults on each instance.</summary>
    public int Runs { get; init; } = ExperimentDesign.DefaultRuns;

    /// <inheritdoc cref="Plan.Command"/>
    public string Command { get; init; } = "";

    public required InstanceSearch Search { get; init; }

    /// <summary>
    /// The options of <c>solve</c> that give a variant's parameters; null when it has none for one of them.
    /// </summary>
    public required Func<VariantSpec, string?> OptionsOf { get; init; }

    /// <exception cref="ExperimentException">It cannot be done as asked, or irace is missing or fails.</exception>
    /// <exception cref="OperationCanceledException">It was interrupted; the finished runs are saved.</exception>
    public void Run(int cores)
    {
        cores = Math.Min(cores, Environment.ProcessorCount);
        Check(cores);
        using var folderLock = new FolderLock(location);
        AtomicFile.Reserve(Path.Combine(location, SummaryFile));
        var folder = new TuningFolder(Path.Combine(location, "irace"));
        folder.Write(scenario);
        Setting[] chosen = Irace.WinnerIn(folder.Read(TuningFolder.LogFile)) ?? Race(folder, cores);
        VariantSpec winner = TargetRunner.With(scenario.Spec, chosen) with { Label = Winner };
        Say(Choice(winner, Irace.RunsIn(folder.Read(TuningFolder.LogFile)!)));
        if (winner.Text() == scenario.Spec.Text())
        {
            Say("irace found nothing better than the defaults.");
        }
        else
        {
            Compare(winner, scenario.Instances, "new-seeds", "the same instances with new seeds", cores);
            if (Test.Count > 0)
                Compare(winner, Test, "test", "the test instances", cores);
            Say(Pasteable(winner));
        }
        AtomicFile.WriteAllText(
            Path.Combine(location, SummaryFile), string.Join("\n\n", summary).ReplaceLineEndings("\n") + "\n");
        listener.Note($"This summary, irace's files and the comparisons' reports are in {location}");
    }

    private void Check(int cores)
    {
        HashSet<string> tuned = [.. scenario.Instances.Select(loaded => loaded.Entry.Hash)];
        if (Test.FirstOrDefault(loaded => tuned.Contains(loaded.Entry.Hash)) is { } seen)
            throw new ExperimentException($"--test has {seen.Entry.Name}, which is among the instances to tune on");
        foreach (IReadOnlyList<LoadedInstance> instances in new[] { scenario.Instances, Test }.Where(list => list.Count > 0))
            Design(scenario.Spec with { Label = Winner }).On(instances).Check(cores);
    }

    private Setting[] Race(TuningFolder folder, int cores)
    {
        int parallel = cores / Math.Min(scenario.Spec.Threads ?? 1, cores);
        string budget = Phrases.Count(scenario.Budget, "run");
        listener.Note($"Tuning with at most {budget} on {Phrases.Count(cores, "core")}, logged in {folder.Location}");
        try
        {
            Irace.Run(folder, parallel, done => listener.Progress(done, scenario.Budget), cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            throw new InterruptedException(
                $"irace's runs are saved in {folder.Location}; the same command does the rest", cancellation);
        }
        finally
        {
            listener.EndProgress();
        }
        return Irace.WinnerIn(folder.Read(TuningFolder.LogFile))
            ?? throw new ExperimentException($"irace named no winner; see {folder.PathOf(TuningFolder.LogFile)}");
    }

    private string Choice(VariantSpec winner, int runs)
    {
        var rows = new Rows<TuningRange>(scenario.Ranges);
        string title = $"{winner.Entry.Name} as irace tuned it, in {Phrases.Count(runs, "run")} "
            + $"on {Phrases.Count(scenario.Instances.Count, "instance")}";
        var table = new Table("tuning", title,
        [
            rows.Text("parameter", "Parameter", range => Cell.Of(range.Name)),
            rows.Text("range", "Range", range => Cell.Of(range.ToString())),
            rows.Text("default", "Default", range => Cell.Of(range.Parameter.Get(scenario.Spec.Options))),
            rows.Text(
                "winner", "Winner", range => winner.IsAffectedBy(range.Name)
                    ? Cell.Of(range.Parameter.Get(winner.Options))
                    : Cell.None),
        ]);
        return TerminalWriter.Write(table, Width).TrimEnd();
    }

    private ExperimentDesign Design(VariantSpec winner)
    {
        BuiltInSolver[] solvers = [new(winner), new(scenario.Spec with { Label = Defaults })];
        return new(ExperimentKind.Compare, winner.Limits, solvers) { Command = Command, Runs = Runs };
    }

    private void Compare(
        VariantSpec winner, IReadOnlyList<LoadedInstance> instances, string name, string subject, int cores)
    {
        var session = new ExperimentSession(
            Design(winner).On(instances), Path.Combine(location, name), new Quiet(listener), cancellation)
        {
            Revision = new Revision { Replace = [Winner, Defaults] },
            Search = Search,
        };
        var analysis = new Analysis(session.Run(shard: null, cores)!, cancellation);
        string GapOf(string label) =>
            analysis.Summaries.First(each => each.Label == label).MeanGap is { } gap
                ? $"{Numbers.Percent(gap)}%"
                : "unknown";
        Say(TerminalWriter.Paragraph(
            $"On {subject}, the mean gap to {Notes.References(analysis.Results)} is {GapOf(Winner)} for the winner "
                + $"and {GapOf(Defaults)} for the defaults. {Conclusion.Of(analysis)}",
            Width));
    }

    private string Pasteable(VariantSpec winner) => string.Join(Environment.NewLine, new[]
    {
        OptionsOf(winner) is { } options ? $"For solve:    {options}" : null,
        $"For compare:  --algorithms {Winner}={(winner with { Limits = new Limits() }).Text()}",
    }.OfType<string>());

    private void Say(string text)
    {
        listener.Results.WriteLine(summary is [] ? text : Environment.NewLine + text);
        summary.Add(text);
    }

    /// <summary>Keeps a comparison's tables in its files, and off the terminal.</summary>
    private sealed class Quiet(IProgressListener listener) : IProgressListener
    {
        public TextWriter Results => TextWriter.Null;

        public void Note(string text)
        {
        }

        public void Warn(string text) => listener.Warn(text);

        public void Progress(int done, int all) => listener.Progress(done, all);

        public void EndProgress() => listener.EndProgress();
    }
}
