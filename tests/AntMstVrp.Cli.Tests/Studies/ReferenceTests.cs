namespace AntMstVrp.Cli.Tests.Studies;

/// <summary>Gaps on the user's own instances. The solution beside mine30.vrp costs 5848.</summary>
public sealed class ReferenceTests : IDisposable
{
    private readonly TempFolder temp = new();

    public ReferenceTests() => File.Copy(ToolRun.Case("studies/mine30.vrp"), temp["own.vrp"]);

    private string[] Compare =>
        ["compare", "--instances", temp["own.vrp"], "--algorithms", "savings", "--runs", "1", "--output", temp["a"]];

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_solution_beside_the_instance_is_priced_by_the_checker_and_serves_as_a_target()
    {
        temp.Write("own.sol", File.ReadAllText(ToolRun.Case("studies/mine30.sol")).Replace("5848", "5000"));
        Assert.Contains("states a cost of 5000", Study.Succeed([.. Compare, "--target", "1%"]).Errors);
        Assert.Equal("5848", Reference());
    }

    [Theory]
    [InlineData("Route #1: 1 2\nCost 9", "infeasible")]
    [InlineData("hello", "not a solution")]
    public void A_wrong_solution_beside_the_instance_is_named_and_not_used(string text, string cause)
    {
        temp.Write("own.sol", text);
        (string output, string errors) = Study.Succeed(Compare);
        Assert.Contains(cause, errors);
        Assert.Contains("best run of this experiment", output.ReplaceLineEndings(" "));
    }

    [Theory]
    [InlineData("instance,cost\nother,1\nown,5800.5\n")]
    [InlineData("\uFEFFCost;Source;Instance\r\n5800,5;ours;own.vrp\r\n")]
    [InlineData("own\t5800.5")]
    [InlineData("sep=,\nOur best costs\n\ninstance,cost\nown,5800.5")]
    public void A_table_comes_before_a_solution(string table)
    {
        File.Copy(ToolRun.Case("studies/mine30.sol"), temp["own.sol"]);
        Study.Succeed([.. Compare, "--references", temp.Write("costs.csv", table)]);
        Assert.Equal("5800.5", Reference());
    }

    [Fact]
    public void A_report_takes_a_table_and_the_study_keeps_it()
    {
        Study.Succeed(Compare);
        string name = Study.Records(temp["a"])[0].GetProperty("instance").GetString();
        Study.Succeed("report", temp["a"], "--references", temp.Write("costs.csv", $"instance,cost\n{name},5000"));
        Study.Succeed("report", temp["a"]);
        Assert.Equal("5000", Reference());
    }

    [Theory]
    [InlineData("instance,cost\nother,1", "lists none of the instances")]
    [InlineData("instance,cost\nown,0", "above 0")]
    [InlineData("instance,cost\nown,cheap", "cheap")]
    [InlineData("instance,cost\nown,5,848", "more cells")]
    [InlineData("instance,cost\nown,5\nown,6", "twice")]
    [InlineData("name,value\nown,5", "instance,cost")]
    public void A_wrong_table_is_refused_before_any_run(string table, string cause)
    {
        ToolRun.Of([.. Compare, "--references", temp.Write("costs.csv", table)]).AssertRefused(cause);
        Assert.False(Directory.Exists(temp["a"]));
    }

    private string Reference()
    {
        string[][] rows = [.. File.ReadLines(temp["a/runs.csv"]).Select(line => line.Split(','))];
        return rows[1][Array.IndexOf(rows[0], "reference")];
    }
}
