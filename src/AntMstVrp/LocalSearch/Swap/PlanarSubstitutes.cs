using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>On a plane, the substitutes lie in an ellipse whose foci are the customer's two neighbours.</summary>
internal sealed class PlanarSubstitutes<TLanes>(Network network, Plane plane, Routes routes) : ISubstitutes
    where TLanes : struct, ILanes<TLanes>
{
    // Each customer keeps its last set, since most of a route that has changed stays between the same neighbours.
    private readonly (int Before, int After)[] foci = [.. Enumerable.Repeat((-1, -1), network.NodeCount)];

    public NodeSetTable Sets { get; } = new(network.NodeCount, network.NodeCount);

    [MethodImpl(Compile.Apart)]
    public void Find(ReadOnlySpan<int> customers, int[] slots)
    {
        customers.CopyTo(slots);
        foreach (int customer in customers)
        {
            (int before, int after) = (routes[customer].Before, routes[customer].After);
            if (foci.At(customer) == (before, after))
                continue;
            foci.At(customer) = (before, after);
            float length = routes.Held[customer] + 2 * plane.Slack;
            var ellipse = new Ellipse<TLanes>(plane.Xs, plane.Ys, before, after, length);
            Span<ulong> set = Sets[customer];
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
