namespace AntMstVrp.Experiments.Tests.Api;

public sealed class HookedColonyTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_colony_runs_in_a_study_as_it_does_alone_and_is_resumed()
    {
        List<long> iterations = [];
        ColonyRules rules = Evaporating(0.5) with { Observe = colony => iterations.Add(colony.Iteration) };
        Run(rules);
        StudyResult again = Run(rules);
        Assert.Equal(2, iterations.Count(iteration => iteration == 5));
        Assert.Empty(again.Warnings);

        var alone = new SolveOptions { Algorithm = Algorithm.AcoMst, Iterations = 5, Seed = 2, Colony = new() { Rules = rules } };
        double cost = Solver.Solve(Experiments.Data.Bundled.Read("uniform-50"), alone, null, CancellationToken.None).Cost;
        Assert.Equal(cost, again.Runs.Single(run => run is { Solver: "mine", Seed: 2 }).Cost);
    }

    [Fact]
    public void A_rule_that_fails_is_named_and_the_other_runs_are_kept()
    {
        StudyResult result = Run(Evaporating(double.NaN));
        Assert.Equal([true, false, true, false], result.Runs.Select(run => run.Cost is not null));
        Assert.Contains("The hook UpdatePheromone failed", result.Runs[1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Another_rule_or_another_captured_value_is_not_taken_for_the_same()
    {
        Run(Evaporating(0.5));
        Assert.Contains("0.5 against 0.6", Refusal(Evaporating(0.6)), StringComparison.Ordinal);
        Assert.Contains("mine has changed", Refusal(Decaying(0.5)), StringComparison.Ordinal);

        string Refusal(ColonyRules rules) => Assert.ThrowsAny<ArgumentException>(() => Run(rules)).Message;
    }

    private static ColonyRules Evaporating(double kept) => new() { UpdatePheromone = colony => colony.Pheromone.Multiply(kept) };

    private static ColonyRules Decaying(double kept) => new() { UpdatePheromone = colony => colony.Pheromone.Decay(kept) };

    private StudyResult Run(ColonyRules rules) => new Study
    {
        Instances = ["uniform-50"],
        Algorithms = ["aco-mst"],
        Colonies = [new("mine", new ColonyOptions { Rules = rules })],
        Runs = 2,
        Iterations = 5,
        Cores = 1,
    }.Run(temp.Root, TestContext.Current.CancellationToken);
}
