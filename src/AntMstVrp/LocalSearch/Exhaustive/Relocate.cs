using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>A customer moves into an arc of another route. Each arc prices every customer at once.</summary>
internal sealed class Relocate<TLanes>(Network network, Routes routes, Deadline deadline) : IRouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly NodeSet movers = new(network.NodeCount);

    [MethodImpl(Compile.Hot)]
    public bool Improve(int route)
    {
        if (routes.Whole(route).Count == 0)
            return false;
        bool improved = false;
        for (int arc = 0; arc <= routes.Whole(route).Count && !deadline.HasPassed(); arc++)
        {
            var gap = new Segment(route, routes.Whole(route).Start + arc, 0);
            int mover = BestMover(gap);
            if (mover == 0)
                continue;
            routes.Apply(new Move(gap, routes.Only(mover)));
            improved = true;
        }
        return improved;
    }

    [MethodImpl(Compile.Inline)]
    private int BestMover(Segment gap)
    {
        int before = routes.StopAt(gap.Start - 1), after = routes.StopAt(gap.Start);
        Row fromBefore = network.From[before], toAfter = network.To[after];
        float arc = fromBefore[after];
        movers.Assign(new GainingAndFitting(fromBefore, toAfter, arc, network.Capacity - routes.LoadOf(gap.Route), routes), routes.MembersOf(gap.Route));

        (int best, float bestGain) = (0, 0);
        foreach (int mover in movers)
        {
            float gain = (arc + routes.Held[mover]) * Network.Margin - (fromBefore[mover] + toAfter[mover] + routes.Bypass[mover]);
            if (gain > bestGain && routes.CanExchange(gap, routes.Only(mover)))
                (best, bestGain) = (mover, gain);
        }
        return best;
    }

    [method: MethodImpl(Compile.Inline)]
    private readonly ref struct GainingAndFitting(Row fromBefore, Row toAfter, float arc, float spare, Routes routes) : INodeFilter
    {
        private readonly Row fromBefore = fromBefore, toAfter = toAfter, demands = routes.Demand, held = routes.Held, bypass = routes.Bypass;
        private readonly TLanes arc = TLanes.Broadcast(arc), spare = TLanes.Broadcast(spare);

        public static int Count => TLanes.Count;

        [MethodImpl(Compile.Inline)]
        public uint Test(int first)
        {
            TLanes added = fromBefore.Load<TLanes>(first) + toAfter.Load<TLanes>(first) + bypass.Load<TLanes>(first);
            TLanes removed = arc + held.Load<TLanes>(first);
            return TLanes.LessThan(TLanes.SelectLess(spare, demands.Load<TLanes>(first), removed, added), removed);
        }
    }
}
