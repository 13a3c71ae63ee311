using System.Globalization;

namespace AntMstVrp.Cli.Tests;

public sealed class TraceTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("aco-mst")]
    [InlineData("aco-plus")]
    public void A_trace_has_a_row_for_each_iteration_and_leaves_the_run_as_it_is(string algorithm)
    {
        string[] solve = ["solve", "uniform-50", "--algorithm", algorithm, "--iterations", "30", "--no-settle", "--json"];
        double cost = ToolRun.Of(solve).Json.GetProperty("cost").GetDouble();
        ToolRun traced = ToolRun.Of([.. solve, "--trace", temp["t.csv"], "--trace", temp["t.html"]]);
        Assert.Equal(cost, traced.Json.GetProperty("cost").GetDouble());

        Dictionary<string, double?>[] rows = Rows(temp["t.csv"]);
        Assert.Equal(Enumerable.Range(1, 30), rows.Select(row => (int)row["iteration"]));
        Assert.Equal(cost, rows[^1]["best_so_far"].Value, tolerance: 1e-6);
        Assert.Equal(cost, rows.Min(row => row["best"].Value), tolerance: 1e-6);
        Assert.Each(rows, row => Assert.InRange(row["mean"].Value, row["best"].Value, row["worst"].Value));
        Assert.True(rows[^1]["entropy"] < rows[0]["entropy"] && rows[^1]["best_arcs_in_tree"] > rows[0]["best_arcs_in_tree"]);
        // Four curves, and the tree and the pheromone in the iterations 1, 5, 25 and 30.
        Assert.Equal(4 + 2 * 4, File.ReadAllText(temp["t.html"]).AsSpan().Count("<svg"));
    }

    [Fact]
    public void The_measures_of_a_case_that_can_be_worked_by_hand()
    {
        // Every ant drives the triangle's two single trips. The tree is the path depot, a, b.
        string file = temp.Write("line.csv", "name,x,y,demand\ndepot,0,0,0\na,1,0,1\nb,3,0,1\n");
        ToolRun.Of(
            "solve", file, "--capacity", "1", "--algorithm", "aco-mst", "--iterations", "1", "--elitists", "1", "--tau0", "1",
            "--rho", "0.25", "--trace", temp["t.csv"]);
        Dictionary<string, double?> row = Assert.Single(Rows(temp["t.csv"]));
        Assert.Equal((8, 8, 1, 0, 0.5), (row["best"], row["worst"], row["branches"], row["diversity"], row["best_arcs_in_tree"]));

        // The depot's arcs hold 1/4 + 2/8 each, and the arc between the customers 1/4.
        double uneven = -(2 / 3.0 * Math.Log2(2 / 3.0) + 1 / 3.0 * Math.Log2(1 / 3.0));
        Assert.Equal((1 + 2 * uneven) / 3, row["entropy"].Value, tolerance: 1e-6);
    }

    [Fact]
    public void Without_the_tree_or_coordinates_what_has_no_meaning_is_left_out()
    {
        ToolRun run = ToolRun.Of(
            "solve", ToolRun.Case("one-way-streets.vrp"), "--algorithm", "aco", "--ants", "1", "--iterations", "2",
            "--trace", temp["t.csv"], "--trace", temp["t.html"]);
        Assert.Equal(0, run.Exit);
        Assert.Each(Rows(temp["t.csv"]), row => Assert.Null(row["branches"] ?? row["diversity"] ?? row["best_arcs_in_tree"]));
        Assert.Contains("no coordinates", File.ReadAllText(temp["t.html"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tuned", "none", "is for the colonies")]
    [InlineData("aco", "sectors", "--decompose runs many")]
    public void A_run_that_is_not_one_colony_is_refused(string algorithm, string decomposition, string cause) =>
        ToolRun.Of("solve", "uniform-50", "--algorithm", algorithm, "--decompose", decomposition, "--trace", temp["t.csv"])
            .AssertRefused(cause);

    private static Dictionary<string, double?>[] Rows(string path)
    {
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        return [.. lines[1..].Select(cells => lines[0].Zip(cells.Select(Number)).ToDictionary())];

        static double? Number(string cell) => cell == "" ? null : double.Parse(cell, CultureInfo.InvariantCulture);
    }
}
