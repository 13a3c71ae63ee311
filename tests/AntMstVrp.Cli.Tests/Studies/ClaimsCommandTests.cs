namespace AntMstVrp.Cli.Tests.Studies;

public sealed class ClaimsCommandTests : IDisposable
{
    private static readonly string[] Brief = ["reproduce", "--instances", "uniform-50", "clustered-75", "--iterations", "4"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Merged_shards_and_an_extended_folder_give_the_claims_of_one_command()
    {
        string printed = Succeed([.. Brief, "--runs", "2", "--output", folder["whole"]]);
        Succeed([.. Brief, "--runs", "2", "--shard", "1/2", "--output", folder["1"]]);
        Succeed([.. Brief, "--runs", "2", "--shard", "2/2", "--output", folder["2"]]);
        Succeed("report", folder["1"], folder["2"], "--output", folder["merged"]);
        Succeed([.. Brief, "--runs", "1", "--output", folder["grown"]]);
        Succeed([.. Brief, "--runs", "2", "--output", folder["grown"]]);

        Assert.Contains("The paper's claims", printed, StringComparison.Ordinal);
        Assert.Contains("In the first tree", File.ReadAllText(folder["whole/claims.md"]), StringComparison.Ordinal);
        foreach (string file in new[] { "claims.md", "claims.csv", "claims.tex", "table2.md", "branches.csv", "charts/branch-count.svg" })
            Assert.All(["merged", "grown"], other => Assert.Equal(File.ReadAllText(folder[$"whole/{file}"]), File.ReadAllText(folder[$"{other}/{file}"])));
    }

    [Fact]
    public void Readings_give_a_row_each_and_run_the_colony_without_the_tree()
    {
        Succeed([.. Brief, "--runs", "1", "--readings", "--output", folder.Root]);
        string[] rows = File.ReadAllLines(folder["readings.csv"])[1..];
        Assert.Equal(12, rows.Length);
        Assert.Contains(rows, row => row.StartsWith("truncate,subtree,yes,", StringComparison.Ordinal));
        Assert.Contains("An iteration takes", File.ReadAllText(folder["claims.md"]), StringComparison.Ordinal);
        Assert.Equal(Succeed("report", folder.Root), Succeed([.. Brief, "--runs", "1", "--readings", "--output", folder.Root]));
    }

    [Fact]
    public void On_the_papers_instances_the_records_are_impossible()
    {
        Succeed("reproduce", "--set", "paper", "--data-dir", Repository.Public("instances"), "--runs", "1", "--iterations", "2", "--output", folder.Root);
        Assert.All(File.ReadAllLines(folder["claims.csv"])[1..3], row => Assert.EndsWith(",impossible", row, StringComparison.Ordinal));
        Assert.Contains("solutions that cost the proven optimum", File.ReadAllText(folder["branches.md"]), StringComparison.Ordinal);
    }

    private static string Succeed(params string[] args) => Study.Succeed(args).Output;
}
