using AntMstVrp.Tests.Problem;

namespace AntMstVrp.Tests.Replanning;

public class FurtherReplanTests
{
    /// <summary>The plans have stops in any order, half shipments, and reloads anywhere.</summary>
    [Fact]
    public void Any_plan_is_repaired_or_kept_under_any_mix_of_rules()
    {
        int kept = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            var problem = TinyProblem.Mixed(seed);
            var random = new Random(seed);
            int[] route = [.. Enumerable.Range(0, problem.Instance.NodeCount).Where(_ => random.Next(3) > 0)
                .OrderBy(_ => random.Next())];
            var options =
                new SolveOptions { Initial = new([route]), Keep = (Keep)(seed % 3), Iterations = 20, Threads = 1 };
            SolveResult result = Solver.Solve(problem.Instance,
                options with { AllowUnserved = options.Keep == Keep.None }, null, TestContext.Current.CancellationToken);
            Assert.True(result.IsFeasible || options.Keep != Keep.None, $"seed {seed}");
            int[] stops = Array.FindAll(route, node => node >= problem.Depots.Length);
            if (!result.IsFeasible || options.Keep != Keep.Order || stops.Length == 0)
                continue;
            Assert.Equal(stops, result.Solution.Routes[0].Where(stops.Contains));
            kept++;
        }
        Assert.InRange(kept, 5, 50);
    }

    [Fact]
    public void A_routes_file_reads_back_with_its_reloads()
    {
        using var folder = new TempFolder();
        Stop[] stops =
            [.. Enumerable.Range(1, 3).Select(x => new Stop { Name = $"S{x}", Position = new(x, 0), Deliveries = [1] })];
        var van = new VehicleType { Count = 1, Capacities = [2], MaxTrips = 2, Break = new() { Duration = 1 } };
        var instance = Instance.Create([new() { Name = "Yard", Position = new(0, 0) }], stops, [van]);
        RoutesFile.Write(folder["plan.csv"], instance, new Solution([[1, 0, 3, 2]]));
        Assert.Equal([1, 0, 3, 2], InitialFile.Read(folder["plan.csv"], instance).Routes.Single().ToArray());
    }
}
