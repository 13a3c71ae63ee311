using AntMstVrp.Experiments.Plans;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Tests.Plans;

public sealed class VariantSpecTests
{
    private static VariantSpec[] Parse(string list) =>
        [.. VariantSpec.ParseList(list, new Limits { TimeLimit = 5 }, new Setting("ants", "4"))];

    [Theory]
    [InlineData("aco-mst,aco", "aco-mst|aco")]
    [InlineData(" ACO , best one=tuned:threads=2,", "aco|best one")]
    [InlineData("aco:rho=0.9,alpha=2,aco", "aco:rho=0.9:alpha=2|aco")]
    [InlineData("aco:local-search=swap,3opt:q0=0,x=aco", "aco:local-search=swap,3opt:q0=0|x")]
    public void A_comma_starts_a_variant_only_before_an_algorithm(string list, string labels) =>
        Assert.Equal(labels.Split('|'), Parse(list).Select(spec => spec.Label));

    [Fact]
    public void A_variant_keeps_the_common_settings_that_it_does_not_replace()
    {
        VariantSpec spec = Assert.Single(Parse("x=aco-mst:tree=off:local-search=swap+tails:threads=2:time-per-customer=0.1"));
        Assert.Equal(new ColonyOptions { Ants = 4, UseTree = false, LocalSearch = Moves.Swap | Moves.Tails }, spec.Options.Colony);
        Assert.Equal(new Limits { TimePerCustomer = 0.1 }, spec.Limits);
        Assert.Equal(2, spec.Threads);
    }

    [Theory]
    [InlineData("ants", "'ants' is not an algorithm")]
    [InlineData("aco:rho=2", "rho must be")]
    [InlineData("aco:rho=0,5", "not '0,5'")]
    [InlineData("aco:colour=red", "aco has no 'colour'; it takes ants, alpha")]
    [InlineData("aco:tree=on", "aco has no 'tree'")]
    [InlineData("tuned:rho=0.5", "tuned has no 'rho'")]
    [InlineData("tuned:without=colony+ants", "not 'colony+ants'")]
    [InlineData("aco:without=colony", "aco has no 'without'")]
    [InlineData("tuned:threads=0", "threads must be")]
    [InlineData("tuned:time-limit=NaN", "time limit must be")]
    [InlineData("tuned:fast", "'fast' is not NAME=VALUE")]
    public void A_mistake_is_named(string list, string expected) => Assert.Contains(expected, Assert.Throws<ExperimentException>(() => Parse(list)).Message);
}
