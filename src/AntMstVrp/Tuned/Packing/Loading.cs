using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Packing;

/// <summary>Which van carries which stops, in what order, and what that weighs and measures.</summary>
internal sealed class Loading(int[] demands, Van[] vans, Func<int, int, double> leg, List<int>[] routes)
{
    private readonly long[] excess = [.. routes.Select((route, van) => route.Sum(stop => (long)demands[stop]) - vans[van].Capacity)];

    public int[] Demands => demands;

    public Van[] Vans => vans;

    public List<int>[] Routes => routes;

    public bool Fits => Array.TrueForAll(excess, over => over <= 0);

    /// <summary>The load above a van's capacity; negative when there is room.</summary>
    public long Excess(int van) => excess[van];

    public void Replace(int van, List<int> stops)
    {
        routes[van].Clear();
        routes[van].AddRange(stops);
        excess[van] = stops.Sum(stop => (long)demands[stop]) - vans[van].Capacity;
    }

    public void Remove(int van, int stop)
    {
        routes[van].Remove(stop);
        excess[van] -= demands[stop];
    }

    public void Add(int van, int stop)
    {
        routes[van].Insert(CheapestPlace(van, routes[van], stop).Index, stop);
        excess[van] += demands[stop];
    }

    /// <summary>A short route for a van through some stops, by cheapest insertion.</summary>
    public List<int> Arrange(int van, IEnumerable<int> stops)
    {
        List<int> route = [];
        foreach (int stop in stops.OrderByDescending(stop => Leg(vans[van].Start, stop)))
            route.Insert(CheapestPlace(van, route, stop).Index, stop);
        return route;
    }

    public double Length(int van, List<int> route)
    {
        double length = 0;
        for (int index = 0; index <= route.Count && route.Count > 0; index++)
            length += Leg(NodeAt(van, route, index - 1), NodeAt(van, route, index));
        return length;
    }

    /// <summary>How much longer the routes become if one stop alone changes vans.</summary>
    public double MoveCost(int van, int index, int target)
    {
        List<int> route = routes[van];
        double saved = Detour(NodeAt(van, route, index - 1), route[index], NodeAt(van, route, index + 1));
        return CheapestPlace(target, routes[target], route[index]).Detour - saved;
    }

    /// <summary>All vans, by how near they come to a random stop of this one, which is itself the first.</summary>
    public int[] Around(int van, ref RandomStream random, Effort effort)
    {
        int centre = routes[van].Count == 0 ? vans[van].Start : routes[van][random.Next(routes[van].Count)];
        var gaps = new (double Gap, int Van)[vans.Length];
        for (int other = 0; other < vans.Length; other++)
        {
            double gap = routes[other].Count == 0 ? 0 : double.MaxValue;
            foreach (int stop in routes[other])
                gap = Math.Min(gap, Leg(centre, stop));
            gaps[other] = (other == van ? -1 : gap, other);
            effort.Spend(2 * routes[other].Count + 20);
        }

        Array.Sort(gaps);
        return Array.ConvertAll(gaps, entry => entry.Van);
    }

    [MethodImpl(Compile.Hot)]
    private (int Index, double Detour) CheapestPlace(int van, List<int> route, int stop)
    {
        (int Index, double Detour) best = (0, double.MaxValue);
        for (int index = 0; index <= route.Count; index++)
        {
            double detour = Detour(NodeAt(van, route, index - 1), stop, NodeAt(van, route, index));
            if (detour < best.Detour)
                best = (index, detour);
        }

        return best;
    }

    private int NodeAt(int van, List<int> route, int index) =>
        index < 0 ? vans[van].Start : index < route.Count ? route[index] : vans[van].End;

    private double Detour(int before, int stop, int after) => Leg(before, stop) + Leg(stop, after) - Leg(before, after);

    private double Leg(int from, int to) => to < 0 ? 0 : leg(from, to);
}
