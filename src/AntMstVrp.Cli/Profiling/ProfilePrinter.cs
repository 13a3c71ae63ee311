using AntMstVrp.Experiments.Profiling;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>A profile on the terminal.</summary>
internal sealed class ProfilePrinter(Terminal terminal, ProfileReport report)
{
    private const int Width = 110;

    /// <summary>Each case, and then what they show together.</summary>
    public void PrintCases()
    {
        foreach ((int index, CaseProfile profile) in report.Profiles.Index())
        {
            Describe.Problem(terminal, profile.Case.Loaded.Instance);
            if (index == 0)
                terminal.Field("Machine", Machine.Current.ToString());
            PrintSearch(profile);
            terminal.Line();
            Print(PhaseTable.Of(profile));
            Print(CourseTable.Of([profile]));
        }
        Print(RatioTable.Of(report.Profiles));
        PrintGrowth();
    }

    public void PrintGrowth() => Print(report.GrowthTable);

    public void PrintRegression(Regression regression)
    {
        Print(regression.ToTable());
        terminal.Line(regression.Verdict);
    }

    public void PrintJson()
    {
        foreach (CaseProfile profile in report.Profiles)
        {
            foreach (RepeatedRun run in profile.Runs)
                terminal.Out.WriteLine(PhaseTable.ToJson(profile, run));
        }
    }

    public void WarnOfStarvation()
    {
        if (report.Profiles.Where(profile => profile.IsStarved).ToArray() is not [_, ..] starved)
            return;
        string share = Numbers.Fixed(100 * starved.Max(profile => profile.Waiting), 0);
        string instances = Phrases.List(starved.Select(profile => profile.Case.InstanceName).Distinct());
        terminal.Warn($"the runs on {instances} were starved of CPU: they waited for up to {share}% of the time. "
            + "Phases leave that out, but are slower for it; use an idle machine");
    }

    private void Print(Table? table)
    {
        if (table is not null)
            terminal.Out.Write(TerminalWriter.Write(table, Width));
    }

    private void PrintSearch(CaseProfile profile)
    {
        long first = profile.Case.Options.Seed, last = profile.Runs[^1].First.Options.Seed;
        bool isSingle = profile.Runs.Count == 1;
        string seeds = isSingle ? Invariant($"seed {first}") : Invariant($"seeds {first} to {last}");
        terminal.Field("Algorithm",
            $"{profile.Case.Variant.Label}, {seeds}, {Describe.Count(profile.Case.Variant.Threads, "thread")}");

        string iterations = Describe.Count((long)Math.Round(profile.Iterations), "iteration");
        Sample wall = profile.Over(run => 1000 * run.WallSeconds);
        string spread = isSingle
            ? ""
            : Invariant($" on average (SD {wall.StandardDeviation:F1}, from {wall.Min:F1} to {wall.Max:F1})");
        string cut = profile.IsInterrupted ? $"; {PhaseTable.Interrupted}" : "";
        terminal.Field("Search", Invariant($"{iterations} in {wall.Mean:F1} ms of wall time{spread}{cut}"));

        int failed = profile.Runs.Count(run => !run.First.Result.IsFeasible);
        string failures = failed > 0 ? $"; {Describe.Count(failed, "run")} found nothing feasible" : "";
        string among = isSingle ? "" : $" in the best run{failures}";
        bool isSolved = double.IsFinite(profile.Cost);
        terminal.Field("Cost", isSolved ? SafeText.Cost(profile.Cost) + among : "no feasible solution was found");
    }
}
