using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Some stops may be served only by some vehicle types. The excess is the number of stops on a wrong one.
/// </summary>
internal sealed class AllowedTypes<TLanes>(Subproblem problem) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    // For each type and node, 1 where it is barred.
    private readonly byte[][] barred = Array.ConvertAll(
        problem.Types, type =>
            problem.PerNode(node => problem.Instance.Allows(node, type.InstanceType) ? (byte)0 : (byte)1));

    public override double TypicalExcess(ArcScale scale) => 1;

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        RouteNodes nodes = slots.Nodes(route);
        byte[] isBarred = barred[state.Type];
        int count = 0;
        for (int i = 0; i < state.Count; i++)
            count += isBarred[nodes[i]];
        return count;
    }

    public override double ExcessAlone(int customer, int type, double length) => barred[type][customer];

    [MethodImpl(Compile.Hot)]
    public override double ExcessDelta(int customer, in RouteState state, double excess, float detour) =>
        barred[state.Type][customer];
}
