using AntMstVrp.Diagnosis;
using AntMstVrp.Problem;

namespace AntMstVrp.Tests.Problem;

/// <summary>Shipments, trips, breaks and the like, alone and in random mixes, against <see cref="Oracle"/>.</summary>
public class FurtherRuleTests
{
    public static TheoryData<string> Rules => [.. TinyProblem.FurtherRules.Select(rule => rule.ToString())];

    [Theory]
    [MemberData(nameof(Rules))]
    public void Tuned_equals_brute_force_with_one_rule(string rule) =>
        AssertOptimal(Enumerable.Range(0, 8)
            .Select(seed => new TinyProblem(seed, Enum.Parse<Features>(rule), isAlone: true)));

    [Fact]
    public void Tuned_equals_brute_force_on_any_mix() => AssertOptimal(Enumerable.Range(0, 80).Select(TinyProblem.Mixed));

    [Fact]
    public void The_checker_and_the_schedule_agree_with_the_oracle_on_random_routes()
    {
        int feasible = 0, rested = 0, reloaded = 0;
        for (int seed = 0; seed < 5000; seed++)
        {
            var problem = TinyProblem.Mixed(seed);
            var oracle = new Oracle(problem);
            var random = new Random(seed);
            VehicleType type = problem.Types[0];
            int[] stops =
                [.. Enumerable.Range(0, problem.Stops.Length).OrderBy(_ => random.Next()).Take(random.Next(1, 5))];
            bool MayReload() => problem.Instance.Has(Features.Trips) && random.Next(3) == 0;
            int[] route = [.. stops.SelectMany(stop => MayReload() ? [Oracle.Reload, stop] : new[] { stop })];
            var solution = Solution.OfTypes(problem.Instance, [(0, oracle.Numbered(type, route))]);
            Verdict verdict = Checker.Check(problem.Instance, solution, allowUnserved: true);
            double? cost = oracle.Price(0, route);
            Assert.True(verdict.IsFeasible == cost is not null, $"seed {seed}: {string.Join("; ", verdict.Faults)}");
            ScheduledRoute day = Assert.Single(Schedule.Of(problem.Instance, solution).Routes);
            if (cost is null)
                continue;
            double prizes = problem.Stops.Where((_, stop) => !route.Contains(stop)).Sum(stop => stop.Prize ?? 0);
            Assert.Equal(cost.Value + prizes, verdict.Cost, 1e-7 * (1 + verdict.Cost));
            Assert.Equal(verdict.Cost - prizes, day.Cost, 1e-6);
            Assert.Equal(oracle.LeastDuration(type, route).Value, day.End - day.Departure, 1e-6);
            AssertCanBeDriven(problem.Instance, day);
            feasible++;
            rested += day.Break is null ? 0 : 1;
            reloaded += day.Visits.Any(visit => visit.IsReload) ? 1 : 0;
        }
        Assert.True(feasible > 750 && rested > 75 && reloaded > 12,
            $"{feasible} feasible, {rested} rested, {reloaded} reloaded");
    }

    [Fact]
    public void A_written_instance_reads_back_with_the_same_costs_and_faults()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var problem = TinyProblem.Mixed(seed);
            if (problem.Instance.IsPlain)
                continue;
            Instance read = InstanceFile.Parse(problem.ToString(), new ReadOptions { OnWarning = Assert.Fail });
            string Facts(Instance instance, int vehicle, int[] route)
            {
                Verdict verdict = Checker.Check(instance, new Solution([route], [vehicle]), allowUnserved: true);
                return $"{verdict.Cost} {verdict.Faults.Count}";
            }
            int[] stops = [.. Enumerable.Range(problem.Depots.Length, problem.Stops.Length).Reverse()];
            int[][] routes = [stops, stops[..1], [.. stops[..1], 0, .. stops[1..]]];
            foreach (int vehicle in Enumerable.Range(1, problem.Instance.VehicleNumbering.Count))
                Assert.All(routes, route =>
                    Assert.Equal((seed, Facts(problem.Instance, vehicle, route)), (seed, Facts(read, vehicle, route))));
        }
    }

    /// <summary>Reads the schedule as a driver would: each time must follow from the one before.</summary>
    private static void AssertCanBeDriven(Instance instance, ScheduledRoute day)
    {
        const double Slack = 1e-6;
        (int at, double now) = (day.Type.Start, day.Departure);
        for (int index = 0; index <= day.Visits.Length; index++)
        {
            Visit visit = day.Visits.ElementAtOrDefault(index);
            (int node, double start) = visit is null ? (day.Type.End ?? at, day.End) : (visit.Node, visit.Start);
            double needed = instance.TravelTime(at, node) / day.Type.SpeedFactor;
            if (day.Break is { } rest && rest.VisitsBefore == index)
            {
                Assert.InRange(rest.Start, Math.Max(now, day.Type.Break.Earliest) - Slack, day.Type.Break.Latest + Slack);
                Assert.InRange(rest.End, rest.Start + day.Type.Break.Duration - Slack, start + Slack);
                needed += day.Type.Break.Duration;
            }
            Assert.True(start >= now + needed - Slack);
            if (visit is null)
                return;
            TimeWindow[] windows =
                [.. instance.Windows(node).DefaultIfEmpty(new(instance.Open(node), instance.Close(node)))];
            Assert.Contains(windows, window => start >= window.Open && start <= window.Close + Slack);
            (at, now) = (node, visit.Departure);
        }
    }

    private static void AssertOptimal(IEnumerable<TinyProblem> problems)
    {
        List<string> failures = [];
        int solvable = 0, count = 0;
        foreach (TinyProblem problem in problems)
        {
            var optimum = new Oracle(problem).Optimum(problem.Options);
            count++;
            solvable += optimum is null ? 0 : 1;
            SolveResult result = null;
            Exception error = Record.Exception(() =>
                result = Solver.Solve(problem.Instance, problem.Options with { Iterations = 300 }));
            (int Missed, int Vehicles, double Cost)? found = result?.Solution is not { } solution ? null : (
                result.Unserved.Count(node => problem.Stops[node - problem.Depots.Length].Prize is null),
                problem.Options.FewestVehicles ? solution.Routes.Length : 0,
                result.Cost);
            bool isRight = (found?.Missed, found?.Vehicles) == (optimum?.Missed, optimum?.Vehicles)
                && !(Math.Abs(found?.Cost - optimum?.Cost ?? 0) > 1e-6 * (1 + optimum?.Cost));
            if (error is not null || !isRight)
                failures.Add(
                    $"{problem.Instance.Name} ({problem.Instance.Features}): {error?.ToString() ?? found.ToString()} for {optimum}");
            if (optimum?.Missed == 0 && new Obstacles(problem.Instance).FindAll() is [var obstacle, ..])
                failures.Add($"{problem.Instance.Name} has a plan, although {obstacle}");
        }
        Assert.True(failures.Count == 0, $"{failures.Count} failures\n{string.Join('\n', failures)}");
        Assert.InRange(solvable, count / 3, count);
    }
}
