using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Tuned;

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
        var data = new ProblemData(instance, new SolveOptions());
        var problem = new Subproblem(data, data.Customers(), data.Types, routes: 60);
        Annealer<Lanes128> annealer = null;
        void Anneal(double temperature)
        {
            for (int i = 0; i < 200; i++)
                annealer.Iterate(temperature);
        }

        Assert.Equal(0, Allocation.Of(() =>
        {
            annealer =
                new(problem, new Neighbourhood(problem, ArcScale.Rough(problem)), MoveShares.For(data, routeLength: 1));
            annealer.Start([], Strictness.Soft, new RandomStream(1));
            Anneal(20);
            return () => Anneal(1);
        }));

        VehicleRoute[] routes = problem.ToInstance(annealer.Best.ToSolution().Routes);
        Verdict verdict =
            Checker.Check(instance, Solution.OfTypes(instance, routes.Select(route => (route.Type, route.Stops))));
        Assert.Empty(verdict.Faults);
        Assert.Equal(verdict.Cost, annealer.Best.Cost, 1e-3);
    }
}
