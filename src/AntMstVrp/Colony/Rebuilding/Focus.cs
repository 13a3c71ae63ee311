using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Search;

namespace AntMstVrp.Colony;

/// <summary>Chooses the customers that an ant frees: a breadth-first search from one of them.</summary>
internal sealed class Focus(SpanningTree tree, Neighbours neighbours, ColonyOptions options, RandomNumbers random)
{
    private readonly FocusRule rule = options.UseTree ? options.FocusOn : FocusRule.Distance;
    private readonly int customers = tree.Order.Length;
    private readonly int[] firstChild = new int[tree.Parents.Length], nextSibling = new int[tree.Parents.Length];
    private readonly bool[] isFreed = new bool[tree.Parents.Length];
    private readonly List<int> freed = [];
    private readonly int wanted = Math.Min(options.Focus, tree.Order.Length);

    public bool Frees(int customer) => isFreed[customer];

    /// <summary>Chooses anew, and returns them in the order in which they were reached.</summary>
    [MethodImpl(Compile.Hot)]
    public List<int> Choose(FeasibleSolution plan, FeasibleSolution? other)
    {
        Array.Clear(isFreed);
        freed.Clear();
        if (rule == FocusRule.Tree)
            ListChildren();
        Free(Seed(plan, other));
        // Where the rule reaches no further, the nearest customer that is left goes on.
        for (int spread = 0, bridged = 0; freed.Count < wanted;)
        {
            if (spread < freed.Count)
                SpreadFrom(freed[spread++]);
            else if (bridged == freed.Count)
                Free(1 + random.Next(customers));
            else if (!FreeNearest(freed[bridged]))
                bridged++;
        }
        return freed;
    }

    private int Seed(FeasibleSolution plan, FeasibleSolution? other)
    {
        int seed = 1 + random.Next(customers);
        if (options.FocusAt == FocusSeed.Random || other is null)
            return seed;
        for (int tries = 0; tries < customers && plan.Agrees(other, seed); tries++)
            seed = 1 + random.Next(customers);
        return seed;
    }

    [MethodImpl(Compile.Hot)]
    private void SpreadFrom(int customer)
    {
        if (rule == FocusRule.Tree)
        {
            Free(tree.Parents[customer]);
            for (int child = firstChild[customer]; child != 0; child = nextSibling[child])
                Free(child);
            return;
        }
        foreach (int neighbour in neighbours[customer])
        {
            if (rule == FocusRule.Distance || tree.Branches[neighbour] == tree.Branches[customer])
                Free(neighbour);
        }
    }

    private bool FreeNearest(int customer)
    {
        foreach (int neighbour in neighbours[customer])
        {
            if (Free(neighbour))
                return true;
        }
        return false;
    }

    [MethodImpl(Compile.Inline)]
    private bool Free(int node)
    {
        if (node == 0 || isFreed[node] || freed.Count == wanted)
            return false;
        freed.Add(node);
        return isFreed[node] = true;
    }

    [MethodImpl(Compile.Hot)]
    private void ListChildren()
    {
        Array.Clear(firstChild);
        foreach (int customer in tree.Order)
            (nextSibling[customer], firstChild[tree.Parents[customer]]) = (firstChild[tree.Parents[customer]], customer);
    }
}
