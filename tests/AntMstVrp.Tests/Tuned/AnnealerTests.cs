using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Annealing;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tests.Tuned;

public class AnnealerTests
{
    [Theory]
    [InlineData("plain")]
    [InlineData("one-way-duration")]
    [InlineData("every-rule")]
    [InlineData("every-rule-on-roads")]
    public void Steps_allocate_nothing_and_keep_the_true_cost(string kind)
    {
        Instance instance = RichSamples.Make(kind, 100);
        var terms = new Terms(instance, new SolveOptions());
        var space = new SearchSpace(terms, terms.Customers(), terms.Kinds, routes: 60);
        Annealer<Lanes128> annealer = null;
        void Anneal(double temperature)
        {
            for (int i = 0; i < 200; i++)
                annealer.Iterate(temperature);
        }

        Assert.Equal(0, Allocation.Of(() =>
        {
            annealer = new(space, new Neighbourhood(space, LegScale.Rough(space)));
            annealer.Start([], Strictness.Soft, new RandomStream(1));
            Anneal(20);
            return () => Anneal(1);
        }));

        Trip[] trips = space.Outer(annealer.Best.ToRouting().Trips);
        Verdict verdict = Checker.Check(instance, Solution.OfTypes(instance, trips.Select(trip => (trip.Kind, trip.Stops))));
        Assert.Empty(verdict.Faults);
        Assert.Equal(verdict.Cost, annealer.Best.Cost, 1e-3);
    }
}
