using System.Text;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Tests.External;

public sealed class PrintedSolutionsTests
{
    // Two routes cost 5 + 5 + 5 + 5, and one costs 5 + 6 + 5.
    private const string Poor = "Route #1: 1\nRoute #2: 2\nCost 1\n", Good = "Route #1: 1 2\r\ncost: 99\r\n", Wrong = "Route #1: 1\nCost 0\n";

    private static readonly LoadedInstance LoadedInstance = new(
        new FoundInstance(Instance.FromCoordinates([new(0, 0), new(3, 4), new(-3, 4)], [0, 1, 1], 10), null, null, null), "two");

    private readonly SolutionRecorder book = new(LoadedInstance, timeLimit: 10);
    private readonly PrintedSolutions printed;

    public PrintedSolutionsTests() => printed = new PrintedSolutions(new SolutionTexts(LoadedInstance.Instance, book), isGlimpse: false);

    [Fact]
    public void Each_solution_is_timed_and_checked_however_the_output_is_cut()
    {
        foreach ((string text, int seconds) in new[] { ("5 starts\n" + Poor, 1), (Wrong, 2), ("Routes so far\n" + Good, 3), (Poor, 4) })
        {
            foreach (byte letter in Encoding.UTF8.GetBytes(text))
                printed.Take([letter], TimeSpan.FromSeconds(seconds));
        }
        RunRecord run = Close();
        Assert.Equal((RunStatus.Ok, 16), (run.Status, run.Cost));
        Assert.Equal([new(1, 0, 20), new(3, 0, 16)], run.Trace);
        Assert.Equal("1 of its solutions failed the check: customer 2 is not visited", run.Message);
    }

    [Fact]
    public void A_better_answer_after_the_limit_is_noted_and_does_not_count()
    {
        Print(Poor, 10);
        Print(Good, 11);
        RunRecord run = Close();
        Assert.Equal((RunStatus.Ok, 20, 16), (run.Status, run.Cost, run.LateCost));
    }

    [Fact]
    public void A_run_with_only_late_answers_is_late()
    {
        Print(Poor, 11);
        Print(Good, 12);
        RunRecord run = Close();
        Assert.Equal((RunStatus.Late, 16, true), (run.Status, run.Cost, run.Feasible));
    }

    [Theory]
    [InlineData("x")]
    [InlineData("Route #1: 1\n")]
    [InlineData("Route #1: 1 ")]
    public void A_flood_takes_little_memory_and_loses_no_answer(string unit)
    {
        byte[] piece = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(unit, 65536 / unit.Length)));
        Print(Poor, 1);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int count = 0; count < 500; count++)
            printed.Take(piece, TimeSpan.FromSeconds(2));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 12 << 20);
        Print("\nCost 0\n" + Good, 3);
        Assert.Equal([20, 16], Close().Trace.Select(point => point.Cost));
    }

    private void Print(string text, double seconds) => printed.Take(Encoding.UTF8.GetBytes(text), TimeSpan.FromSeconds(seconds));

    private RunRecord Close()
    {
        printed.Finish(wasKilled: false);
        return book.Close(RunRecord.Blank(LoadedInstance, Store.SmallStudy.Plan().Variants[0], seed: 1), "nothing");
    }
}
