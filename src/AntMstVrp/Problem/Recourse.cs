using System.Collections.Immutable;

namespace AntMstVrp.Problem;

/// <summary>What uncertain demand adds to a route.</summary>
/// <param name="Distance">The expected length of the ways to the depot and back, where the vehicle runs out.</param>
/// <param name="Risk">The probability that the route's demand is above the capacity.</param>
internal readonly record struct Recourse(double Distance, double Risk)
{
    public static Recourse Of(Instance instance, VehicleType type, ImmutableArray<int> stops)
    {
        if (instance.Uncertainty is not { } uncertainty)
            return default;
        double capacity = type.Capacities[0], distance = 0, refillsBefore = 0;
        TotalDemand total = default;
        foreach (int stop in stops)
        {
            total = new(total.Mean + instance.Demands[stop], total.Variance + Math.Pow(instance.Deviation(stop), 2));
            double refills = total.Refills(capacity, uncertainty);
            distance += (refills - refillsBefore) * (instance.Distance(stop, type.Start)
                + instance.Distance(type.Start, stop));
            refillsBefore = refills;
        }
        return new(distance, total.Above(capacity, uncertainty));
    }
}
