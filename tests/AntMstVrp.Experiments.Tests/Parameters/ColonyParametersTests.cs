using AntMstVrp.Experiments.Parameters;

namespace AntMstVrp.Experiments.Tests.Parameters;

public class ColonyParametersTests
{
    private static readonly (string Name, string Value)[] Settings =
    [
        ("ants", "3"), ("alpha", "1.5"), ("beta", "2.5"), ("gamma", "3.5"), ("delta", "4.5"), ("rho", "0.25"), ("q0", "0.75"), ("elitists", "4"),
        ("lambda", "7"), ("tau0", "0.125"), ("tau-floor", "0.5"), ("local-search", "relocate+tails"), ("branches", "path"),
        ("tree", "off"), ("weights", "off"), ("settle", "off"),
    ];

    [Fact]
    public void Every_option_is_set_by_its_name_and_reads_back()
    {
        ColonyOptions options = Settings.Aggregate(new ColonyOptions(), (changed, setting) => ColonyParameters.Set(changed, setting.Name, setting.Value));
        Assert.Equal(
            new ColonyOptions
            {
                Ants = 3,
                Alpha = 1.5,
                Beta = 2.5,
                Gamma = 3.5,
                Delta = 4.5,
                Rho = 0.25,
                Q0 = 0.75,
                Elitists = 4,
                Lambda = 7,
                InitialPheromone = 0.125,
                PheromoneFloor = 0.5,
                LocalSearch = Moves.Relocate | Moves.Tails,
                Branches = BranchRule.Path,
                UseTree = false,
                UseWeights = false,
                Settle = false,
            },
            options);
        Assert.Equal(Settings, ColonyParameters.All.Select(parameter => (parameter.Name, parameter.Get(options))));
        Assert.Equal(typeof(ColonyOptions).GetProperties().Length, ColonyParameters.All.Count);
    }

    [Fact]
    public void Branches_are_described_only_when_they_differ_from_those_of_older_plans()
    {
        Assert.DoesNotContain(ColonyParameters.Describe(new ColonyOptions()), setting => setting.Key == "branches");
        Assert.Contains(KeyValuePair.Create("branches", "load"), ColonyParameters.Describe(new ColonyOptions { Branches = BranchRule.Load }));
    }

    [Theory]
    [InlineData("ants", "0")]
    [InlineData("ants", "2.5")]
    [InlineData("alpha", "NaN")]
    [InlineData("beta", "1,5")]
    [InlineData("gamma", "-1")]
    [InlineData("delta", "Infinity")]
    [InlineData("rho", "1")]
    [InlineData("q0", "1.1")]
    [InlineData("elitists", "0")]
    [InlineData("lambda", "1e10")]
    [InlineData("tau0", "0")]
    [InlineData("tau-floor", "0")]
    [InlineData("local-search", "swap,2opt")]
    [InlineData("local-search", "")]
    [InlineData("branches", "twig")]
    [InlineData("branches", "2")]
    [InlineData("tree", "maybe")]
    [InlineData("trees", "on")]
    public void A_bad_setting_is_refused_by_name(string name, string value) =>
        Assert.Contains(name, Assert.ThrowsAny<ArgumentException>(() => ColonyParameters.Set(new ColonyOptions(), name, value)).Message, StringComparison.Ordinal);
}
