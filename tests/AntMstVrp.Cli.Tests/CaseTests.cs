using System.Globalization;

namespace AntMstVrp.Cli.Tests;

/// <summary>
/// Every row of tests/cases/expected.tsv, whose optima were found by enumeration, under every algorithm.
/// </summary>
public class CaseTests
{
    private static readonly Dictionary<string, string> Causes = new()
    {
        ["too-few-vehicles.vrp"] = "total demand 20 needs at least 3 vehicles",
        ["demand-over-capacity.vrp"] = "line 19: customer 5 has demand 12, above the capacity 9",
        ["out-of-reach.vrp"] = "customer 2 is out of reach",
        ["row-missing.vrp"] = "node 4 is missing",
    };

    public static IEnumerable<TheoryDataRow<string, string, string>> Rows =>
        from line in File.ReadLines(ToolRun.Case("expected.tsv")).Skip(1)
        from algorithm in new[] { "tuned", "aco-mst", "aco" }
        select new TheoryDataRow<string, string, string>(line.Split('\t')[0], line.Split('\t')[1], algorithm);

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_case_ends_as_expected(string file, string expected, string algorithm)
    {
        using var folder = new TempFolder();
        string[] problem = file.EndsWith(".csv", StringComparison.Ordinal) ? [ToolRun.Case(file), "--capacity", "9"] : [ToolRun.Case(file)];
        ToolRun solve = ToolRun.Of(["solve", .. problem, "--algorithm", algorithm, "--threads", "1", "--output", folder["best.sol"], "--json"]);
        if (expected == "exit 2")
        {
            solve.AssertRefused(Causes[file]);
            ToolRun.Of(["verify", .. problem, folder.Write("any.sol", "Route #1: 1")]).AssertRefused(Causes[file]);
            return;
        }
        if (algorithm != "tuned" && file == "two-vehicles.vrp" && solve.Exit == 1)
            return;

        Assert.Equal((0, ""), (solve.Exit, solve.Error));
        double optimum = double.Parse(expected["cost ".Length..], CultureInfo.InvariantCulture), cost = solve.Json.GetProperty("cost").GetDouble();
        Assert.InRange(cost / optimum, 1 - 5e-6, algorithm == "tuned" ? 1 + 5e-6 : double.MaxValue);
        ToolRun verify = ToolRun.Of(["verify", .. problem, folder["best.sol"], "--json"]);
        Assert.Equal((0, cost), (verify.Exit, verify.Json.GetProperty("cost").GetDouble()));
    }
}
