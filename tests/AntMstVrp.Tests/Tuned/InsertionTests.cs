using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Annealing;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Space;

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
        var terms = new Terms(instance, new SolveOptions());
        var space = new SearchSpace(terms, terms.Customers(), terms.Kinds, routes: 80);
        var bench = new Workbench<Lanes256>(space, LegScale.Rough(space));
        var inserter = Inserter.For(bench);
        bench.SetPrices(Strictness.Hard);
        bench.Routes.Clear();

        double CostOf(IEnumerable<Trip> trips)
        {
            Solution solution = Solution.OfTypes(instance, trips.Select(trip => (trip.Kind, trip.Stops)));
            return Checker.Check(instance, solution, allowUnserved: true) is { IsFeasible: true } verdict ? verdict.Cost : double.PositiveInfinity;
        }

        Trip[] present = [];
        for (int customer = 1; customer <= space.Customers; customer++)
        {
            double cheapest = EveryInsertion(present, space.Nodes[customer], terms.Kinds.Length).Min(CostOf);
            bench.Routes.Recall(customer);
            inserter.Insert([customer], double.PositiveInfinity, generosity: float.MaxValue, blinks: false);
            bench.Routes.Keep();
            present = space.Outer(
            [
                .. from route in Enumerable.Range(0, space.Routes)
                   where !bench.Routes[route].IsIdle
                   select new Trip(bench.Routes[route].Kind, bench.Routes.Read(route, new int[space.Customers]).ToArray()),
            ]);
            Assert.Equal(cheapest, CostOf(present), 0.02);
        }
    }

    private static IEnumerable<Trip[]> EveryInsertion(Trip[] trips, int stop, int kinds)
    {
        for (int kind = 0; kind < kinds; kind++)
            yield return [.. trips, new(kind, [stop])];
        for (int route = 0; route < trips.Length; route++)
        {
            int[] stops = trips[route].Stops;
            for (int place = 0; place <= stops.Length; place++)
                yield return [.. trips[..route], trips[route] with { Stops = [.. stops[..place], stop, .. stops[place..]] }, .. trips[(route + 1)..]];
        }
    }
}
