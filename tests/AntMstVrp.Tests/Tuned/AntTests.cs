using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tests.Colony;
using AntMstVrp.Tuned;
using AntMstVrp.Tuned.Annealing;

namespace AntMstVrp.Tests.Tuned;

public class AntTests
{
    [Theory]
    [InlineData("plain")]
    [InlineData("one-way-duration")]
    public void Steps_allocate_nothing_and_keep_the_true_cost(string kind)
    {
        Instance instance = Samples.Make(kind, 100);
        var space = new SearchSpace(instance, new LoadUnits(instance), [.. Enumerable.Range(0, 101)], 100, new RouteFrame[40]);
        Ant<Lanes128> ant = null;
        void Anneal(double temperature)
        {
            for (int i = 0; i < 200; i++)
                ant.Iterate(temperature);
        }

        Assert.Equal(0, Allocation.Of(() =>
        {
            ant = new(space) { Penalties = Penalties.For(space, 10) };
            ant.Load([], Enumerable.Range(1, 100).ToArray());
            Anneal(20);
            return () => Anneal(1);
        }));

        Verdict verdict = Checker.Check(instance, new Solution(ant.Best.ToRouting().Routes));
        Assert.Empty(verdict.Faults);
        Assert.Equal(verdict.Cost, ant.Best.Cost, 1e-3);
    }
}
