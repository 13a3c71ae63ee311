using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// The savings method of Clarke and Wright over neighbour lists. Routes that short lists leave apart meet in a later
/// pass, whose lists hold only the ends of routes.
/// </summary>
internal sealed class NeighbourSavings
{
    private const int Neighbours = 16, BucketBits = 16;

    private readonly Instance instance;
    private readonly ProblemData data;
    private readonly VehicleTypeData vehicle;

    // The stops before and after each customer, 0 for the depot. Symmetric routes have no direction, so either may be
    // which.
    private readonly (int Before, int After)[] links;

    // Valid for the customers at the ends of routes.
    private readonly RouteEnd[] ends;
    private readonly double[] toDepot, fromDepot;
    private int routeCount;

    private NeighbourSavings(ProblemData data)
    {
        this.data = data;
        instance = data.Instance;
        vehicle = data.Types[0];
        routeCount = instance.CustomerCount;
        links = new (int, int)[instance.NodeCount];
        ends = new RouteEnd[instance.NodeCount];
        toDepot = new double[instance.NodeCount];
        fromDepot = instance.IsSymmetric ? toDepot : new double[instance.NodeCount];
        for (int customer = 1; customer < instance.NodeCount; customer++)
        {
            toDepot[customer] = instance.Distance(customer, 0);
            fromDepot[customer] = instance.Distance(0, customer);
            double duration = data.Duration([customer], toDepot[customer] + fromDepot[customer]);
            ends[customer] = new RouteEnd(customer, 1, data.Demands[customer], duration);
        }
    }

    /// <summary>
    /// Routes within capacity that cover every customer; null if <paramref name="stop"/> turned true first.
    /// </summary>
    public static int[][]? Build(ProblemData data, int threads, Func<bool> stop)
    {
        var savings = new NeighbourSavings(data);
        int before;
        do
        {
            before = savings.routeCount;
            savings.Pass(threads, stop);
            if (stop())
                return null;
        }
        while (savings.routeCount < before);
        return savings.Routes();
    }

    private bool IsEnd(int customer) => links[customer].Before == 0 || links[customer].After == 0;

    [MethodImpl(Compile.Hot)]
    private void Pass(int threads, Func<bool> stop)
    {
        int lightest = Enumerable.Range(1, instance.CustomerCount).Where(IsEnd).Min(customer => ends[customer].Load);
        bool CanGrow(int customer) => IsEnd(customer) && (long)ends[customer].Load + lightest <= vehicle.Capacities[0];
        int[] open = [.. Enumerable.Range(1, instance.CustomerCount).Where(CanGrow)];
        if (open.Length < 2)
            return;
        var neighbours = NeighbourLists.Among(instance, open, Neighbours, threads: threads, stop: stop);
        ulong[] ranked = RankJoins(open, neighbours, stop);
        for (int next = 0; next < ranked.Length && !(next % 65536 == 0 && stop()); next++)
        {
            (int i, int k) = Math.DivRem((int)ranked[next], neighbours.Width);
            TryJoin(open[i], open[neighbours[i][k]]);
        }
    }

    /// <summary>
    /// The joins by falling saving. They are counted into buckets first, so that the sort needs no second array and can
    /// be left between two buckets.
    /// </summary>
    private ulong[] RankJoins(int[] open, NeighbourLists neighbours, Func<bool> stop)
    {
        int[] bounds = new int[(1 << BucketBits) + 1];
        ForEachJoin(open, neighbours, stop, join => bounds[(join >> (64 - BucketBits)) + 1]++);
        for (int bucket = 1; bucket < bounds.Length; bucket++)
            bounds[bucket] += bounds[bucket - 1];
        ulong[] joins = new ulong[bounds[^1]];
        ForEachJoin(open, neighbours, stop, join => joins[bounds[join >> (64 - BucketBits)]++] = join);
        for (int bucket = 0, first = 0; first < joins.Length && (bounds[bucket] == first || !stop()); first = bounds[bucket++])
            joins.AsSpan(first..bounds[bucket]).Sort();
        return stop() ? [] : joins;
    }

    /// <summary>
    /// A join is its saving's bits and then its place in the lists, so that sorting integers ranks the joins.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void ForEachJoin(int[] open, NeighbourLists neighbours, Func<bool> stop, Action<ulong> action)
    {
        for (int i = 0; i < open.Length && !(i % 1024 == 0 && stop()); i++)
        {
            for (int k = 0; k < neighbours.Width; k++)
            {
                int j = neighbours[i][k];
                if (instance.IsSymmetric && j < i && neighbours[j].Contains(i))
                    continue;
                uint bits = BitConverter.SingleToUInt32Bits((float)Saving(open[i], open[j]));
                action((ulong)(bits >> 31 == 0 ? bits ^ int.MaxValue : bits) << 32 | (uint)(i * neighbours.Width + k));
            }
        }
    }

    private double Saving(int from, int to) => toDepot[from] + fromDepot[to] - instance.Distance(from, to);

    [MethodImpl(Compile.Hot)]
    private void TryJoin(int from, int to)
    {
        if (instance.IsSymmetric ? !IsEnd(from) || !IsEnd(to) : links[from].After != 0 || links[to].Before != 0)
            return;
        RouteEnd a = ends[from], b = ends[to];
        double saving = Saving(from, to), duration = a.Duration + b.Duration - saving * data.Pace;
        bool isWorthIt = saving >= 0 || routeCount > data.FleetSize;
        bool fits =
            (long)a.Load + b.Load <= vehicle.Capacities[0] && RouteEvaluator.IsWithin(duration, vehicle.MaxDuration);
        if (a.Other == to || !isWorthIt || !fits)
            return;
        (links[from].After == 0 ? ref links[from].After : ref links[from].Before) = to;
        (links[to].Before == 0 ? ref links[to].Before : ref links[to].After) = from;
        ends[a.Other] = new RouteEnd(b.Other, a.Count + b.Count, a.Load + b.Load, duration);
        ends[b.Other] = ends[a.Other] with { Other = a.Other };
        routeCount--;
    }

    private int[][] Routes()
    {
        var routes = new List<int[]>(routeCount);
        for (int first = 1; first < links.Length; first++)
        {
            if (instance.IsSymmetric ? !IsEnd(first) || ends[first].Other < first : links[first].Before != 0)
                continue;
            int[] route = new int[ends[first].Count];
            for (int i = 0, previous = 0, at = first; i < route.Length; i++)
                (route[i], previous, at) = (at, at, links[at].Before ^ links[at].After ^ previous);
            routes.Add(route);
        }
        return [.. routes];
    }

    private readonly record struct RouteEnd(int Other, int Count, int Load, double Duration);
}
