using System.Text.Json;

namespace AntMstVrp.Cli.Tests.Studies;

public sealed class RoleTests : IDisposable
{
    private static readonly string[] Brief = ["reproduce", "--iterations", "3", "--instances", "uniform-50"];

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void The_plan_names_each_solvers_role()
    {
        Study.Succeed([.. Brief, "--runs", "1", "--with-aco", "--tuned", "iterations=9", "--output", temp.Root]);
        JsonElement plan = JsonElement.Parse(File.ReadAllText(temp["plan.json"]));
        Assert.Equal(
            ["aco-mst colony", "tuned tuned", "aco treeless", "savings heuristic", "sweep heuristic"],
            plan.GetProperty("variants").EnumerateArray()
                .Select(variant => $"{variant.GetProperty("label")} {variant.GetProperty("role")}"));
    }

    [Fact]
    public void Savings_and_sweep_run_once_however_the_folder_grows()
    {
        Study.Succeed([.. Brief, "--runs", "2", "--with-aco", "--output", temp["a"]]);
        Study.Succeed([.. Brief, "--runs", "2", "--seed", "7", "--output", temp["b"]]);
        string merged = Study.Succeed("report", temp["a"], temp["b"], "--output", temp["merged"]).Errors;
        string grown = Study.Succeed([.. Brief, "--runs", "2", "--seed", "7", "--output", temp["a"]]).Errors;

        Assert.DoesNotContain("missing", merged + grown, StringComparison.Ordinal);
        Assert.Equal(["aco 2", "aco-mst 4", "savings 1", "sweep 1"], RunsByVariant(temp["a"]));
        Assert.Equal(Study.Outcomes(temp["a"]), Study.Outcomes(temp["merged"]));
    }

    [Fact]
    public void No_other_solver_takes_the_place_of_a_dropped_colony()
    {
        Study.Succeed([.. Brief, "--runs", "1", "--with-aco", "--output", temp.Root]);
        Study.Succeed("report", temp.Root, "--drop", "aco-mst");
        IEnumerable<string> tables = Directory.GetFiles(temp.Root, "*.md").Select(Path.GetFileName);
        Assert.Equal(["comparison.md"], tables);
    }

    [Fact]
    public void An_instance_that_sweep_cannot_take_does_not_stop_the_reproduction()
    {
        string matrix = temp.Write("matrix.vrp", """
            NAME : matrix
            TYPE : CVRP
            DIMENSION : 3
            CAPACITY : 5
            EDGE_WEIGHT_TYPE : EXPLICIT
            EDGE_WEIGHT_FORMAT : FULL_MATRIX
            EDGE_WEIGHT_SECTION
            0 4 5
            4 0 3
            5 3 0
            DEMAND_SECTION
            1 0
            2 1
            3 1
            DEPOT_SECTION
            1
            -1
            """);
        string errors = Study.Succeed([.. Brief, matrix, "--runs", "1", "--output", temp["out"]]).Errors;
        Assert.Contains("sweep works on a map, and this instance has no coordinates", errors, StringComparison.Ordinal);
        Assert.Matches(@"\nmatrix,.*,12,0,,,", File.ReadAllText(temp["out/table2.csv"]));
        string repeated = Study.Succeed("report", temp["out"], "--rerun").Output;
        Assert.Contains("Repeated 6 untimed runs: all agree", repeated, StringComparison.Ordinal);
    }

    [Fact]
    public void A_reproduction_of_release_1_1_reports_as_it_did_and_resumes()
    {
        foreach (string file in Directory.GetFiles(Repository.PathOf("tests/AntMstVrp.Experiments.Tests/Runs/Release11")))
            File.Copy(file, temp[Path.GetFileName(file)]);
        string plan = File.ReadAllText(temp["plan.json"]);
        string[] lines = Study.Lines(temp.Root);

        Study.Succeed("report", temp.Root);
        string[] table = File.ReadAllLines(temp["table2.md"]);
        Assert.Equal(plan, File.ReadAllText(temp["plan.json"]));
        Assert.Contains(table, row => row.Contains("| Savings |") && row.Contains("| Tuned best |"));

        string[] again = [.. Brief, "--runs", "2", "--with-aco", "--tuned", "iterations=50", "--output", temp.Root];
        Assert.Contains("6 of 8 runs already done", Study.Succeed(again).Errors, StringComparison.Ordinal);
        Assert.Equal(lines, Study.Lines(temp.Root)[..lines.Length]);
        Assert.Equal(table, File.ReadAllLines(temp["table2.md"]));
        Assert.Equal(IdOf(plan), IdOf(File.ReadAllText(temp["plan.json"])));

        static string IdOf(string plan) => JsonElement.Parse(plan).GetProperty("id").GetString();
    }

    private static IEnumerable<string> RunsByVariant(string folder) => Study.Records(folder)
        .CountBy(run => run.GetProperty("variant").GetString())
        .Select(count => $"{count.Key} {count.Value}")
        .Order(StringComparer.Ordinal);
}
