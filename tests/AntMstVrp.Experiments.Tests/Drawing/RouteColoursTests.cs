using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Data;
using OxyPlot;

namespace AntMstVrp.Experiments.Tests.Drawing;

public class RouteColoursTests
{
    [Theory]
    [InlineData("uniform-200", 1)]
    [InlineData("uniform-200", 2)]
    [InlineData("clustered-200", 3)]
    public void No_two_routes_that_cross_share_a_colour(string name, long seed)
    {
        Instance instance = Bundled.Read(name);
        instance = instance.With(capacity: Math.Max(instance.Demands.Max(), instance.Demands.Sum() / 28));
        var options = new SolveOptions { Algorithm = Algorithm.Aco, Iterations = 1, Seed = seed, Threads = 1 };
        Solution solution = Solver.Solve(instance, options, null, TestContext.Current.CancellationToken).Solution;
        int[][] routes = [.. solution.Routes.Select(route => route.ToArray())];
        ScreenPoint[] at = [.. instance.Coordinates.Select(point => new ScreenPoint(point.X, point.Y))];

        int[] colours = RouteColours.Choose(at, [.. routes.Select(route => (int[])[0, .. route, 0])], depots: 1, withDepotLegs: true);

        (int A, int B)[] crossing =
        [
            .. from a in Enumerable.Range(0, routes.Length)
               from b in Enumerable.Range(0, a)
               where Arcs(a).Any(first => Arcs(b).Any(second => Cross(first.From, first.To, second.From, second.To)))
               select (a, b),
        ];
        Assert.InRange(crossing.Length, Palette.Count, int.MaxValue);
        Assert.DoesNotContain(crossing, pair => colours[pair.A] == colours[pair.B]);

        IEnumerable<(ScreenPoint From, ScreenPoint To)> Arcs(int route) => routes[route].Zip(routes[route].Skip(1), (from, to) => (at[from], at[to]));
    }

    [Fact]
    public void Stops_on_one_spot_get_colours()
    {
        int[][] routes = [.. Enumerable.Range(1, 30).Select(stop => new[] { 0, stop, 0 })];
        int[] colours = RouteColours.Choose(new ScreenPoint[31], routes, depots: 1, withDepotLegs: true);
        Assert.Equal(Enumerable.Range(0, Palette.Count), colours.Distinct().Order());
    }

    /// <summary>Solves a + s(b − a) = c + t(d − c).</summary>
    private static bool Cross(ScreenPoint a, ScreenPoint b, ScreenPoint c, ScreenPoint d)
    {
        static double Determinant(ScreenVector u, ScreenVector v) => u.X * v.Y - u.Y * v.X;
        double s = Determinant(c - a, d - c) / Determinant(b - a, d - c), t = Determinant(c - a, b - a) / Determinant(b - a, d - c);
        return s is > 0 and < 1 && t is > 0 and < 1;
    }
}
