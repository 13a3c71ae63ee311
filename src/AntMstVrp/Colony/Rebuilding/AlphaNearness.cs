using AntMstVrp.LocalSearch;

namespace AntMstVrp.Colony;

/// <summary>
/// Helsgaun's α of an arc: its length less that of the longest arc on the shortest tree's path between its ends.
/// </summary>
internal sealed class AlphaNearness(Network network)
{
    /// <summary>Of equally near arcs, the shorter comes first.</summary>
    private const float TieBreak = 1e-4f;

    private readonly SpanningTree tree = SpanningTree.Of(network.Instance);
    private readonly float[] longest = new float[network.NodeCount];

    /// <summary>Turns the lengths of a customer's arcs into their α.</summary>
    public void Adjust(int customer, float[] distances)
    {
        Array.Fill(longest, float.NaN);
        longest[customer] = 0;
        for (int node = customer; node != 0; node = tree.Parents[node])
            longest[tree.Parents[node]] = Math.Max(longest[node], ArcAbove(node));
        foreach (int node in tree.Order)
        {
            if (float.IsNaN(longest[node]))
                longest[node] = Math.Max(longest[tree.Parents[node]], ArcAbove(node));
            distances[node] += TieBreak * distances[node] - longest[node];
        }
    }

    private float ArcAbove(int node) => network.From[tree.Parents[node], node];
}
