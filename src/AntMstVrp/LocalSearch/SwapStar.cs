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
        ref readonly Routes.Visit own = ref routes[customer];
        float saving = editor.Detour(own.Before, customer, own.After);
        (Trade? best, double lowest) = (null, 0);
        foreach (int partner in neighbours[customer])
        {
            ref readonly Routes.Visit other = ref routes[partner];
            if (other.Route == own.Route)
                continue;
            int shift = network.Demands.At(customer) - network.Demands.At(partner);
            double price = editor.PriceOfShift(own.Route, other.Route, shift);
            price -= saving + editor.Detour(other.Before, partner, other.After);
            // A detour is seldom negative, so each scan is made only while the swap can still pay.
            double bound = lowest + editor.OvertimePenaltyOf(own.Route) + editor.OvertimePenaltyOf(other.Route);
            if (price >= bound)
                continue;
            Place there = CheapestPlace(customer, other);
            if (price + there.Detour >= bound)
                continue;
            Place here = CheapestPlace(partner, own);
            price += there.Detour + here.Detour + (1 - Network.Margin) * Scale(customer, partner, there, here);
            if (network.LimitsDuration && price < bound)
                price += PriceOfOvertime(customer, partner, here) + PriceOfOvertime(partner, customer, there);
            if (price < lowest)
                (best, lowest) = (new Trade(customer, there.Before, partner, here.Before), price);
        }
        return best;
    }

    public void Apply(Trade trade)
    {
        editor.Apply(new Move(routes.Only(trade.Customer), routes.Only(trade.Partner)));
        PutAfter(trade.Customer, trade.CustomerFollows);
        PutAfter(trade.Partner, trade.PartnerFollows);
    }

    private void PutAfter(int customer, int before)
    {
        int route = routes[customer].Route;
        int start = before == 0 ? routes.Whole(route).Start : routes[before].Position + 1;
        if (routes[customer].Before != before)
            editor.Apply(new Move(routes.Only(customer), new Segment(route, start, 0)));
    }

    /// <summary>The cheapest place for a customer in the route that another leaves.</summary>
    [MethodImpl(Compile.Apart)]
    private Place CheapestPlace(int customer, in Routes.Visit leaving)
    {
        FlatMatrix distances = network.From;
        Row arrivals = network.To[customer], departures = network.From[customer];
        Segment whole = routes.Whole(leaving.Route);
        var best = new Place(0, 0, float.PositiveInfinity);
        for (int position = whole.Start, before = 0; position <= whole.End; position++)
        {
            if (position == leaving.Position)
                continue;
            int after = routes.StopAt(position);
            float detour = arrivals[before] + departures[after] - distances[before, after];
            if (detour < best.Detour)
                best = new Place(before, after, detour);
            before = after;
        }
        return best;
    }

    /// <summary>The length of the arcs involved, to which the rounding errors of a price are proportional.</summary>
    private float Scale(int customer, int partner, Place there, Place here) =>
        routes.Held[customer] + routes.Held[partner]
        + network.From[there.Before, there.After] + network.From[here.Before, here.After];

    private double PriceOfOvertime(int leaving, int arriving, Place place)
    {
        ref readonly Routes.Visit left = ref routes[leaving];
        double saved = editor.TrueDetour(left.Before, leaving, left.After);
        return editor.PriceOfLength(left.Route, editor.TrueDetour(place.Before, arriving, place.After) - saved, 0);
    }

    /// <summary>Two customers, each with the node that it will follow in the other's route.</summary>
    public readonly record struct Trade(int Customer, int CustomerFollows, int Partner, int PartnerFollows);

    private readonly record struct Place(int Before, int After, float Detour);
}
