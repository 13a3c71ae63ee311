using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Rules;

/// <summary>Some stops may be served only by some vehicle types. The excess is the number of stops on a wrong one.</summary>
internal sealed class AllowedTypes<TLanes>(SearchSpace space) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    // For each kind and node, 1 where it is barred.
    private readonly byte[][] barred = Array.ConvertAll(
        space.Kinds, kind => space.PerNode(node => space.Instance.Allows(node, kind.Type) ? (byte)0 : (byte)1));

    public override double TypicalExcess(LegScale scale) => 1;

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        RouteNodes nodes = slots.Nodes(route);
        byte[] isBarred = barred[state.Kind];
        int count = 0;
        for (int i = 0; i < state.Count; i++)
            count += isBarred[nodes[i]];
        return count;
    }

    public override double ExcessAlone(int customer, int kind, double length) => barred[kind][customer];

    [MethodImpl(Compile.Hot)]
    public override double Growth(int customer, in RouteState state, double excess, float detour) => barred[state.Kind][customer];
}
