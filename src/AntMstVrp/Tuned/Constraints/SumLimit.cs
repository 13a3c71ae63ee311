using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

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

    public SumLimit(
        Subproblem problem, Converter<int, double> perStop, double perDistance, Converter<VehicleTypeData, double> limit)
    {
        this.perStop = problem.PerNode(perStop);
        this.perDistance = perDistance;
        limits = Array.ConvertAll(problem.Types, type => limit(type) * (perDistance > 0 ? Margin : 1));
        double[] customers = this.perStop[1..(problem.Customers + 1)];
        meanPerStop = customers.Aggregate((sum, amount) => sum + amount) / customers.Length;
        areStopsAlike =
            !problem.Data.Has(Traits.SeveralTrips) && Array.TrueForAll(customers, amount => amount == customers[0]);
    }

    public override double TypicalExcess(ArcScale scale) => meanPerStop + perDistance * scale.Mean;

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        double sum = areStopsAlike ? state.Count * perStop[1] : 0;
        RouteNodes nodes = slots.Nodes(route);
        for (int i = 0; !areStopsAlike && i < state.Count; i++)
            sum += perStop[nodes[i]];
        return sum + perDistance * state.Length - limits[state.Type];
    }

    public override double ExcessAlone(int customer, int type, double length) =>
        perStop[customer] + perDistance * length - limits[type];

    [MethodImpl(Compile.Hot)]
    public override double ExcessDelta(int customer, in RouteState state, double excess, float detour) =>
        double.MaxNative(0, excess + perStop[customer] + perDistance * detour) - double.MaxNative(0, excess);
}
