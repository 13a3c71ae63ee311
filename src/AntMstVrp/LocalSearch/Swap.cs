using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Two customers of different routes take each other's place. If that improves, at least one of the two places gets
/// cheaper. So each place looks only for customers that make it cheaper, which reads two matrix rows straight through.
/// </summary>
internal sealed class Swap<TLanes>(Network network, Routes routes, Watch watch) : IRouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly NodeSet own = new(network.NodeCount), partners = new(network.NodeCount);

    [MethodImpl(Compile.Hot)]
    public bool Improve(int route)
    {
        bool improved = false;
        ReadOnlySpan<int> customers = routes.CustomersOf(route);
        own.Assign(customers);
        for (int place = 0; place < customers.Length && !watch.IsUp(); place++)
        {
            int customer = customers[place], partner = BestPartner(customer);
            if (partner == 0)
                continue;
            routes.Exchange(routes.Only(customer), routes.Only(partner));
            own.Remove(customer);
            own.Add(partner);
            improved = true;
        }
        return improved;
    }

    [MethodImpl(Compile.Inline)]
    private int BestPartner(int customer)
    {
        Row fromBefore = network.From[routes[customer].Before], toAfter = network.To[routes[customer].After];
        partners.Assign(new CheaperAndFitting(fromBefore, toAfter, routes, customer), own);

        Row toCustomer = network.To[customer], fromCustomer = network.From[customer], held = routes.Held;
        (int best, float bestGain) = (0, 0);
        foreach (int partner in partners)
        {
            ref readonly Routes.Visit visit = ref routes[partner];
            float added = fromBefore[partner] + toAfter[partner] + (toCustomer[visit.Before] + fromCustomer[visit.After]);
            float gain = (held[customer] + held[partner]) * Network.Margin - added;
            if (gain > bestGain && routes.CanExchange(routes.Only(customer), routes.Only(partner)))
                (best, bestGain) = (partner, gain);
        }
        return best;
    }

    [method: MethodImpl(Compile.Inline)]
    private readonly ref struct CheaperAndFitting(Row fromBefore, Row toAfter, Routes routes, int customer) : INodeFilter
    {
        private readonly Row fromBefore = fromBefore, toAfter = toAfter, demands = routes.Demand, rooms = routes.Room;
        private readonly TLanes held = TLanes.Broadcast(routes.Held[customer]);
        private readonly TLanes demand = TLanes.Broadcast(routes.Demand[customer]), room = TLanes.Broadcast(routes.Room[customer]);

        public static int Count => TLanes.Count;

        [MethodImpl(Compile.Inline)]
        public uint Test(int first)
        {
            TLanes overload = TLanes.Max(demands.Load<TLanes>(first) - room, demand - rooms.Load<TLanes>(first));
            TLanes cost = fromBefore.Load<TLanes>(first) + toAfter.Load<TLanes>(first);
            return TLanes.LessThan(TLanes.SelectLess(TLanes.Broadcast(0), overload, held, cost), held);
        }
    }
}
