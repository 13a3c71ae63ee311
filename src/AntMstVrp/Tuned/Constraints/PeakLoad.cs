using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// With pickups, the load must fit on every arc. A delivery adds to the arcs before its stop and a pickup to those
/// after, so each position notes the greatest excess on either side of it.
/// </summary>
internal sealed class PeakLoad<TLanes>(Subproblem problem, int dimension) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Before = 0, After = 1;

    private readonly int[] deliveries = problem.PerNode(node => problem.Data.Loads[dimension].Demands[node]);
    private readonly int[] pickups = problem.PerNode(node => problem.Data.Loads[dimension].Pickups![node]);
    private readonly int[] capacities = Array.ConvertAll(problem.Types, type => type.Capacities[dimension]);

    public override bool DependsOnPosition => true;

    public override int LabelCount => 2;

    public override double TypicalExcess(ArcScale scale) =>
        Enumerable.Range(1, problem.Customers).Average(customer => (long)Math.Max(deliveries[customer], pickups[customer]));

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        RouteNodes nodes = slots.Nodes(route);
        Span<float> before = slots.Labels(route, FirstLabel + Before), after = slots.Labels(route, FirstLabel + After);
        long excess = -capacities[state.Type];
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

    public override double ExcessAlone(int customer, int type, double length) =>
        (double)Math.Max(deliveries[customer], pickups[customer]) - capacities[type];

    [MethodImpl(Compile.Hot)]
    public override void PenalisePositions(
        RouteSlots<TLanes> slots, int route, in RouteState state, double excess, InsertionCosts positions, float weight)
    {
        ref float before = ref slots.Labels(route, FirstLabel + Before)[0], after = ref slots.Labels(route, FirstLabel + After)[0];
        ref float costs = ref positions.Costs;
        TLanes delivery = TLanes.Broadcast(deliveries[positions.Customer]), pickup = TLanes.Broadcast(pickups[positions.Customer]);
        TLanes present = TLanes.Broadcast((float)Math.Max(0, excess));
        for (int i = 0; i <= state.Count; i += TLanes.Count)
        {
            TLanes peak = TLanes.Max(TLanes.Load(in before, i) + delivery, TLanes.Load(in after, i) + pickup);
            TLanes delta = TLanes.Max(default, peak - present);
            TLanes.Store(TLanes.Load(in costs, i) + TLanes.Broadcast(weight) * delta, ref costs, i);
        }
    }
}
