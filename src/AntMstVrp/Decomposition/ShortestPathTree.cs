using System.Runtime.InteropServices;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Decomposition;

/// <summary>
/// The tree of shortest paths from the depot, by Dijkstra's algorithm. Arcs count by their squares, since under the
/// triangle inequality the tree would otherwise be a star.
/// </summary>
internal sealed class ShortestPathTree
{
    private readonly List<int>[] children;

    public ShortestPathTree(Instance instance, SearchMonitor monitor)
    {
        int nodes = instance.NodeCount;
        int[] parents = new int[nodes], open = [.. Enumerable.Range(1, nodes - 1)];
        double[] lengths = [0, .. open.Select(_ => double.PositiveInfinity)];
        for (int last = 0, left = open.Length; left > 0 && !monitor.IsInterrupted; left--)
        {
            int nearest = 0;
            for (int index = 0; index < left; index++)
            {
                int node = open[index];
                double arc = instance.Distance(last, node), length = lengths[last] + arc * arc;
                if (length < lengths[node])
                    (lengths[node], parents[node]) = (length, last);
                if (lengths[node] < lengths[open[nearest]])
                    nearest = index;
            }
            (last, open[nearest]) = (open[nearest], open[left - 1]);
        }
        children = [.. parents.Select(_ => new List<int>())];
        for (int node = 1; node < nodes; node++)
            children[parents[node]].Add(node);
    }

    /// <summary>Each node's place in a random depth-first walk, in which every subtree is one stretch.</summary>
    public int[] RanksInWalk(RandomNumbers random)
    {
        int[] ranks = new int[children.Length];
        int visited = 0;
        for (Stack<int> pending = new([0]); pending.TryPop(out int node);)
        {
            ranks[node] = visited++;
            random.Shuffle(CollectionsMarshal.AsSpan(children[node]));
            children[node].ForEach(pending.Push);
        }
        return ranks;
    }
}
