namespace AntMstVrp.Colony;

/// <summary>Step 1: a spanning tree rooted at the depot. A branch is the subtree under one child of the depot.</summary>
internal sealed class SpanningTree(int nodes)
{
    /// <summary>The parent of each node; the depot's entry means nothing.</summary>
    public int[] Parents { get; } = new int[nodes];

    /// <summary>The branch of each customer, from 0.</summary>
    public int[] Branches { get; } = new int[nodes];

    public int BranchCount { get; private set; }

    /// <summary>The tree of the first iteration, which is the shortest. It takes O(n²) time and O(n) memory.</summary>
    public static SpanningTree Of(Instance instance)
    {
        var tree = new SpanningTree(instance.NodeCount);
        List<int> outside = [.. Enumerable.Range(1, instance.CustomerCount)];
        double[] keys = [.. Enumerable.Range(0, instance.NodeCount).Select(node => instance.Distance(0, node))];
        while (outside.Count > 0)
        {
            int next = outside.MinBy(node => keys[node]);
            outside.Remove(next);
            tree.Branches[next] = tree.Parents[next] == 0 ? tree.BranchCount++ : tree.Branches[tree.Parents[next]];
            foreach (int node in outside.Where(node => instance.Distance(next, node) < keys[node]))
                (keys[node], tree.Parents[node]) = (instance.Distance(next, node), next);
        }
        return tree;
    }
}
