using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>The run's best feasible solution. Any thread may offer one, and the order of offers does not matter.</summary>
internal sealed class Incumbent(Instance instance, LoadUnits loads, SearchMonitor monitor)
{
    private readonly Lock gate = new();

    public int[][]? Routes { get; private set; }

    public double Cost { get; private set; } = double.PositiveInfinity;

    /// <summary>Takes the routes if they are feasible and better. They must cover every customer, and never change again.</summary>
    public void Offer(int[][] routes)
    {
        routes = Array.FindAll(routes, route => route.Length > 0);
        if (routes.Length > instance.Vehicles)
            return;
        double cost = 0;
        foreach (int[] route in routes)
        {
            double length = Pricing.Length(instance, route);
            if (Pricing.Load(loads, route) > loads.Capacity || !Pricing.IsInTime(instance, length, route.Length))
                return;
            cost += length;
        }
        lock (gate)
        {
            if (cost < Cost || (cost == Cost && ComesFirst(routes, Routes!)))
                (Routes, Cost) = (routes, cost);
            monitor.Found(cost);
        }
    }

    /// <summary>Breaks ties by content, since threads offer in any order.</summary>
    private static bool ComesFirst(int[][] a, int[][] b) =>
        a.Zip(b, (left, right) => left.AsSpan().SequenceCompareTo(right)).FirstOrDefault(order => order != 0) < 0;
}
