using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// A trip makes its deliveries, at least one, and then its pickups. The excess is the number of arcs from a depot to a
/// pickup, or from a pickup to a delivery. Each position notes what a delivery and a pickup would add there.
/// </summary>
internal sealed class BackhaulsLast<TLanes>(Subproblem problem) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Delivery = 0, Pickup = 1, Depot = 2;

    private readonly byte[] kinds =
        problem.PerNode(node =>
            (byte)(problem.Data.IsReload(node) ? Depot : problem.Instance.IsBackhaul(node) ? Pickup : Delivery));

    public override bool DependsOnPosition => true;

    public override int LabelCount => 2;

    public override double TypicalExcess(ArcScale scale) => 1;

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        RouteNodes nodes = slots.Nodes(route);
        Span<float> byDelivery = slots.Labels(route, FirstLabel + Delivery),
            byPickup = slots.Labels(route, FirstLabel + Pickup);
        int excess = 0;
        for (int i = 0, before = Depot; i <= state.Count; i++)
        {
            int after = i < state.Count ? kinds[nodes[i]] : Depot, present = Wrong(before, after);
            byDelivery[i] = Wrong(before, Delivery) - present;
            byPickup[i] = Wrong(before, Pickup) + Wrong(Pickup, after) - present;
            excess += present;
            before = after;
        }
        return excess;
    }

    public override double ExcessAlone(int customer, int type, double length) => Wrong(Depot, kinds[customer]);

    [MethodImpl(Compile.Hot)]
    public override void PenalisePositions(
        RouteSlots<TLanes> slots, int route, in RouteState state, double excess, InsertionCosts positions, float weight)
    {
        ref float added = ref slots.Labels(route, FirstLabel + kinds[positions.Customer])[0], costs = ref positions.Costs;
        for (int i = 0; i <= state.Count; i += TLanes.Count)
            TLanes.Store(TLanes.Load(in costs, i) + TLanes.Broadcast(weight) * TLanes.Load(in added, i), ref costs, i);
    }

    public override double ExcessOfJoin(RouteSlots<TLanes> slots, RouteCut head, RouteCut tail, float arc) =>
        tail.After == VehicleTypeData.OpenEnd ? 0 : Wrong(kinds[head.Before], kinds[tail.After]);

    /// <summary>Each of the two wrong arcs goes to the kind just below.</summary>
    [MethodImpl(Compile.Inline)]
    private static int Wrong(int from, int to) => from - to == 1 ? 1 : 0;
}
