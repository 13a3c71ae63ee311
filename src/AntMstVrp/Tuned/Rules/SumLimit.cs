using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Rules;

/// <summary>
/// A limit on something that adds up, whatever the order: so much for each stop and so much for each unit of distance.
/// A further capacity, and the limits on stops, on distance and on a duration without waiting, are all of this form.
/// </summary>
internal sealed class SumLimit<TLanes> : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private readonly double[] perStop, limits;
    private readonly double perDistance, meanPerStop;
    private readonly bool areStopsAlike;

    public SumLimit(SearchSpace space, Converter<int, double> perStop, double perDistance, Converter<VehicleKind, double> limit)
    {
        this.perStop = space.PerNode(perStop);
        this.perDistance = perDistance;
        limits = Array.ConvertAll(space.Kinds, kind => limit(kind) * (perDistance > 0 ? Margin : 1));
        double[] customers = this.perStop[1..(space.Customers + 1)];
        meanPerStop = customers.Aggregate((sum, amount) => sum + amount) / customers.Length;
        areStopsAlike = Array.TrueForAll(customers, amount => amount == customers[0]);
    }

    public override double TypicalExcess(LegScale scale) => meanPerStop + perDistance * scale.Mean;

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        double sum = areStopsAlike ? state.Count * perStop[1] : 0;
        RouteNodes nodes = slots.Nodes(route);
        for (int i = 0; !areStopsAlike && i < state.Count; i++)
            sum += perStop[nodes[i]];
        return sum + perDistance * state.Length - limits[state.Kind];
    }

    public override double ExcessAlone(int customer, int kind, double length) => perStop[customer] + perDistance * length - limits[kind];

    [MethodImpl(Compile.Hot)]
    public override double Growth(int customer, in RouteState state, double excess, float detour) =>
        double.MaxNative(0, excess + perStop[customer] + perDistance * detour) - double.MaxNative(0, excess);
}
