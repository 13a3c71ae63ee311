using System.Text.Json;
using System.Text.RegularExpressions;

namespace AntMstVrp.Cli.Tests.Studies;

public sealed class AllClaimsTests : IDisposable
{
    private static readonly string[] Brief = ["reproduce", "--all", "--iterations", "2"];
    private static readonly string[] Small = [.. Brief, "--instances", "uniform-50"];

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("bundled")]
    [InlineData("paper")]
    public void Every_claim_is_judged_in_at_most_90_lines(string set)
    {
        string[] data = set == "paper" ? ["--data-dir", Repository.Public("instances")] : [];
        string output = Study.Succeed([.. Brief, "--set", set, .. data, "--runs", "1", "--output", temp.Root]).Output;
        string[] lines = output.TrimEnd().Split(Environment.NewLine);

        Assert.DoesNotContain("not tested", output, StringComparison.OrdinalIgnoreCase);
        Assert.InRange(lines.Length, 60, 86);
        Assert.All(lines[..^1], line => Assert.InRange(line.Length, 0, 80));
        Assert.StartsWith("The paper's claim", lines[0], StringComparison.Ordinal);
        Assert.Equal(5, lines[^24..].Count(line => Regex.IsMatch(line, @"^[1-5]\. .*: [A-Z ]+$")));
        Assert.Equal(temp["report.html"], lines[^1]);

        // A table that is cut in two repeats its first column.
        Assert.Equal(3, lines.Count(line => line.StartsWith("Instance ", StringComparison.Ordinal)));
        Assert.Single(Regex.Matches(output, "our own measurements"));
    }

    [Fact]
    public void It_repeats_exactly_in_shards_and_after_a_plain_reproduction()
    {
        Study.Succeed([.. Small, "--runs", "2", "--output", temp["whole"]]);
        Study.Succeed([.. Small.Where(word => word != "--all"), "--runs", "2", "--output", temp["grown"]]);
        string resumed = Study.Succeed([.. Small, "--runs", "2", "--threads", "1", "--output", temp["grown"]]).Errors;
        foreach (int shard in (int[])[1, 2, 3])
            Study.Succeed([.. Small, "--runs", "2", "--shard", $"{shard}/3", "--output", temp[$"{shard}"]]);
        Study.Succeed("report", temp["1"], temp["2"], temp["3"], "--output", temp["merged"]);

        Assert.Contains("4 of 20 runs already done", resumed, StringComparison.Ordinal);
        Assert.Equal(Study.Outcomes(temp["whole"]), Study.Outcomes(temp["grown"]));
        Assert.Equal(Study.Outcomes(temp["whole"]), Study.Outcomes(temp["merged"]));
    }

    [Fact]
    public void Compare_goes_on_in_the_folder_and_repeats_no_run()
    {
        // The default limits of compare are the paper's under another name.
        string[] instance = ["--instances", "uniform-50", "--ants", "1", "--output", temp.Root];
        Study.Succeed(["reproduce", "--with-aco", "--tuned", "iterations=9", "--runs", "2", .. instance]);
        (string output, string errors) = Study.Succeed(["compare", "--runs", "3", .. instance]);

        Assert.Contains("4 of 6 runs already done", errors, StringComparison.Ordinal);
        Assert.DoesNotContain("missing", output + errors, StringComparison.Ordinal);
        Assert.DoesNotContain("tuned", output, StringComparison.Ordinal);
        Assert.Contains("3 runs per instance", File.ReadAllText(temp["table1.md"]), StringComparison.Ordinal);
        Assert.Contains("id=\"claims\"", File.ReadAllText(temp["report.html"]), StringComparison.Ordinal);
    }

    [Fact]
    public void The_comparison_has_both_means_the_difference_p_and_the_test()
    {
        Study.Succeed([.. Small, "--runs", "2", "--output", temp.Root]);
        double with = MeanOf("aco-mst"), without = MeanOf("aco");
        double reference = Study.Records(temp.Root)[0].GetProperty("bestKnown").GetDouble();

        string[][] csv = [.. File.ReadAllLines(temp["comparison.csv"]).Select(line => line.Split(','))];
        Dictionary<string, string> row = csv[0].Zip(csv[1]).ToDictionary();
        Assert.Equal(("aco-mst", "aco", "Mann-Whitney"), (row["variant"], row["against"], row["test"]));
        Assert.Equal(100 * (with - without) / reference, JsonElement.Parse(row["mean_difference"]).GetDouble(), 6);
        Assert.InRange(JsonElement.Parse(row["p"]).GetDouble(), 0.33, 1);
        string means = FormattableString.Invariant($"{with:0.0}[^0-9]+{without:0.0}[^0-9]+[0-9.]+[^0-9]+[01]\\.[0-9]{{4}}");
        foreach (string file in (string[])["comparison.md", "comparison.tex", "report.html"])
        {
            string text = Regex.Replace(File.ReadAllText(temp[file]), "</?td[^>]*>", " ");
            Assert.Matches(means, text);
            Assert.Contains("Whitney", text, StringComparison.Ordinal);
            Assert.Contains("aco is the colony without the tree", text, StringComparison.Ordinal);
        }

        double MeanOf(string variant) => Study.Records(temp.Root)
            .Where(run => run.GetProperty("variant").GetString() == variant)
            .Average(run => run.GetProperty("cost").GetDouble());
    }

    [Fact]
    public void The_bar_guesses_the_rest_from_the_runs_that_it_saw() => Assert.Equal(
        "[###############...............] 50 of 100 runs, about 25 s left",
        new ProgressBar(doneAtStart: 30).Text(50, 100, TimeSpan.FromSeconds(10)));
}
