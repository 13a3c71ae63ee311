using AntMstVrp.Kernels;
using AntMstVrp.Tests.Colony;
using AntMstVrp.Tuned;

namespace AntMstVrp.Tests.Tuned;

public class SwapTests
{
    private const int Customers = 36, PerRoute = 4;

    [Theory]
    [InlineData("plain", 1)]
    [InlineData("plain", 2)]
    [InlineData("one-way", 3)]
    [InlineData("non-metric", 4)]
    public void Swaps_descend_until_no_two_customers_gain_by_changing_places(string kind, int seed)
    {
        Instance sample = Samples.Make(kind, Customers, seed);
        int[][] start = [.. Enumerable.Range(1, Customers).Chunk(PerRoute)];
        Instance instance = sample.With(capacity: start.Max(route => route.Sum(stop => sample.Demands[stop])));
        int[][] routes = Descend(instance, start);

        Verdict verdict = Checker.Check(instance, new Solution(routes));
        Assert.Empty(verdict.Faults);
        Assert.True(verdict.Cost < Checker.Check(instance, new Solution(start)).Cost);
        int[][] open = [.. routes.Where(route => route.Length > 1)];
        foreach (int[] first in open)
        {
            foreach ((int a, int b) in first.SelectMany(a => open.Except([first]).SelectMany(route => route).Select(b => (a, b))))
            {
                int Swapped(int stop) => stop == a ? b : stop == b ? a : stop;
                Verdict other =
                    Checker.Check(instance, new Solution(routes.Select(route => route.Select(Swapped).ToArray())));
                Assert.True(other.Faults.Any() || other.Cost > verdict.Cost - 0.01, $"{a} and {b}");
            }
        }
    }

    private static int[][] Descend(Instance instance, int[][] start)
    {
        var data = new ProblemData(instance, new SolveOptions());
        var problem = new Subproblem(data, data.Customers(), data.Types, start.Length);
        var near = new Neighbourhood(problem, ArcScale.Rough(problem));
        var search = new SearchState<Lanes128>(problem, near.Scale);
        search.Rng.Reset(new RandomStream(1));
        search.SetPenalties(Strictness.Hard);
        search.Routes.Clear();
        foreach (int[] route in start)
        {
            Array.ForEach(route, search.Routes.TakeUp);
            search.Routes.Open(0, route);
            search.Routes.Keep();
        }

        var swapper = Swapper.For(search, near);
        for (int turn = 0; turn < 500 * Customers; turn++)
        {
            double before = search.PenalisedCost;
            bool hasSwapped = swapper.TryAt(1 + turn % Customers, slack: -1e-3);
            Assert.Equal(hasSwapped, search.PenalisedCost != before);
            Assert.InRange(search.PenalisedCost, 0, before);
        }
        return [.. start.Select((_, route) => search.Routes.Read(route, new int[Customers]).ToArray())];
    }
}
