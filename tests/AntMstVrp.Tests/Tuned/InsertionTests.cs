using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Tuned;

namespace AntMstVrp.Tests.Tuned;

public class InsertionTests
{
    /// <summary>The vector pricing of every rule, against the checker's verdict on each place in turn.</summary>
    [Theory]
    [InlineData("every-rule")]
    [InlineData("every-rule-on-the-globe")]
    [InlineData("no-clock")]
    public void Under_hard_prices_a_customer_gets_the_cheapest_feasible_place(string kind)
    {
        Instance instance = RichSamples.Make(kind, 80);
        var data = new ProblemData(instance, new SolveOptions());
        var problem = new Subproblem(data, data.Customers(), data.Types, routes: 80);
        var search = new SearchState<Lanes256>(problem, ArcScale.Rough(problem));
        var inserter = Inserter.For(search);
        Assert.False(search.Routes.Rules.NeedsTrials);
        search.SetPenalties(Strictness.Hard);
        search.Routes.Clear();

        double CostOf(IEnumerable<VehicleRoute> routes)
        {
            Solution solution = Solution.OfTypes(instance, routes.Select(route => (route.Type, route.Stops)));
            return Checker.Check(instance, solution, allowUnserved: true) is { IsFeasible: true } verdict ? verdict.Cost : double.PositiveInfinity;
        }

        VehicleRoute[] present = [];
        for (int customer = 1; customer <= problem.Customers; customer++)
        {
            double cheapest = EveryInsertion(present, problem.Nodes[customer], data.Types.Length).Min(CostOf);
            search.Routes.TakeUp(customer);
            inserter.Insert([customer], double.PositiveInfinity, prizeFactor: float.MaxValue, blinks: false);
            search.Routes.Keep();
            present = problem.ToInstance(
            [
                .. from route in Enumerable.Range(0, problem.MostRoutes)
                   where !search.Routes[route].IsIdle
                   select new VehicleRoute(search.Routes[route].Type, search.Routes.Read(route, new int[problem.Customers]).ToArray()),
            ]);
            Assert.Equal(cheapest, CostOf(present), 0.02);
        }
    }

    private static IEnumerable<VehicleRoute[]> EveryInsertion(VehicleRoute[] routes, int stop, int kinds)
    {
        for (int kind = 0; kind < kinds; kind++)
            yield return [.. routes, new(kind, [stop])];
        for (int route = 0; route < routes.Length; route++)
        {
            int[] stops = routes[route].Stops;
            for (int place = 0; place <= stops.Length; place++)
                yield return [.. routes[..route], routes[route] with { Stops = [.. stops[..place], stop, .. stops[place..]] }, .. routes[(route + 1)..]];
        }
    }
}
