using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Repairs a tour that breaks the fleet or the duration limit, by emptying routes into the others. Swaps alone never
/// change the number of routes. The paper has neither limit, and so no such step.
/// </summary>
internal sealed class RouteRemoval(Network network, Routes routes, Deadline deadline)
{
    public void Repair()
    {
        // Without the triangle inequality, a customer can be too far for a trip of its own and still fit in another's.
        for (int route = 0; route < routes.Count; route++)
        {
            if (routes.IsLate(route))
                Empty(route);
        }
        while (network.Instance.Vehicles is { } fleet && Lightest(out int used) is var route && used > fleet && Empty(route))
        {
        }
    }

    private int Lightest(out int used)
    {
        int lightest = 0;
        used = 0;
        for (int route = 0; route < routes.Count; route++)
        {
            if (routes.Whole(route).Count > 0 && (used++ == 0 || routes.LoadOf(route) < routes.LoadOf(lightest)))
                lightest = route;
        }
        return lightest;
    }

    private bool Empty(int route)
    {
        for (int place = 0; place < routes.Whole(route).Count && !deadline.HasPassed();)
        {
            int customer = routes.CustomersOf(route)[place];
            // A customer that fits nowhere may still displace a lighter one, which is then tried in its turn.
            if (!MoveOut(customer, displaced: 0) && !MoveOut(customer, displaced: 1))
                place++;
        }
        return routes.Whole(route).Count == 0;
    }

    /// <summary>Puts the customer in the cheapest place that another route allows.</summary>
    private bool MoveOut(int customer, int displaced)
    {
        Segment leaving = routes.Only(customer);
        (Segment best, float lowest) = (default, float.PositiveInfinity);
        for (int route = 0; route < routes.Count; route++)
        {
            Segment whole = routes.Whole(route);
            for (int start = whole.Start; route != leaving.Route && whole.Count > 0 && start + displaced <= whole.End; start++)
            {
                var place = new Segment(route, start, displaced);
                int before = routes.StopAt(start - 1), after = routes.StopAt(place.End);
                float detour = network.From[before, customer] + network.From[customer, after] - network.From[before, after];
                bool lightens = displaced == 0 || network.Demands[routes.StopAt(start)] < network.Demands[customer];
                if (detour < lowest && lightens && routes.CanExchange(leaving, place))
                    (best, lowest) = (place, detour);
            }
        }
        if (float.IsInfinity(lowest))
            return false;
        routes.Apply(new Move(leaving, best));
        return true;
    }
}
