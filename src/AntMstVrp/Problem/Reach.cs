namespace AntMstVrp.Problem;

/// <summary>Finds customers that no route can serve within the duration limit.</summary>
internal static class Reach
{
    // Rounding shortens a detour by less than a unit a stop, which is not worth quadratic time on larger instances.
    private const int MostNodesForRoundedDetours = 2000;

    /// <summary>The first such customer, with the duration of its quickest round trip.</summary>
    public static (int Customer, double Duration)? FirstOutOfReach(Instance instance)
    {
        if (instance.MaxDuration is not { } limit)
            return null;
        bool detoursCanPay = instance.Metric == Metric.Explicit || (instance.Rounding != Rounding.Exact && instance.NodeCount <= MostNodesForRoundedDetours);
        double allowed = limit * (1 + Checker.DurationTolerance);
        double[]? outward = null, homeward = null;
        for (int customer = 1; customer < instance.NodeCount; customer++)
        {
            double duration = instance.Distance(0, customer) + instance.Distance(customer, 0) + instance.ServiceTime;
            if (duration > allowed && detoursCanPay)
            {
                outward ??= QuickestPaths(instance, instance.Distance);
                homeward ??= QuickestPaths(instance, (from, to) => instance.Distance(to, from));
                duration = outward[customer] + homeward[customer] + instance.ServiceTime;
            }
            if (duration > allowed)
                return (customer, duration);
        }
        return null;
    }

    /// <summary>Dijkstra's algorithm from the depot, with service at each customer on the way.</summary>
    private static double[] QuickestPaths(Instance instance, Func<int, int, double> distance)
    {
        double[] arrival = new double[instance.NodeCount];
        bool[] settled = new bool[instance.NodeCount];
        arrival.AsSpan(1).Fill(double.PositiveInfinity);
        for (int at = 0, next; at >= 0; at = next)
        {
            settled[at] = true;
            double departure = at == 0 ? 0 : arrival[at] + instance.ServiceTime;
            next = -1;
            for (int node = 1; node < arrival.Length; node++)
            {
                if (settled[node])
                    continue;
                arrival[node] = Math.Min(arrival[node], departure + distance(at, node));
                if (next < 0 || arrival[node] < arrival[next])
                    next = node;
            }
        }
        return arrival;
    }
}
