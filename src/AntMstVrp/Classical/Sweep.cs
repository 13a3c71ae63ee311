using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Classical;

/// <summary>
/// The sweep, after Gillett and Miller: a ray turns about the depot and fills one vehicle after another, and 3-opt then
/// orders each route. The ray starts from each customer in turn, in both directions, and the best result is kept.
/// </summary>
internal sealed class Sweep(Network network, SearchMonitor monitor)
{
    /// <summary>The customers swept in each direction, over all starts: every start up to 316 customers.</summary>
    private const int MostVisits = 100_000;

    private readonly Instance instance = network.Instance;

    /// <summary>The tour with the fewest faults, and then the shortest.</summary>
    public Tour Build()
    {
        int[] circle = [.. Enumerable.Range(1, instance.CustomerCount).OrderBy(Bearing).ThenBy(Radius)];
        Tour best = new(network.NodeCount), tour = new(network.NodeCount);
        var deadline = new Deadline(monitor);
        var repair = new Descent<Lanes128>(network, Moves.None, deadline);
        var threeOpt = new ThreeOpt<Lanes128>(network, deadline);
        foreach (int[] order in Orders(circle))
        {
            Fill(tour, order);
            // An interrupted run may lack the matrices.
            if (!monitor.IsInterrupted)
            {
                repair.Improve(tour);
                threeOpt.Improve(tour);
            }
            tour.EvaluateExactly(network);
            if (tour.IsBetterThan(best))
                best.CopyFrom(tour);
            if (monitor.IsInterrupted)
                break;
        }
        return best;
    }

    private static IEnumerable<int[]> Orders(int[] circle)
    {
        int starts = Math.Min(circle.Length, MostVisits / circle.Length);
        for (int start = 0; start < starts; start++)
        {
            int first = start * circle.Length / starts;
            int[] order = [.. circle.AsSpan(first), .. circle.AsSpan(0, first)];
            yield return order;
            yield return [.. Enumerable.Reverse(order)];
        }
    }

    /// <summary>Each customer goes to the cheapest place in the open route, or opens the next one.</summary>
    [MethodImpl(Compile.Hot)]
    private void Fill(Tour tour, int[] order)
    {
        tour.Clear();
        List<int> route = [];
        int load = 0;
        foreach (int customer in order)
        {
            route.Insert(monitor.IsInterrupted ? route.Count : CheapestPlace(route, customer), customer);
            load += network.Demands[customer];
            if (route.Count == 1 || (load <= network.Capacity && IsInTime(route)))
                continue;
            route.Remove(customer);
            Close(route, tour);
            route = [customer];
            load = network.Demands[customer];
        }
        Close(route, tour);
    }

    [MethodImpl(Compile.Hot)]
    private int CheapestPlace(List<int> route, int customer)
    {
        (int best, float lowest) = (0, float.PositiveInfinity);
        for (int place = 0, before = 0; place <= route.Count; place++)
        {
            int after = place < route.Count ? route[place] : 0;
            float detour = network.To[customer, before] + network.From[customer, after] - network.From[before, after];
            if (detour < lowest)
                (best, lowest) = (place, detour);
            before = after;
        }
        return best;
    }

    private bool IsInTime(List<int> route) =>
        !network.LimitsDuration || network.IsInTime(route.Prepend(0).Zip(route.Append(0), instance.Distance).Sum(), route.Count);

    private static void Close(List<int> route, Tour tour)
    {
        route.ForEach(tour.Add);
        tour.Add(0);
    }

    private double Radius(int customer) => instance.Distance(0, customer);

    private double Bearing(int customer)
    {
        Point depot = instance.Coordinates[0], point = instance.Coordinates[customer];
        // On the globe Y is the longitude, which wraps round.
        double across = instance.IsOnGlobe ? Math.IEEERemainder(point.Y - depot.Y, 360) : point.Y - depot.Y;
        return Math.Atan2(across, point.X - depot.X);
    }
}
