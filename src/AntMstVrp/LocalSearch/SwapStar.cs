using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>Vidal's SWAP*: two neighbours exchange their routes, and each goes to its cheapest place there.</summary>
internal sealed class SwapStar(RouteEditor editor, Neighbours neighbours)
{
    private readonly Network network = editor.Network;
    private readonly Routes routes = editor.Routes;

    /// <summary>The most improving swap of a customer, if it has one.</summary>
    [MethodImpl(Compile.Hot)]
    public Trade? Best(int customer)
    {
        ref readonly Routes.Placement own = ref routes[customer];
        float saving = editor.Detour(own.Before, customer, own.After);
        (Trade? best, double lowest) = (null, 0);
        foreach (int partner in neighbours[customer])
        {
            ref readonly Routes.Placement other = ref routes[partner];
            if (other.Route == own.Route)
                continue;
            int shift = network.Demands.At(customer) - network.Demands.At(partner);
            double price = editor.PriceOfShift(own.Route, other.Route, shift);
            price -= saving + editor.Detour(other.Before, partner, other.After);
            // A detour is seldom negative, so each scan is made only while the swap can still pay.
            double bound = lowest + editor.OvertimePenaltyOf(own.Route) + editor.OvertimePenaltyOf(other.Route);
            if (price >= bound)
                continue;
            InsertionPlace there = InsertionPlace.Cheapest(editor, customer, other.Route, leaving: partner);
            if (price + there.Detour >= bound)
                continue;
            InsertionPlace here = InsertionPlace.Cheapest(editor, partner, own.Route, leaving: customer);
            price += there.Detour + here.Detour + (1 - Network.Margin) * Scale(customer, partner, there, here);
            if (network.LimitsDuration && price < bound)
                price += PriceOfOvertime(customer, partner, here) + PriceOfOvertime(partner, customer, there);
            if (price < lowest)
                (best, lowest) = (new Trade(customer, there, partner, here), price);
        }
        return best;
    }

    /// <summary>
    /// The same with no partner: the customer's cheapest place in any other route, however far, if that improves.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public Move? BestAlone(int customer)
    {
        ref readonly Routes.Placement own = ref routes[customer];
        double saving = editor.Detour(own.Before, customer, own.After) + editor.OvertimePenaltyOf(own.Route);
        (Move? best, double lowest) = (null, 0);
        for (int route = 0; route < routes.Count; route++)
        {
            double estimate = editor.PriceOfShift(own.Route, route, network.Demands.At(customer)) - saving;
            if (estimate >= lowest || route == own.Route || routes.Whole(route).Count == 0)
                continue;
            InsertionPlace place = InsertionPlace.Cheapest(editor, customer, route);
            if (estimate + place.Detour >= lowest)
                continue;
            var move = new Move(routes.Only(customer), place.GapIn(routes, route));
            double price = editor.Price(move);
            if (price < lowest)
                (best, lowest) = (move, price);
        }
        return best;
    }

    public void Apply(Trade trade)
    {
        editor.Apply(new Move(routes.Only(trade.Customer), routes.Only(trade.Partner)));
        MoveWithinRoute(trade.Customer, trade.CustomerPlace);
        MoveWithinRoute(trade.Partner, trade.PartnerPlace);
    }

    private void MoveWithinRoute(int customer, InsertionPlace place)
    {
        if (routes[customer].Before != place.Before)
            editor.Apply(new Move(routes.Only(customer), place.GapIn(routes, routes[customer].Route)));
    }

    /// <summary>The length of the arcs involved, to which the rounding errors of a price are proportional.</summary>
    private float Scale(int customer, int partner, InsertionPlace there, InsertionPlace here) =>
        routes.Held[customer] + routes.Held[partner]
        + network.From[there.Before, there.After] + network.From[here.Before, here.After];

    private double PriceOfOvertime(int leaving, int arriving, InsertionPlace place)
    {
        ref readonly Routes.Placement left = ref routes[leaving];
        double saved = editor.TrueDetour(left.Before, leaving, left.After);
        return editor.PriceOfLength(left.Route, editor.TrueDetour(place.Before, arriving, place.After) - saved, 0);
    }

    /// <summary>Two customers, each with its place in the other's route.</summary>
    public readonly record struct Trade(
        int Customer, InsertionPlace CustomerPlace, int Partner, InsertionPlace PartnerPlace);
}
