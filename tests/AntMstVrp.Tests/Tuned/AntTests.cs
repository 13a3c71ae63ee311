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
        var ant = new Ant<Lanes128>(space) { Penalties = Penalties.For(space, 10) };
        ant.Load([], Enumerable.Range(1, 100).ToArray());
        for (int i = 0; i < 200; i++)
            ant.Iterate(20);

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 200; i++)
            ant.Iterate(1);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        Verdict verdict = Checker.Check(instance, new Solution(ant.Best.ToRouting().Routes));
        Assert.Empty(verdict.Faults);
        Assert.Equal(verdict.Cost, ant.Best.Cost, 1e-3);
    }
}
