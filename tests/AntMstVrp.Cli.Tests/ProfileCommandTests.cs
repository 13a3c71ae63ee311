using System.Text.Json.Nodes;

namespace AntMstVrp.Cli.Tests;

public class ProfileCommandTests
{
    [Fact]
    public void The_profile_is_of_the_run_that_solve_makes()
    {
        string[] run = ["uniform-50", "--algorithm", "aco", "--iterations", "7", "--ants", "3", "--threads", "2", "--json"];
        JsonNode profiled = JsonNode.Parse(Run(0, ["profile", "--cold", .. run]).Output);
        Assert.Equal(JsonNode.Parse(Run(0, ["solve", .. run]).Output)["routes"].ToJsonString(), profiled["routes"].ToJsonString());

        var phases = profiled["phases"].AsArray().ToDictionary(phase => (string)phase["name"]);
        string[] names = ["tree", "score table", "construction", "swap", "3-opt", "pheromone", "weights"];
        Assert.Equal([0, 7, 21, 21, 21, 7, 0], names.Select(name => (int)phases[name]["calls"]));
        Assert.Equal(1, phases.Values.Sum(phase => (double)phase["share"]), precision: 9);
    }

    [Fact]
    public void The_table_shows_the_papers_algorithm_by_default() =>
        Assert.Matches(@"(?m)^\W*tree\D+[\d.]+\D+[\d.]+\D+200\b", Run(0, ["profile", "uniform-50"]).Output);

    [Fact]
    public void The_tuned_solver_is_refused() =>
        Assert.Contains("aco-mst and aco", Run(2, ["profile", "uniform-50", "--algorithm", "tuned"]).Error, StringComparison.Ordinal);

    private static (string Output, string Error) Run(int exitCode, string[] args)
    {
        using StringWriter output = new(), error = new();
        Assert.Equal(exitCode, Program.Run(args, new Terminal(output, error)));
        return (output.ToString(), error.ToString());
    }
}
