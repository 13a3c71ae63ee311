namespace AntMstVrp.Tests.Problem;

// Uncertain demand, by adding up the probability of each amount.
internal sealed partial class Oracle
{
    private const int MostRefills = 12, MostUnits = 150, SimpsonSteps = 400;

    private readonly Dictionary<(double, double, double), double> known = [];

    /// <summary>Null when the route is not reliable enough.</summary>
    private double? RefillDistance(VehicleType type, int[] route)
    {
        if (problem.Settings.Uncertainty is not { } uncertainty)
            return 0;
        double AtMost(int loads, int stops) =>
            Distribution(loads * type.Capacities[0], [.. route[..stops].Select(stop => problem.Stops[stop])]);
        double Refills(int index) =>
            Enumerable.Range(1, MostRefills).Sum(loads => AtMost(loads, index) - AtMost(loads, index + 1));
        return AtMost(1, route.Length) < uncertainty.Reliability
            ? null
            : route.Select((stop, index) =>
                Refills(index) * (Distance(stop + depots, type.Start) + Distance(type.Start, stop + depots))).Sum();
    }

    private static double NormalAtMost(double z)
    {
        double step = Math.Clamp(z, -7, 7) / SimpsonSteps;
        double Weighted(int i) => (i is 0 or SimpsonSteps ? 1 : 2 + 2 * (i % 2)) * Math.Exp(-i * step * i * step / 2);
        return 0.5 + step / 3 * Enumerable.Range(0, SimpsonSteps + 1).Sum(Weighted) / Math.Sqrt(2 * Math.PI);
    }

    private static double PoissonAtMost(double units, double mean)
    {
        double sum = 0, chance = Math.Exp(-mean);
        for (int count = 0; count <= Math.Min(MostUnits, units + Slack); chance *= mean / ++count)
            sum += chance;
        return sum;
    }

    private double Distribution(double amount, Stop[] stops)
    {
        Uncertainty uncertainty = problem.Settings.Uncertainty;
        double mean = stops.Sum(stop => stop.Deliveries[0]);
        double variance =
            stops.Sum(stop => Math.Pow(stop.DemandDeviation ?? uncertainty.Variation * stop.Deliveries[0] ?? 0, 2));
        if (known.TryGetValue((amount, mean, variance), out double chance))
            return chance;
        return known[(amount, mean, variance)] = uncertainty.Distribution == DemandDistribution.Poisson
            ? PoissonAtMost(amount / uncertainty.DemandUnit, mean / uncertainty.DemandUnit)
            : NormalAtMost((amount - mean) / Math.Sqrt(variance));
    }
}
