using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Rules;

/// <summary>
/// With pickups, the load must fit on every leg. A delivery adds to the legs before its stop and a pickup to those after,
/// so each place notes the greatest excess on either side of it.
/// </summary>
internal sealed class PeakLoad<TLanes>(SearchSpace space, int dimension) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Before = 0, After = 1;

    private readonly int[] deliveries = space.PerNode(node => space.Terms.Loads[dimension].Demands[node]);
    private readonly int[] pickups = space.PerNode(node => space.Terms.Loads[dimension].Pickups![node]);
    private readonly int[] capacities = Array.ConvertAll(space.Kinds, kind => kind.Capacities[dimension]);

    public override bool DependsOnPlace => true;

    public override int NoteCount => 2;

    public override double TypicalExcess(LegScale scale) =>
        Enumerable.Range(1, space.Customers).Average(customer => (long)Math.Max(deliveries[customer], pickups[customer]));

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        RouteNodes nodes = slots.Nodes(route);
        Span<float> before = slots.Notes(route, FirstNote + Before), after = slots.Notes(route, FirstNote + After);
        long excess = -capacities[state.Kind];
        for (int i = 0; i < state.Count; i++)
            excess += deliveries[nodes[i]];

        long peak = excess;
        for (int i = 0; i < state.Count; i++)
        {
            before[i] = peak;
            excess += pickups[nodes[i]] - deliveries[nodes[i]];
            peak = Math.Max(peak, excess);
        }
        before[state.Count] = peak;

        long later = excess;
        for (int i = state.Count; i > 0; i--)
        {
            after[i] = later;
            excess -= pickups[nodes[i - 1]] - deliveries[nodes[i - 1]];
            later = Math.Max(later, excess);
        }
        after[0] = later;
        return peak;
    }

    public override double ExcessAlone(int customer, int kind, double length) =>
        (double)Math.Max(deliveries[customer], pickups[customer]) - capacities[kind];

    [MethodImpl(Compile.Hot)]
    public override void PricePlaces(RouteSlots<TLanes> slots, int route, in RouteState state, double excess, Places places, float price)
    {
        ref float before = ref slots.Notes(route, FirstNote + Before)[0], after = ref slots.Notes(route, FirstNote + After)[0];
        ref float costs = ref places.Costs;
        TLanes delivery = TLanes.Broadcast(deliveries[places.Customer]), pickup = TLanes.Broadcast(pickups[places.Customer]);
        TLanes present = TLanes.Broadcast((float)Math.Max(0, excess));
        for (int i = 0; i <= state.Count; i += TLanes.Count)
        {
            TLanes peak = TLanes.Max(TLanes.Load(in before, i) + delivery, TLanes.Load(in after, i) + pickup);
            TLanes growth = TLanes.Max(default, peak - present);
            TLanes.Store(TLanes.Load(in costs, i) + TLanes.Broadcast(price) * growth, ref costs, i);
        }
    }
}
