using AntMstVrp.Problem;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Routes for the required customers that no vehicle can serve directly, by way of the stops on their shortest paths.
/// A matrix allows that, and insertion, which adds one stop at a time, would never find such a chain.
/// </summary>
internal sealed class DetourRoutes(ProblemData data)
{
    private readonly Instance instance = data.Instance;
    private readonly Reach reach = new(data.Instance);

    public VehicleRoute[] For(IEnumerable<int> missed)
    {
        List<VehicleRoute> routes = [];
        HashSet<int> served = [];
        int[] idle = Array.ConvertAll(data.Types, type => type.Count);
        IEnumerable<int> types = Enumerable.Range(0, idle.Length).Where(type => idle[type] > 0);
        foreach (int customer in missed.Where(customer => instance.Prize(customer) is null))
        {
            if (served.Contains(customer) || types.Any(type => data.IsFeasible(new(type, [customer]))))
                continue;
            IEnumerable<VehicleRoute> candidates = types.SelectMany(type => Candidates(type, customer))
                .Where(route => !served.Overlaps(route.Stops) && data.IsFeasible(route));
            foreach (VehicleRoute route in candidates.Take(1))
            {
                routes.Add(route);
                served.UnionWith(route.Stops);
                idle[route.Type]--;
            }
        }
        return [.. routes];
    }

    private IEnumerable<VehicleRoute> Candidates(int index, int customer)
    {
        VehicleTypeData type = data.Types[index];
        foreach (bool isTime in (bool[])[true, false])
        {
            List<int> stops = [customer];
            Extend(stops, type.Start, (a, b) => Arc(b, a, isTime), node => reach.From(type.Start, node, isTime), isTime);
            stops.Reverse();
            yield return new(index, [.. stops]);
            if (type.End != VehicleTypeData.OpenEnd)
                Extend(stops, type.End, (a, b) => Arc(a, b, isTime), node => reach.Back(node, type.End, isTime), isTime);
            yield return new(index, [.. stops]);
        }
    }

    /// <summary>
    /// Goes on from the last stop along the shortest path to the depot, which <paramref name="rest"/> measures.
    /// </summary>
    private void Extend(List<int> stops, int depot, Func<int, int, double> arc, Func<int, double> rest, bool isTime)
    {
        while (true)
        {
            int last = stops[^1];
            double Through(int node) =>
                node == depot ? arc(last, depot) : arc(last, node) + (isTime ? instance.Service(node) : 0) + rest(node);
            int next = data.Customers().Except(stops).Prepend(depot).MinBy(Through);
            if (next == depot)
                return;
            stops.Add(next);
        }
    }

    private double Arc(int from, int to, bool isTime) =>
        isTime ? instance.TravelTime(from, to) : instance.Distance(from, to);
}
