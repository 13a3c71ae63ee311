using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Search;

namespace AntMstVrp.Colony;

/// <summary>
/// Puts freed customers back. Each has its cheapest place in a few routes, and each place has a host: the nearer
/// customer beside it. The colony's rule draws among the hosts, by their scores and the prices of their places.
/// </summary>
internal sealed class Reinsertion(RouteEditor editor, FlatMatrix scores, double q0, HookRunner? hooks, RandomNumbers random)
{
    private const int Candidates = 3;

    private readonly Network network = editor.Network;
    private readonly Routes routes = editor.Routes;
    private readonly AntStep? step = hooks?.Rules.Transition is null ? null : new(hooks.State, random);
    private readonly Place[] places = new Place[Candidates];
    private readonly double[] attraction = new double[Candidates];

    [MethodImpl(Compile.Hot)]
    public void Insert(Span<int> missing)
    {
        random.Shuffle(missing);
        foreach (int customer in missing)
        {
            ReadOnlySpan<Place> open = CheapestPlaces(customer);
            Segment alone = routes.Whole(editor.EmptyRoute);
            // A route of its own always takes a customer, if need be beyond the fleet.
            bool goesAlone = open.IsEmpty || (editor.HasFreeVehicle && editor.Price(alone, customer) < open[0].Price);
            editor.Insert(goesAlone ? alone : open[Choose(customer, open)].Gap, customer);
        }
    }

    /// <summary>The cheapest first.</summary>
    [MethodImpl(Compile.Hot)]
    private ReadOnlySpan<Place> CheapestPlaces(int customer)
    {
        int count = 0;
        for (int route = 0; route < routes.Count; route++)
        {
            double bound = count == places.Length ? places[^1].Price : Penalty.LeastHardPrice;
            if (routes.Whole(route).Count == 0 || editor.PriceOfLoad(route, network.Demands.At(customer)) >= bound)
                continue;
            Segment gap = InsertionPlace.Cheapest(editor, customer, route).GapIn(routes, route);
            double price = editor.Price(gap, customer);
            if (price >= bound)
                continue;
            int rank = count < places.Length ? count++ : count - 1;
            for (; rank > 0 && price < places[rank - 1].Price; rank--)
                places[rank] = places[rank - 1];
            places[rank] = new Place(gap, price);
        }
        return places.AsSpan(0, count);
    }

    [MethodImpl(Compile.Hot)]
    private int Choose(int customer, ReadOnlySpan<Place> open)
    {
        step?.MoveTo(customer, load: network.Instance.Demands[customer]);
        (int best, double total) = (0, 0);
        for (int index = 0; index < open.Length; index++)
        {
            int host = HostOf(customer, open[index].Gap);
            // A place that is dearer by one typical step, which is the network's unit, is 16 times less attractive.
            double dearness = 1 + open[index].Price - open[0].Price, squared = dearness * dearness;
            attraction[index] = scores[customer, host] / (squared * squared);
            total += attraction[index];
            best = attraction[index] > attraction[best] ? index : best;
            step?.Offer(host, attraction[index]);
        }
        if (step is not null)
            return step.Candidates.IndexOf(hooks!.Choose(step));
        if (random.NextDouble() < q0)
            return best;
        int drawn = 0;
        for (double left = total * random.NextDouble(); drawn < open.Length - 1 && left >= attraction[drawn]; drawn++)
            left -= attraction[drawn];
        return drawn;
    }

    private int HostOf(int customer, Segment gap)
    {
        (int before, int after) = (routes.StopAt(gap.Start - 1), routes.StopAt(gap.Start));
        bool isBefore = after == 0 || (before != 0 && network.From[before, customer] < network.From[customer, after]);
        return isBefore ? before : after;
    }

    private readonly record struct Place(Segment Gap, double Price);
}
