using System.Collections.Immutable;
using static System.FormattableString;
using static AntMstVrp.Problem.InstanceRules;

namespace AntMstVrp.Problem;

/// <summary>Joins the two ends of each shipment.</summary>
internal static class Shipments
{
    /// <summary>Gives a delivery the load of its pickup, and makes both ends optional if one is.</summary>
    public static ImmutableArray<Stop> Completed(Stop[] stops)
    {
        for (int from = 0; from < stops.Length; from++)
        {
            if (stops[from].DeliverTo is not { } to || to < 0 || to >= stops.Length)
                continue;
            if (stops[to].Deliveries.All(amount => amount == 0))
                stops[to] = stops[to] with { Deliveries = stops[from].Pickups };
            if (stops[from].Prize is null && stops[to].Prize is null)
                continue;
            stops[from] = stops[from] with { Prize = stops[from].Prize ?? 0 };
            stops[to] = stops[to] with { Prize = stops[to].Prize ?? 0 };
        }
        return [.. stops];
    }

    /// <summary>For each node, the other end of its shipment, or 0.</summary>
    /// <exception cref="ArgumentException">A shipment has not exactly two ends that agree.</exception>
    public static int[] Partners(Instance instance)
    {
        int[] partners = new int[instance.NodeCount];
        foreach ((int index, Stop stop) in instance.Rich!.Stops.Index())
        {
            if (stop.DeliverTo is not { } to)
                continue;
            int pickup = instance.DepotCount + index, delivery = instance.DepotCount + to;
            if (to < 0 || to >= instance.CustomerCount)
                throw Fault(instance, pickup,
                    Invariant($"delivers to stop {to}, but their indexes are 0 to {instance.CustomerCount - 1}"));
            if (instance.IsShipmentPickup(delivery))
                throw Fault(instance, pickup, $"delivers to {instance.Node(delivery)}, which is a shipment's pickup");
            if (partners[delivery] != 0)
                throw Fault(instance, delivery, "is the delivery of two shipments; give each a stop of its own");
            CheckLoads(instance, pickup, delivery);
            (partners[pickup], partners[delivery]) = (delivery, pickup);
        }
        return partners;
    }

    private static void CheckLoads(Instance instance, int pickup, int delivery)
    {
        const string Remedy = "give that a stop of its own";
        for (int capacity = 0; capacity < instance.CapacityCount; capacity++)
        {
            double taken = instance.Pickup(pickup, capacity), brought = instance.Delivery(delivery, capacity);
            if (instance.Delivery(pickup, capacity) != 0)
                throw Fault(instance, pickup, $"is a shipment's pickup, and has a delivery too; {Remedy}");
            if (instance.Pickup(delivery, capacity) != 0)
                throw Fault(instance, delivery, $"is a shipment's delivery, and has a pickup too; {Remedy}");
            if (!taken.Equals(brought))
                throw Fault(instance, delivery, Invariant($"is delivered {brought}, but its shipment picks up {taken}"));
        }
    }
}
