using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Tests.Reports;

public sealed class TimingWarningTests : IDisposable
{
    private static readonly Machine Old = new("Old CPU", 2, 256, "Linux 5", ".NET 10.0.1");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    // Each run takes 2 s on 2 threads.
    [Theory]
    [InlineData(2.0, 1.2, true)]
    [InlineData(2.0, 3.6, false)]
    [InlineData(2.0, null, false)]
    [InlineData(null, 1.2, false)]
    public void Timed_runs_that_were_starved_of_cpu_are_named(double? limit, double? cpu, bool warns)
    {
        string[] texts = Written(run => run with { TimeLimit = limit, CpuSeconds = run.Variant == "y" ? cpu : 4 });
        Assert.All(texts, text => Assert.Equal(warns, text.Contains("starved of CPU", StringComparison.Ordinal)));
        Assert.Equal(warns, texts[0].Contains("2 of 4 timed runs (of y) had only 30%", StringComparison.Ordinal));
        Assert.Equal(warns, texts[1].Contains("| CPU s |", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(2.0, "New CPU", true)]
    [InlineData(2.0, "Old CPU", false)]
    [InlineData(null, "New CPU", false)]
    public void Timed_runs_from_two_machines_are_named(double? limit, string processor, bool warns)
    {
        Machine other = Old with { Processor = processor, System = "Linux 6" };
        string[] texts = Written(run => run with { TimeLimit = limit, Machine = run.Variant == "x" ? Old : other });
        Assert.All(texts, text => Assert.Equal(warns, text.Contains("different machines", StringComparison.Ordinal)));
        Assert.Equal(warns, texts[0].Contains("2 cores, 256-bit vectors; y on New CPU", StringComparison.Ordinal));
    }

    /// <summary>The verdict, the Markdown and the LaTeX.</summary>
    private string[] Written(Func<RunRecord, RunRecord> change)
    {
        Experiment experiment = MadeUp.Experiment(MadeUp.Instances(2), ["x", "y"], 1, (_, _, _) => 101).With(run: change);
        Report.Write(experiment, folder.Root, TextWriter.Null);
        return
        [
            Conclusion.Of(new Analysis(experiment)),
            File.ReadAllText(folder["comparison.md"]),
            File.ReadAllText(folder["comparison.tex"]),
        ];
    }
}
