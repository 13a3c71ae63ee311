using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// A route's stops that have a sequence number come in rising order. The excess is the sum of the falls from one
/// number to the next. Each position notes the nearest number before it and after it.
/// </summary>
internal sealed class StopSequence<TLanes>(Subproblem problem) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Before = 0, After = 1;

    // 0 for a stop that may go anywhere.
    private readonly float[] numbers = problem.PerNode(node => (float)problem.Instance.Sequence(node));

    public override bool DependsOnPosition => true;

    public override int LabelCount => 2;

    public override double TypicalExcess(ArcScale scale) => 1;

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        RouteNodes nodes = slots.Nodes(route);
        Span<float> before = slots.Labels(route, FirstLabel + Before), after = slots.Labels(route, FirstLabel + After);
        before[0] = 0;
        after[state.Count] = float.MaxValue;
        double falls = 0;
        for (int ahead = 0, back = state.Count - 1; back >= 0; ahead++, back--)
        {
            float passed = numbers[nodes[ahead]], coming = numbers[nodes[back]];
            before[ahead + 1] = passed > 0 ? passed : before[ahead];
            after[back] = coming > 0 ? coming : after[back + 1];
            falls += Fall(before[ahead], before[ahead + 1]);
        }
        return falls;
    }

    [MethodImpl(Compile.Hot)]
    public override void PenalisePositions(
        RouteSlots<TLanes> slots, int route, in RouteState state, double excess, InsertionCosts positions, float weight)
    {
        float number = numbers[positions.Customer];
        Span<float> before = slots.Labels(route, FirstLabel + Before), after = slots.Labels(route, FirstLabel + After);
        for (int i = 0; number > 0 && i <= state.Count; i++)
        {
            float added = Fall(before[i], number) + Fall(number, after[i]) - Fall(before[i], after[i]);
            Unsafe.Add(ref positions.Costs, i) += weight * added;
        }
    }

    [MethodImpl(Compile.Inline)]
    private static float Fall(float from, float to) => float.MaxNative(0, from - to);
}
