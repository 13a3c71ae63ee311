using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Which bin carries which stops, in what order, and what that weighs and measures.</summary>
internal sealed class BinAssignment(int[] demands, Bin[] bins, Func<int, int, double> arc, List<int>[] routes)
{
    private readonly long[] excess =
        [.. routes.Select((route, bin) => route.Sum(stop => (long)demands[stop]) - bins[bin].Capacity)];

    public int[] Demands => demands;

    public Bin[] Bins => bins;

    public List<int>[] Routes => routes;

    public bool Fits => Array.TrueForAll(excess, over => over <= 0);

    /// <summary>The load above a bin's capacity; negative when there is room.</summary>
    public long Excess(int bin) => excess[bin];

    public void Replace(int bin, List<int> stops)
    {
        routes[bin].Clear();
        routes[bin].AddRange(stops);
        excess[bin] = stops.Sum(stop => (long)demands[stop]) - bins[bin].Capacity;
    }

    public void Remove(int bin, int stop)
    {
        routes[bin].Remove(stop);
        excess[bin] -= demands[stop];
    }

    public void Add(int bin, int stop)
    {
        routes[bin].Insert(CheapestPosition(bin, routes[bin], stop).Index, stop);
        excess[bin] += demands[stop];
    }

    /// <summary>A short route for a bin through some stops, by cheapest insertion.</summary>
    public List<int> Arrange(int bin, IEnumerable<int> stops)
    {
        List<int> route = [];
        foreach (int stop in stops.OrderByDescending(stop => Arc(bins[bin].Start, stop)))
            route.Insert(CheapestPosition(bin, route, stop).Index, stop);
        return route;
    }

    public double Length(int bin, List<int> route)
    {
        double length = 0;
        for (int index = 0; index <= route.Count && route.Count > 0; index++)
            length += Arc(NodeAt(bin, route, index - 1), NodeAt(bin, route, index));
        return length;
    }

    /// <summary>How much longer the routes become if one stop alone changes bins.</summary>
    public double MoveCost(int bin, int index, int target)
    {
        List<int> route = routes[bin];
        double saved = Detour(NodeAt(bin, route, index - 1), route[index], NodeAt(bin, route, index + 1));
        return CheapestPosition(target, routes[target], route[index]).Detour - saved;
    }

    /// <summary>All bins, by how near they come to a random stop of this one, which is itself the first.</summary>
    public int[] Around(int bin, ref RandomStream random, WorkCounter effort)
    {
        int centre = routes[bin].Count == 0 ? bins[bin].Start : routes[bin][random.Next(routes[bin].Count)];
        var gaps = new (double Gap, int Bin)[bins.Length];
        for (int other = 0; other < bins.Length; other++)
        {
            double gap = routes[other].Count == 0 ? 0 : double.MaxValue;
            foreach (int stop in routes[other])
                gap = Math.Min(gap, Arc(centre, stop));
            gaps[other] = (other == bin ? -1 : gap, other);
            effort.Spend(2 * routes[other].Count + 20);
        }

        Array.Sort(gaps);
        return Array.ConvertAll(gaps, entry => entry.Bin);
    }

    [MethodImpl(Compile.Hot)]
    private (int Index, double Detour) CheapestPosition(int bin, List<int> route, int stop)
    {
        (int Index, double Detour) best = (0, double.MaxValue);
        for (int index = 0; index <= route.Count; index++)
        {
            double detour = Detour(NodeAt(bin, route, index - 1), stop, NodeAt(bin, route, index));
            if (detour < best.Detour)
                best = (index, detour);
        }

        return best;
    }

    private int NodeAt(int bin, List<int> route, int index) =>
        index < 0 ? bins[bin].Start : index < route.Count ? route[index] : bins[bin].End;

    private double Detour(int before, int stop, int after) => Arc(before, stop) + Arc(stop, after) - Arc(before, after);

    private double Arc(int from, int to) => to < 0 ? 0 : arc(from, to);
}
