using System.Globalization;
using System.Text.RegularExpressions;

namespace AntMstVrp.Cli.Tests.Planning;

/// <summary>Every row of tests/cases/planner/expected.tsv: ordinary files that are easy to misread.</summary>
public class PlannerCaseTests
{
    public static IEnumerable<TheoryDataRow<string, string, string>> Rows =>
        from line in File.ReadLines(ToolRun.Case("planner/expected.tsv")).Skip(1)
        let cells = line.Split('\t')
        select new TheoryDataRow<string, string, string>(cells[0], cells[1], cells[2]);

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_file_is_read_rightly_or_refused_with_its_cause(string arguments, string cost, string said)
    {
        IEnumerable<string> words = arguments.Split(' ').Select(word => Path.HasExtension(word) ? ToolRun.Case($"planner/{word}") : word);
        ToolRun run = ToolRun.Of(["solve", .. words, "--iterations", "5", "--threads", "1"]);
        Assert.Matches(said, run.Out + run.Error);
        if (cost.Length == 0)
        {
            run.AssertRefused("error: ");
            return;
        }
        Assert.Equal(0, run.Exit);
        double printed = double.Parse(Regex.Match(run.Out, @"^Cost +(\S+)", RegexOptions.Multiline).Groups[1].Value, CultureInfo.InvariantCulture);
        Assert.Equal(double.Parse(cost, CultureInfo.InvariantCulture), printed, cost.Split('.').ElementAtOrDefault(1)?.Length ?? 0);
    }
}
