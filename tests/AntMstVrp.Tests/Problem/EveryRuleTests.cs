using AntMstVrp.Diagnosis;

namespace AntMstVrp.Tests.Problem;

/// <summary>Tiny problems with random mixes of all the rules, against <see cref="Oracle"/>.</summary>
public class EveryRuleTests
{
    [Fact]
    public void The_checker_and_the_schedule_agree_with_the_oracle_on_random_routes()
    {
        int feasible = 0, trials = 0;
        for (int seed = 0; seed < 3000; seed++)
        {
            var problem = new TinyProblem(seed);
            var oracle = new Oracle(problem);
            var random = new Random(seed);
            for (int type = 0; type < problem.Types.Length; type++, trials++)
            {
                int[] route = [.. Enumerable.Range(0, problem.Stops.Length).OrderBy(_ => random.Next()).Take(random.Next(1, 5))];
                var solution = Solution.OfTypes(problem.Instance, [(type, [.. route.Select(stop => stop + problem.Depots.Length)])]);
                Verdict verdict = Checker.Check(problem.Instance, solution, allowUnserved: true);
                double? cost = oracle.Price(type, route);
                Assert.True(verdict.IsFeasible == cost is not null, $"seed {seed}, type {type}: {string.Join("; ", verdict.Faults)}");
                if (cost is null)
                    continue;
                feasible++;
                Assert.Equal(cost.Value + problem.Stops.Where((_, stop) => !route.Contains(stop)).Sum(stop => stop.Prize ?? 0), verdict.Cost, 1e-6);
                ScheduledRoute day = Assert.Single(Schedule.Of(problem.Instance, solution).Routes);
                Assert.Equal(cost.Value, day.Cost, 1e-6);
                Assert.Equal(oracle.LeastDuration(problem.Types[type], route).Value, day.End - day.Departure, 1e-6);
                Assert.Equal(day.End - day.Departure, day.Duration, 1e-6);
                Assert.Each(day.Visits.Zip(route, (visit, stop) => (visit.Start, Stop: problem.Stops[stop])),
                    pair => Assert.InRange(pair.Start, pair.Stop.Open, pair.Stop.Close + 1e-9));
            }
        }
        Assert.InRange(feasible, trials / 4, 3 * trials / 4);
    }

    [Fact]
    public void An_obstacle_is_shown_only_where_there_is_no_plan_and_then_nearly_always()
    {
        int unsolvable = 0, explained = 0;
        HashSet<Rule> rules = [];
        for (int seed = 0; seed < 1000; seed++)
        {
            var problem = new TinyProblem(seed);
            List<Obstacle> obstacles = new Obstacles(problem.Instance).FindAll();
            bool hasPlan = new Oracle(problem).Optimum(new SolveOptions()) is not null;
            Assert.False(hasPlan && obstacles.Count > 0, $"seed {seed}: {obstacles.FirstOrDefault()}");
            unsolvable += hasPlan ? 0 : 1;
            explained += obstacles.Count > 0 ? 1 : 0;
            rules.UnionWith(obstacles.Select(obstacle => obstacle.Rule));
        }
        Assert.Equal(Enum.GetValues<Rule>().Where(rule => rule <= Rule.StopCount), rules.Order());
        Assert.InRange(explained, 0.95 * unsolvable, unsolvable);
    }

    [Fact]
    public void A_written_instance_reads_back_with_every_rule()
    {
        for (int seed = 0; seed < 1000; seed++)
        {
            var problem = new TinyProblem(seed);
            Instance written = problem.Instance;
            if (written.IsPlain)
                continue;
            Instance read = InstanceFile.Parse(problem.ToString(), new ReadOptions { OnWarning = Assert.Fail });
            Assert.True(Facts(written).SequenceEqual(Facts(read)), $"seed {seed}\n{problem}");
        }

        // A file has a line for each vehicle, and no names for types; so it is the vehicles that must match.
        static IEnumerable<object> Facts(Instance instance)
        {
            int[] nodes = [.. Enumerable.Range(0, instance.NodeCount)], capacities = [.. Enumerable.Range(0, instance.CapacityCount)];
            for (int vehicle = 1; vehicle <= instance.VehicleNumbering.Count; vehicle++)
            {
                VehicleType type = instance.TypeOf(vehicle);
                yield return (type.Start, type.End, type.ShiftStart, type.ShiftEnd, type.MaxDuration, type.MaxDistance, type.MaxStops, type.FixedCost, type.CostPerDistance);
                yield return string.Join(' ', type.Capacities) + string.Concat(nodes.Select(node => instance.Allows(node, instance.VehicleNumbering.TypeOf(vehicle).Value)));
            }
            foreach (int node in nodes)
            {
                yield return (instance.Open(node), instance.Close(node), instance.Service(node), instance.Prize(node), instance.Coordinates[node]);
                yield return string.Concat(capacities.Select(capacity => (instance.Delivery(node, capacity), instance.Pickup(node, capacity))));
                yield return string.Concat(nodes.Select(to => (instance.Distance(node, to), instance.TravelTime(node, to))));
            }
        }
    }
}
