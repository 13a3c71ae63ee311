using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Tests.Store;

namespace AntMstVrp.Experiments.Tests.Plans;

public sealed class ShardTests
{
    [Fact]
    public void Shards_share_out_every_run_once_and_evenly() =>
        Assert.All(from instances in Enumerable.Range(1, 3) from runs in Enumerable.Range(1, 4) from count in Enumerable.Range(1, 9) select (instances, runs, count), size =>
        {
            Plan plan = SmallStudy.Plan(size.instances, variants: 2, size.runs);
            RunKey[][] shards = [.. Enumerable.Range(1, size.count).Select(index => new Shard(index, size.count).KeysOf(plan).ToArray())];
            Assert.Equal(plan.Keys().Select(key => $"{key}").Order(), shards.SelectMany(keys => keys).Select(key => $"{key}").Order());
            Assert.InRange(shards.Max(keys => keys.Length) - shards.Min(keys => keys.Length), 0, 2);
            Assert.Equal(Math.Min(size.count, plan.Keys().Count()), shards.Count(keys => keys.Length > 0));
        });

    [Fact]
    public void No_solver_gets_a_machine_to_itself() =>
        Assert.Equal([3, 3], new Shard(1, 2).KeysOf(SmallStudy.Plan()).CountBy(key => key.Variant).Select(count => count.Value));

    [Theory]
    [InlineData("0/2")]
    [InlineData("3/2")]
    [InlineData("1")]
    [InlineData("1/0")]
    [InlineData("a/b")]
    public void A_bad_shard_is_refused(string text) => Assert.Throws<ExperimentException>(() => Shard.Parse(text));
}
