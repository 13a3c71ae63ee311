using System.Collections.Immutable;

namespace AntMstVrp.Problem;

/// <summary>
/// What a vehicle carries along a route. Loads are decimals, so that 0.1 + 0.2 fits in 0.3 with no tolerance.
/// </summary>
internal static class RouteLoads
{
    /// <summary>The load as it leaves its start, and then each node. Shipments stay aboard through a reload.</summary>
    public static decimal[] Of(Instance instance, ImmutableArray<int> nodes, int capacity)
    {
        decimal[] loads = new decimal[nodes.Length + 1];
        decimal forDepot = 0;
        loads[0] = LoadedFor(0);
        for (int index = 0; index < nodes.Length; index++)
        {
            int node = nodes[index];
            if (node < instance.DepotCount)
            {
                loads[index + 1] = loads[index] - forDepot + LoadedFor(index + 1);
                forDepot = 0;
                continue;
            }
            loads[index + 1] =
                loads[index] + (decimal)instance.Pickup(node, capacity) - (decimal)instance.Delivery(node, capacity);
            forDepot += (decimal)instance.ToDepot(node, capacity);
        }
        return loads;

        decimal LoadedFor(int first)
        {
            decimal load = 0;
            for (int index = first; index < nodes.Length && nodes[index] >= instance.DepotCount; index++)
                load += (decimal)instance.FromDepot(nodes[index], capacity);
            return load;
        }
    }
}
