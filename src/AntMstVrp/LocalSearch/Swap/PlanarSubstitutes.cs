using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>On a plane, the substitutes lie in an ellipse whose foci are the customer's two neighbours.</summary>
internal sealed class PlanarSubstitutes<TLanes>(Network network, Plane plane, Routes routes) : ISubstitutes
    where TLanes : struct, ILanes<TLanes>
{
    private readonly (int Before, int After)[] foci = new (int, int)[network.NodeCount];

    public NodeSetTable Sets { get; } = new(ISubstitutes.Batch, network.NodeCount);

    [MethodImpl(Compile.Apart)]
    public void Find(ReadOnlySpan<int> customers, int[] slots)
    {
        for (int index = 0; index < customers.Length; index++)
        {
            int customer = customers[index];
            (int before, int after) = foci.At(customer) = (routes[customer].Before, routes[customer].After);
            float length = routes.Held[customer] + 2 * plane.Slack;
            var ellipse = new Ellipse<TLanes>(plane.Xs, plane.Ys, before, after, length);
            Span<ulong> set = Sets[slots.At(index) = index];
            for (int word = 0; word < set.Length; word++)
                set[word] = NodeSet.Test(ellipse, word);
        }
    }

    [MethodImpl(Compile.Hot)]
    public bool Confirm(int customer, int member)
    {
        Row fromBefore = network.From[foci[customer].Before], toAfter = network.To[foci[customer].After];
        return fromBefore[member] + toAfter[member] < fromBefore[customer] + toAfter[customer];
    }
}
