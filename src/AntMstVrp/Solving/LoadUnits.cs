using AntMstVrp.Problem;

namespace AntMstVrp.Solving;

/// <summary>
/// One kind of load and its capacities as integers, so that the searches add loads without error. They are exact
/// whenever the capacity has at most nine digits at the demands' precision. Otherwise demands round up and capacities
/// down, so what fits here still fits in the instance.
/// </summary>
internal sealed class LoadUnits
{
    /// <summary>A full load plus one more demand still fits in an <see cref="int"/>.</summary>
    public const int MaxCapacity = (1 << 30) - 1;

    private readonly decimal unit, largest;
    private readonly bool areAlike;

    /// <param name="instance">The problem.</param>
    /// <param name="dimension">Which of the vehicles' capacities.</param>
    public LoadUnits(Instance instance, int dimension = 0)
    {
        bool hasPickups = instance.Has(Features.Pickups);
        decimal total = 0;
        int decimals = 0;
        for (int node = instance.DepotCount; node < instance.NodeCount; node++)
        {
            decimal moved = (decimal)instance.Delivery(node, dimension);
            if (hasPickups)
                moved += (decimal)instance.Pickup(node, dimension);
            total += moved;
            decimals = Math.Max(decimals, moved.Scale);
        }

        decimal[] capacities = new decimal[instance.VehicleTypes.Length];
        areAlike = true;
        decimal mostInADay = 0;
        for (int type = 0; type < capacities.Length; type++)
        {
            capacities[type] = Math.Min((decimal)instance.VehicleTypes[type].Capacities[dimension], total);
            largest = Math.Max(largest, capacities[type]);
            decimal trips = Math.Min(instance.CustomerCount, instance.VehicleTypes[type].MaxTrips ?? int.MaxValue);
            mostInADay = Math.Max(mostInADay, Math.Min(total, trips * capacities[type]));
            areAlike &= capacities[type] == capacities[0];
        }
        unit = new(1, 0, 0, false, (byte)decimals);
        while (mostInADay / MaxCapacity > unit)
            unit *= 10;

        Capacities = new int[capacities.Length];
        int unlimited = areAlike ? MaxCapacity : int.MaxValue;
        for (int type = 0; type < capacities.Length; type++)
            Capacities[type] = capacities[type] == total ? unlimited : (int)decimal.Floor(capacities[type] / unit);

        bool everythingFits = areAlike && largest == total;
        Demands = new int[instance.NodeCount];
        Pickups = hasPickups && !everythingFits ? new int[instance.NodeCount] : null;
        Shipped = Pickups is not null && instance.Has(Features.Shipments) ? new int[instance.NodeCount] : null;
        for (int node = instance.DepotCount; node < Demands.Length && !everythingFits; node++)
        {
            Demands[node] = InUnits((decimal)instance.FromDepot(node, dimension));
            Pickups?[node] = InUnits((decimal)instance.ToDepot(node, dimension));
            if (Shipped is null || !instance.IsShipmentPickup(node))
                continue;
            Shipped[node] = InUnits((decimal)instance.Pickup(node, dimension));
            Shipped[instance.Partner(node)] = -Shipped[node];
        }
    }

    /// <summary>The deliveries from the depot. All zero when any vehicle can carry everything.</summary>
    public int[] Demands { get; }

    /// <summary>Null when there are none that matter.</summary>
    public int[]? Pickups { get; }

    /// <summary>
    /// What each end of a shipment adds to the load, which is negative at its delivery. Null without any.
    /// </summary>
    public int[]? Shipped { get; }

    /// <summary>For each vehicle type.</summary>
    public int[] Capacities { get; }

    /// <summary>That of the first type.</summary>
    public int Capacity => Capacities[0];

    /// <summary>
    /// Rounding up never keeps an amount out of a vehicle that it fills alone, if all vehicles are alike.
    /// </summary>
    private int InUnits(decimal amount)
    {
        if (amount > largest)
            return (int)decimal.Floor(largest / unit) + 1;
        int units = (int)decimal.Ceiling(amount / unit);
        return areAlike ? Math.Min(Capacity, units) : units;
    }
}
