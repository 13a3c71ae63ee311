using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// The load must fit on every arc of every trip. A reload unloads the pickups and loads the next deliveries, and
/// shipments stay aboard. The excess is the sum of the trips' greatest overloads. As in <see cref="PeakLoad{TLanes}"/>,
/// each position notes the room on either side of it within its trip; for a shipment, also that on its own arc.
/// </summary>
internal sealed class TripLoad<TLanes>(Subproblem problem, int dimension) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Before = 0, After = 1, Here = 2;

    private readonly Load[] loads = problem.PerNode(node => Load.Of(problem.Data.Loads[dimension], node));
    private readonly int[] capacities = Array.ConvertAll(problem.Types, type => type.TripCapacities[dimension]);
    private readonly bool canRise = problem.Data.Loads[dimension].Pickups is not null;

    public override bool DependsOnPosition => true;

    public override bool NeedsTrials => true;

    public override int LabelCount => canRise ? 3 : 1;

    public override double TypicalExcess(ArcScale scale) =>
        loads[1..(problem.Customers + 1)].Average(load =>
            (long)Math.Max(Math.Max(load.Delivery, load.Pickup), Math.Abs(load.Shipped)));

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        RouteNodes nodes = slots.Nodes(route);
        long excess = 0, shipments = 0;
        for (int first = 0, last; first <= state.Count; first = last + 1)
        {
            long overload = shipments - capacities[state.Type];
            for (last = first; problem.IsCustomer(nodes[last]); last++)
            {
                overload += loads.At(nodes[last]).Delivery;
                shipments += loads.At(nodes[last]).Shipped;
            }
            if (canRise)
                overload = LabelTrip(slots, route, first, last, overload);
            else
                slots.Labels(route, FirstLabel + Before)[first..(last + 1)].Fill(Math.Min(0, overload));
            excess += Math.Max(0, overload);
        }
        return excess;
    }

    [MethodImpl(Compile.Hot)]
    public override void PenalisePositions(
        RouteSlots<TLanes> slots, int route, in RouteState state, double excess, InsertionCosts positions, float weight)
    {
        // A shipment's pickup pays for the arc after it, and its delivery for nothing.
        (int delivery, int pickup, int shipped) = loads[positions.Customer];
        Penalise(Before, delivery, state.Count);
        Penalise(After, pickup, state.Count);
        Penalise(Here, shipped, state.Count);

        [MethodImpl(Compile.Inline)]
        void Penalise(int label, int amount, int count)
        {
            if (amount <= 0 || (label == After && delivery > 0))
                return;
            ref float overloads = ref slots.Labels(route, FirstLabel + label)[0], costs = ref positions.Costs;
            for (int i = 0; i <= count; i += TLanes.Count)
            {
                TLanes added = TLanes.Max(default, TLanes.Load(in overloads, i) + TLanes.Broadcast(amount));
                TLanes.Store(TLanes.Load(in costs, i) + TLanes.Broadcast(weight) * added, ref costs, i);
            }
        }
    }

    /// <summary>
    /// Labels the positions from a trip's first to its last, less what it is penalised for already. Returns its peak.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private long LabelTrip(RouteSlots<TLanes> slots, int route, int first, int last, long overload)
    {
        RouteNodes nodes = slots.Nodes(route);
        Span<float> before = slots.Labels(route, FirstLabel + Before), after = slots.Labels(route, FirstLabel + After);
        Span<float> here = slots.Labels(route, FirstLabel + Here);
        long peak = overload;
        for (int i = first; i <= last; i++)
        {
            peak = Math.Max(peak, overload);
            (before[i], here[i]) = (peak, overload);
            overload += i < last ? loads.At(nodes[i]).Change : 0;
        }
        float paid = Math.Max(0, peak), later = float.NegativeInfinity;
        for (int i = last; i >= first; i--)
        {
            before[i] -= paid;
            after[i] = later = float.MaxNative(later, here[i] -= paid);
        }
        return peak;
    }

    private readonly record struct Load(int Delivery, int Pickup, int Shipped)
    {
        public int Change => Pickup + Shipped - Delivery;

        public static Load Of(LoadUnits units, int node) =>
            new(units.Demands[node], units.Pickups?[node] ?? 0, units.Shipped?[node] ?? 0);
    }
}
