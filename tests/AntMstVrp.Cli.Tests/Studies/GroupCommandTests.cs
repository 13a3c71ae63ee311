using System.Text.Json.Nodes;

namespace AntMstVrp.Cli.Tests.Studies;

public sealed class GroupCommandTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_generated_grid_falls_into_the_groups_that_it_was_made_of()
    {
        Study.Succeed(
            "generate", "--customers", "20,30", "--route-size", "3,8", "--layout", "uniform,clustered",
            "--depot-position", "central,corner", "--output", temp["grid"]);
        string[] compare = ["compare", "--instances", temp["grid"], "--runs", "1", "--iterations", "1"];
        Study.Succeed([.. compare, "--by", "size,route-size", "--by", "Layout,depot", "--output", temp["a"]]);
        Assert.Equal(["20 8", "30 8"], Groups("size"));
        Assert.Equal(["3 8", "8 8"], Groups("route-size"));
        Assert.Equal(["clustered 8", "uniform 8"], Groups("layout"));
        Assert.Equal(["central 8", "corner 8"], Groups("depot"));
        Assert.Equal(1 + 32, File.ReadAllLines(temp["a/runs.csv"]).Length);

        // The plan keeps the groups and the features, so a report needs neither the option nor the instances.
        Directory.Delete(temp["grid"], recursive: true);
        File.Delete(temp["a/comparison-by-depot.csv"]);
        Study.Succeed("report", temp["a"]);
        Assert.Equal(["central 8", "corner 8"], Groups("depot"));

        Study.Succeed("report", temp["a"], "--by", "set");
        Assert.Equal(["own 16"], Groups("set"));
        Assert.False(File.Exists(temp["a/comparison-by-depot.csv"]));
    }

    [Fact]
    public void A_plan_without_features_gets_them_from_its_instances()
    {
        Study.Succeed([.. Study.Small, "--output", temp["a"]]);
        JsonNode plan = JsonNode.Parse(File.ReadAllText(temp["a/plan.json"]));
        foreach (JsonNode instance in plan["instances"].AsArray())
            Assert.True(instance.AsObject().Remove("features"));
        File.WriteAllText(temp["a/plan.json"], plan.ToJsonString());
        Study.Succeed("report", temp["a"], "--by", "layout");
        Assert.Equal(["clustered 1", "uniform 1"], Groups("layout"));
    }

    [Theory]
    [InlineData("--by colour", "--by must be one of size, route-size, layout, depot, set, not 'colour'")]
    [InlineData("--by size --algorithms aco", "needs two or more")]
    public void A_wrong_use_is_refused_before_any_run(string options, string expected)
    {
        (int code, _, string errors) = Study.Run([.. Study.Small, "--output", temp["a"], .. options.Split(' ')]);
        Assert.Equal((2, false), (code, Path.Exists(temp["a"])));
        Assert.Contains(expected, errors);
    }

    /// <summary>Each group's name and its number of instances.</summary>
    private IEnumerable<string> Groups(string grouping) =>
        File.ReadAllLines(temp[$"a/comparison-by-{grouping}.csv"])[1..]
            .Select(line => string.Join(' ', line.Split(',')[2..4]));
}
