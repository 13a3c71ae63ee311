using AntMstVrp.Problem;

namespace AntMstVrp.Tests.Problem;

public class UncertainDemandTests
{
    private const int Days = 40_000;
    private const double Capacity = 100;

    [Theory]
    [InlineData(DemandDistribution.Poisson, null)]
    [InlineData(DemandDistribution.Normal, null)]
    [InlineData(DemandDistribution.Normal, 0.95)]
    public void The_expected_cost_and_the_risks_agree_with_a_simulation(DemandDistribution distribution,
        double? reliability)
    {
        var random = new Random(1);
        bool isNormal = distribution == DemandDistribution.Normal;
        var uncertainty = new Uncertainty { Distribution = distribution, Reliability = reliability };
        uncertainty = isNormal ? uncertainty with { Variation = 0.25 } : uncertainty with { DemandUnit = 5 };
        Instance instance = Instance.FromCoordinates(
            Enumerable.Range(0, 21).Select(_ => new Point(random.Next(100), random.Next(100))),
            Enumerable.Range(0, 21).Select(node => node == 0 ? 0.0 : random.Next(10, 30)),
            Capacity,
            new() { Uncertainty = uncertainty });
        SolveResult result =
            Solver.Solve(instance, new() { Iterations = 100, Threads = 1 }, null, TestContext.Current.CancellationToken);

        double Draw(double mean) => isNormal ? mean * (1 + 0.25 * StandardNormal(random)) : 5 * Poisson(random, mean / 5);
        foreach (ScheduledRoute route in result.Schedule.Routes)
        {
            double[] detours = [.. Enumerable.Range(0, Days).Select(_ => Drive(instance, route, Draw))];
            double mean = detours.Average(),
                error = Math.Sqrt(detours.Average(detour => Math.Pow(detour - mean, 2)) / Days);
            double risk = (double)detours.Count(detour => detour > 0) / Days;
            Assert.Equal(route.Distance + mean, route.Cost, 4 * error + 0.01);
            Assert.Equal(risk, route.Risk, 4 * Math.Sqrt(route.Risk / Days) + 1e-4);
            Assert.True(route.Risk <= 1 - (reliability ?? 0));
        }
        Assert.True(result.Schedule.Routes.Max(route => route.Risk) > 0.005);
        Assert.Equal(result.Cost, result.Schedule.Routes.Sum(route => route.Cost), 1e-9);
    }

    [Theory]
    [InlineData(3, 0.5)]
    [InlineData(19, 25)]
    [InlineData(200, 180)]
    [InlineData(5000, 5100)]
    public void A_Poisson_tail_is_the_sum_of_its_terms(int count, double mean)
    {
        double logTerm = -mean, atMost = Math.Exp(logTerm);
        for (int k = 1; k <= count; k++)
            atMost += Math.Exp(logTerm += Math.Log(mean / k));
        Assert.Equal(1 - atMost, Probability.PoissonAbove(count, mean), 1e-9);
    }

    [Fact]
    public void The_sum_and_the_approximation_of_a_Poisson_tail_meet()
    {
        const double Count = 1e7, Mean = Count - 2000;
        double step = Probability.PoissonAbove(Count - 2, Mean) - Probability.PoissonAbove(Count - 1, Mean);
        Assert.Equal(Probability.PoissonAbove(Count - 1, Mean) - step, Probability.PoissonAbove(Count, Mean), 1e-7);
    }

    [Fact]
    public void Rules_that_do_not_go_together_are_refused_by_name()
    {
        var uncertain = new InstanceOptions { Uncertainty = new() };
        var stop = new Stop { Position = new(1, 1), Deliveries = [1] };
        Stop pickup = stop with { Deliveries = [], Pickups = [1], DeliverTo = 1 };
        var van = new VehicleType { Capacities = [5] };
        void Refused(string cause, Stop first, VehicleType type, InstanceOptions options) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(
            () => Instance.Create([new() { Position = new(0, 0) }], [first, stop], [type], options: options)).Message);
        Refused("combined with time windows", stop with { Close = 9 }, van, uncertain);
        Refused("combined with several trips", stop, van with { MaxTrips = 2 }, uncertain);
        Refused("combined with a limit on duration", stop, van with { MaxDuration = 9 }, uncertain);
        Refused("combined with shipments", pickup, van, new() { BackhaulsLast = true });
        Refused("a delivery and a pickup", stop with { Pickups = [1] }, van, new() { BackhaulsLast = true });
        Refused("--demand-cv", stop, van, new() { Uncertainty = new() { Distribution = DemandDistribution.Normal } });
    }

    /// <summary>The distance that one day's refills add.</summary>
    private static double Drive(Instance instance, ScheduledRoute route, Func<double, double> draw)
    {
        double aboard = Capacity, detours = 0;
        foreach (Visit visit in route.Visits)
        {
            for (aboard -= draw(instance.Demands[visit.Node]); aboard < 0; aboard += Capacity)
                detours += 2 * instance.Distance(0, visit.Node);
        }
        return detours;
    }

    private static double StandardNormal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

    private static int Poisson(Random random, double mean)
    {
        int count = 0;
        for (double product = random.NextDouble(),
            least = Math.Exp(-mean); product > least; product *= random.NextDouble())
            count++;
        return count;
    }
}
