using static System.FormattableString;
using static AntMstVrp.Problem.InstanceRules;

namespace AntMstVrp.Problem;

/// <summary>What backhauls and uncertain demand ask of the rest of an instance. All other rules go together.</summary>
internal static class Combinations
{
    /// <summary>A refill on the way would change the route's times, its length and its other loads.</summary>
    private const Features UpsetByRefills = Features.TimeWindows | Features.DistanceLimits | Features.Pickups
        | Features.SeveralCapacities | Features.Shipments | Features.Trips | (Features.WorkingTime & ~Features.VehicleSpeeds);

    /// <summary>In capacities. It bounds the number of refills that have to be summed over.</summary>
    private const int WidestDeviation = 10;

    public static void Enforce(Instance instance)
    {
        if (instance.Has(Features.Backhauls))
            CheckBackhauls(instance);
        if (instance.Uncertainty is { } uncertainty)
            CheckUncertainty(instance, uncertainty);
    }

    /// <exception cref="ArgumentException">A value is out of range, or belongs to the other distribution.</exception>
    public static void CheckRanges(Uncertainty uncertainty)
    {
        bool isNormal = uncertainty.Distribution == DemandDistribution.Normal;
        Require(Enum.IsDefined(uncertainty.Distribution), "the distribution of the demands is unknown");
        Require(uncertainty.DemandUnit is >= MinDemand and <= MaxValue, "the demand unit must be from 1e-12 to 1e15");
        Require(uncertainty.Variation is null or (>= 0 and <= WidestDeviation),
            "the variation of the demands must be from 0 to 10");
        Require(uncertainty.Reliability is null or (> 0 and < 1), "the reliability must be above 0 and below 1");
        Require(isNormal || uncertainty.Variation is null, "only normal demands take a variation (--demand-cv)");
        Require(!isNormal || uncertainty.DemandUnit == 1, "only Poisson demands take a unit (--demand-unit)");
    }

    private static void CheckBackhauls(Instance instance)
    {
        Require(!instance.Has(Features.Shipments), "backhauls last cannot be combined with shipments");
        foreach ((int index, Stop stop) in instance.Rich!.Stops.Index())
        {
            int node = instance.DepotCount + index;
            if (instance.IsBackhaul(node) && stop.Deliveries.Any(amount => amount > 0))
                throw Fault(instance, node,
                    "has a delivery and a pickup, but with backhauls last each needs a stop of its own");
        }
    }

    private static void CheckUncertainty(Instance instance, Uncertainty uncertainty)
    {
        const string Refusal = "uncertain demand cannot be combined with";
        CheckRanges(uncertainty);
        Require(!instance.Has(UpsetByRefills), $"{Refusal} {(instance.Features & UpsetByRefills).InWords()}");
        Require(instance.VehicleTypes.All(type => type.MaxDuration is null), $"{Refusal} a limit on duration");

        double smallest = instance.VehicleTypes.Min(type => type.Capacities[0]);
        Require(smallest > 0, $"{Refusal} a vehicle that carries nothing");
        if (uncertainty.Distribution == DemandDistribution.Poisson)
        {
            Require(
                uncertainty.DemandUnit <= smallest,
                Invariant($"the demand unit {uncertainty.DemandUnit} is above the capacity {smallest}; give a smaller one (--demand-unit)"));
            return;
        }
        bool hasDeviations = instance.Rich?.Stops.Any(stop => stop.DemandDeviation is not null) ?? false;
        Require(
            hasDeviations || uncertainty.Variation is not null,
            "normal demands need a deviation for each stop (demand_sd), or a variation for all (--demand-cv)");
        for (int node = instance.DepotCount; node < instance.NodeCount; node++)
        {
            if (instance.Deviation(node) > WidestDeviation * smallest)
                throw Fault(instance, node,
                    Invariant($"has deviation {instance.Deviation(node)}, above ten times the capacity {smallest}"));
        }
    }
}
