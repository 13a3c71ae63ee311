using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Problem;

namespace AntMstVrp.Tuned;

/// <summary>
/// With uncertain demand, a route costs the expected ways to the depot and back from where its vehicle runs out. The
/// excess is the part of its risk that the reliability does not allow.
/// </summary>
internal sealed class ExpectedRefills<TLanes>(Subproblem problem) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int CacheBits = 12, Mean = 0, Variance = 1;

    private readonly Uncertainty uncertainty = problem.Instance.Uncertainty!;
    private readonly double mostRisk = 1 - (problem.Instance.Uncertainty!.Reliability ?? 0);
    private readonly double[] capacities =
        Array.ConvertAll(problem.Types, type => problem.Instance.VehicleTypes[type.InstanceType].Capacities[0]);
    private readonly TotalDemand[] demands =
        problem.PerNode(node =>
            new TotalDemand(problem.Instance.Demands[node], Math.Pow(problem.Instance.Deviation(node), 2)));

    private readonly double[][] roundTrips = Array.ConvertAll(problem.InstanceTypes, type =>
        problem.PerNode(node =>
            problem.Instance.Distance(node, type.Start) + problem.Instance.Distance(type.Start, node)));

    // The same sums come up again and again, and their tails are slow to work out.
    private readonly Outcome[] cache = new Outcome[1 << CacheBits];

    public override bool DependsOnPosition => mostRisk < 1;

    public override bool NeedsTrials => true;

    /// <summary>It holds the route's total demand.</summary>
    public override int LabelCount => 1;

    public override double TypicalExcess(ArcScale scale) => Math.Min(0.25, 2 * mostRisk);

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        RouteNodes nodes = slots.Nodes(route);
        double[] roundTrip = roundTrips[state.Type];
        double capacity = capacities[state.Type], mean = 0, variance = 0, distance = 0, refills = 0, risk = 0;
        for (int i = 0; i < state.Count; i++)
        {
            int node = nodes[i];
            (mean, variance) = (mean + demands.At(node).Mean, variance + demands.At(node).Variance);
            ref readonly Outcome outcome = ref OutcomeOf(new(mean, variance), capacity);
            distance += (outcome.Refills - refills) * roundTrip.At(node);
            (refills, risk) = (outcome.Refills, outcome.Risk);
        }
        Span<float> total = slots.Labels(route, FirstLabel);
        (total[Mean], total[Variance]) = ((float)mean, (float)variance);
        Surcharge = state.Rate * distance;
        return risk - mostRisk;
    }

    /// <summary>The risk is the same at every position.</summary>
    [MethodImpl(Compile.Hot)]
    public override void PenalisePositions(
        RouteSlots<TLanes> slots, int route, in RouteState state, double excess, InsertionCosts positions, float weight)
    {
        Span<float> total = slots.Labels(route, FirstLabel);
        TotalDemand own = demands[positions.Customer];
        var sum = new TotalDemand(total[Mean] / Margin + own.Mean, total[Variance] + own.Variance);
        double added = Math.Max(0, OutcomeOf(sum, capacities[state.Type]).Risk - mostRisk) - Math.Max(0, excess);
        for (int i = 0; i <= state.Count; i += TLanes.Count)
            TLanes.Store(TLanes.Load(in positions.Costs, i) + TLanes.Broadcast(weight * (float)added),
                ref positions.Costs, i);
    }

    [MethodImpl(Compile.Inline)]
    private ref readonly Outcome OutcomeOf(TotalDemand total, double capacity)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(total.Mean + Math.PI * (total.Variance + capacity));
        ref Outcome known = ref cache.At((int)(bits * 0x9E3779B97F4A7C15 >> (64 - CacheBits)));
        if (known.Total.Mean != total.Mean || known.Total.Variance != total.Variance || known.Capacity != capacity)
            known = new(total, capacity, total.Refills(capacity, uncertainty), total.Above(capacity, uncertainty));
        return ref known;
    }

    private readonly record struct Outcome(TotalDemand Total, double Capacity, double Refills, double Risk);
}
