namespace AntMstVrp.Problem;

/// <summary>
/// The least time or distance from one node to another, by way of any stops or reloads. A detour can pay in a matrix,
/// or by rounding.
/// </summary>
internal sealed class Reach(Instance instance)
{
    // Rounding shortens a detour by less than a unit a stop, which is not worth quadratic time on larger instances.
    private const int MostNodesForRoundedDetours = 2000;

    private readonly Dictionary<(int Node, bool IsOutward, bool IsTime), double[]> known = [];

    public bool DetoursCanPay => HasMatrix || instance.Rounding != Rounding.Exact;

    /// <summary>False where detours are passed over although they could gain a little.</summary>
    public bool IsCertain => !DetoursCanPay || SearchesDetours;

    private bool HasMatrix => instance.Matrix is not null || instance.Times is not null;

    private bool SearchesDetours => HasMatrix || (DetoursCanPay && instance.NodeCount <= MostNodesForRoundedDetours);

    /// <summary>
    /// The first customer of a plain instance that no route can serve in time, with the duration of its quickest round
    /// trip.
    /// </summary>
    public static (int Customer, double Duration)? FirstOutOfReach(Instance instance)
    {
        var reach = new Reach(instance);
        for (int customer = 1; instance.MaxDuration is not null && customer < instance.NodeCount; customer++)
        {
            double duration = instance.Distance(0, customer) + instance.Distance(customer, 0) + instance.ServiceTime;
            if (Tolerance.Exceeds(duration, instance.MaxDuration))
                duration = reach.From(0, customer, isTime: true) + reach.Back(customer, 0, isTime: true) + instance.ServiceTime;
            if (Tolerance.Exceeds(duration, instance.MaxDuration))
                return (customer, duration);
        }
        return null;
    }

    /// <summary>One search serves all calls with the same <paramref name="origin"/>.</summary>
    public double From(int origin, int stop, bool isTime) =>
        SearchesDetours ? Paths(origin, true, isTime)[stop] : Leg(origin, stop, isTime);

    /// <summary>One search serves all calls with the same <paramref name="depot"/>.</summary>
    public double Back(int stop, int depot, bool isTime) => SearchesDetours ? Paths(depot, false, isTime)[stop] : Leg(stop, depot, isTime);

    /// <summary>
    /// What a time from here can be divided by for a vehicle, and stay a lower bound. Service is not slowed.
    /// </summary>
    public double SpeedFactorOf(VehicleType type) => SearchesDetours ? Math.Max(1, type.SpeedFactor) : type.SpeedFactor;

    private double Leg(int from, int to, bool isTime) => isTime ? instance.TravelTime(from, to) : instance.Distance(from, to);

    /// <summary>Dijkstra's algorithm. A time includes the service at each stop on the way.</summary>
    private double[] Paths(int origin, bool isOutward, bool isTime)
    {
        if (known.TryGetValue((origin, isOutward, isTime), out double[]? least))
            return least;
        least = known[(origin, isOutward, isTime)] = new double[instance.NodeCount];
        bool[] settled = new bool[least.Length];
        Array.Fill(least, double.PositiveInfinity);
        for (int at = origin, next; at >= 0; at = next)
        {
            settled[at] = true;
            double departure = at == origin ? 0 : least[at] + (isTime ? instance.Service(at) : 0);
            next = -1;
            for (int node = instance.Has(Features.Trips) ? 0 : instance.DepotCount; node < least.Length; node++)
            {
                if (settled[node])
                    continue;
                least[node] = Math.Min(least[node], departure + (isOutward ? Leg(at, node, isTime) : Leg(node, at, isTime)));
                if (next < 0 || least[node] < least[next])
                    next = node;
            }
        }
        return least;
    }
}
