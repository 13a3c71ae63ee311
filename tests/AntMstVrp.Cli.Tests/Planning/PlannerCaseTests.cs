using System.Globalization;
using System.Text.RegularExpressions;

namespace AntMstVrp.Cli.Tests.Planning;

/// <summary>
/// Every row of expected.tsv in tests/cases/planner and tests/cases/sheets: ordinary files that are easy to misread.
/// </summary>
public class PlannerCaseTests
{
    public static IEnumerable<TheoryDataRow<string, string, string, string>> Rows =>
        from folder in new[] { "planner", "sheets" }
        from line in File.ReadLines(ToolRun.Case($"{folder}/expected.tsv")).Skip(1)
        let cells = line.Split('\t')
        select new TheoryDataRow<string, string, string, string>(folder, cells[0], cells[1], cells[2]);

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_file_is_read_rightly_or_refused_with_its_cause(string folder, string arguments, string cost, string said)
    {
        string InFolder(string word) => Path.HasExtension(word) ? ToolRun.Case($"{folder}/{word}") : word;
        ToolRun run =
            ToolRun.Of(["solve", .. arguments.Split(' ').Select(InFolder), "--iterations", "5", "--threads", "1"]);
        Assert.Matches(said, run.Out + run.Error);
        Assert.Equal(cost switch { "" => 2, "no plan" => 1, _ => 0 }, run.Exit);
        if (run.Exit == 2)
            Assert.Equal(("", 1), (run.Out, Regex.Count(run.Error, "^error: ", RegexOptions.Multiline)));
        if (run.Exit != 0)
            return;
        string printed = Regex.Match(run.Out, @"^Cost +(\S+)", RegexOptions.Multiline).Groups[1].Value;
        int decimals = cost.Split('.').ElementAtOrDefault(1)?.Length ?? 0;
        Assert.Equal(double.Parse(cost, CultureInfo.InvariantCulture),
            double.Parse(printed, CultureInfo.InvariantCulture), decimals);
    }
}
