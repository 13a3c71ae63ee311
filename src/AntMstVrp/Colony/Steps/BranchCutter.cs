using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>Cuts a tree into branches. Each rule says which customers stay in their parent's branch.</summary>
internal sealed class BranchCutter(BranchRule rule, int[] demands, int capacity)
{
    private readonly bool[] staysWithParent = new bool[demands.Length];
    private readonly int[] amounts = new int[demands.Length], heirs = new int[demands.Length];

    public static BranchCutter For(Instance instance, BranchRule rule)
    {
        var loads = new LoadUnits(instance);
        return new BranchCutter(rule, loads.Demands, loads.Capacity);
    }

    /// <summary>Numbers the branches from 0, in the order of their first customers, and returns their count.</summary>
    /// <param name="order">The customers, each after its parent.</param>
    /// <param name="parents">The parent of each customer.</param>
    /// <param name="branches">Receives the branch of each customer.</param>
    [MethodImpl(Compile.Hot)]
    public int Cut(ReadOnlySpan<int> order, int[] parents, int[] branches)
    {
        if (rule == BranchRule.Chain)
            KeepOnlyChildren(order, parents);
        else if (rule == BranchRule.Path)
            KeepLargestChildren(order, parents);
        else if (rule == BranchRule.Load)
            KeepWhatFits(order, parents);

        int count = 0;
        foreach (int node in order)
        {
            bool stays = parents[node] != 0 && (rule == BranchRule.Subtree || staysWithParent[node]);
            branches[node] = stays ? branches[parents[node]] : count++;
        }
        return count;
    }

    private void KeepOnlyChildren(ReadOnlySpan<int> order, int[] parents)
    {
        int[] children = amounts;
        Array.Clear(children);
        foreach (int node in order)
            children[parents[node]]++;
        foreach (int node in order)
            staysWithParent[node] = children[parents[node]] == 1;
    }

    /// <summary>Of equally large subtrees, the one that joined first stays.</summary>
    private void KeepLargestChildren(ReadOnlySpan<int> order, int[] parents)
    {
        int[] sizes = amounts;
        Array.Fill(sizes, 1);
        Array.Clear(heirs);
        for (int place = order.Length - 1; place >= 0; place--)
        {
            int node = order[place], parent = parents[node];
            if (heirs[parent] == 0 || sizes[node] >= sizes[heirs[parent]])
                heirs[parent] = node;
            sizes[parent] += sizes[node];
        }
        foreach (int node in order)
            staysWithParent[node] = heirs[parents[node]] == node;
    }

    private void KeepWhatFits(ReadOnlySpan<int> order, int[] parents)
    {
        int[] loads = amounts;
        demands.CopyTo(loads, 0);
        for (int place = order.Length - 1; place >= 0; place--)
        {
            int node = order[place], parent = parents[node];
            staysWithParent[node] = loads[parent] + loads[node] <= capacity;
            if (staysWithParent[node])
                loads[parent] += loads[node];
        }
    }
}
