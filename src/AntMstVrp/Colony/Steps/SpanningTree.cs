using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>
/// Step 1: the spanning tree of maximum weight, by Prim's O(n²) algorithm from the depot. Until
/// the tree is first grown, one branch holds every customer.
/// </summary>
internal sealed class SpanningTree
{
    private readonly NodeSet outside;
    private readonly FlatMatrix offers;
    private readonly int[] members, firstMembers, order, sums;
    private readonly ulong[] sets;
    private readonly int words;
    private readonly BranchCutter cutter;

    public SpanningTree(int nodes, BranchCutter? cutter = null)
    {
        this.cutter = cutter ?? new BranchCutter(BranchRule.Subtree, new int[nodes], 0);
        order = new int[nodes - 1];
        sums = new int[nodes];
        words = NodeSet.WordsFor(nodes);
        sets = new ulong[nodes * words];
        (Parents, Branches) = (new int[nodes], new int[nodes]);
        (members, firstMembers) = (new int[nodes], new int[nodes + 1]);
        (outside, offers) = (new NodeSet(nodes), new FlatMatrix(2, nodes));
        GroupByBranch();
    }

    /// <summary>The parent of each node; the depot's entry means nothing.</summary>
    public int[] Parents { get; }

    /// <summary>The branch of each customer, from 0.</summary>
    public int[] Branches { get; }

    /// <summary>The customers, each after its parent.</summary>
    public ReadOnlySpan<int> Order => order;

    public int BranchCount { get; private set; } = 1;

    /// <summary>The tree of the first iteration, which is the shortest. It needs no matrix of distances.</summary>
    public static SpanningTree Of(Instance instance, BranchRule rule = BranchRule.Subtree)
    {
        var tree = new SpanningTree(instance.NodeCount, BranchCutter.For(instance, rule));
        var weights = new FlatMatrix(1, instance.NodeCount);
        tree.Reset();
        for (int joined = 0, node = 0; joined < instance.CustomerCount; joined++)
        {
            foreach (int other in tree.outside)
                weights[0, other] = (float)-instance.Distance(node, other);
            node = tree.order[joined] = tree.Extend<Lanes128>(node, weights[0]);
        }
        tree.Cut();
        return tree;
    }

    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<int> MembersOf(int branch) => members.AsSpan(firstMembers[branch]..firstMembers[branch + 1]);

    /// <summary>The members as the words of a <see cref="NodeSet"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<ulong> SetOf(int branch) => sets.Run(branch * words, words);

    /// <summary>The sum of the members' numbers.</summary>
    [MethodImpl(Compile.Inline)]
    public int SumOf(int branch) => sums[branch];

    /// <summary>The tree is unusable when the run is interrupted.</summary>
    [MethodImpl(Compile.Hot)]
    public void Grow<TLanes>(FlatMatrix weights, Deadline deadline)
        where TLanes : struct, ILanes<TLanes>
    {
        Reset();
        for (int joined = 1, node = 0; joined < Parents.Length; joined++)
        {
            if (deadline.HasPassed())
                return;
            node = order[joined - 1] = Extend<TLanes>(node, weights[node]);
        }
        Cut();
    }

    /// <summary>The same, for symmetric weights that change only as <paramref name="sparse"/> is told.</summary>
    public void Grow<TLanes>(FlatMatrix weights, Deadline deadline, SparsePrim? sparse)
        where TLanes : struct, ILanes<TLanes>
    {
        if (sparse is { IsReady: true })
        {
            sparse.Grow(order, Parents);
            Cut();
            return;
        }
        Grow<TLanes>(weights, deadline);
        if (!deadline.HasPassed())
            sparse?.Start(weights, order, Parents);
    }

    private void Reset()
    {
        outside.AssignCustomers(Parents.Length - 1);
        offers.Cells.GetRowSpan(0).Fill(float.NegativeInfinity);
    }

    private void Cut()
    {
        BranchCount = cutter.Cut(order, Parents, Branches);
        GroupByBranch();
    }

    /// <summary>Offers the arcs of the node that joined last, and joins the node with the heaviest offer.</summary>
    [MethodImpl(Compile.Inline)]
    private int Extend<TLanes>(int last, Row weights)
        where TLanes : struct, ILanes<TLanes>
    {
        Row heaviest = offers[0], offeredBy = offers[1];
        var argMax = new ArgMax<TLanes>(float.NegativeInfinity);
        TLanes nodes = TLanes.Indices(), absent = TLanes.Broadcast(float.NegativeInfinity), parent = TLanes.Broadcast(last);
        NodeSet left = outside;
        for (int first = 0; first < left.Stride; first += TLanes.Count)
        {
            TLanes old = heaviest.Load<TLanes>(first), offer = weights.Load<TLanes>(first), best = TLanes.Max(old, offer);
            offeredBy.Store(first, TLanes.SelectLess(old, offer, parent, offeredBy.Load<TLanes>(first)));
            heaviest.Store(first, best);
            argMax.Offer(TLanes.Select(left.BitsAt(first), best, absent), nodes);
            nodes += TLanes.Broadcast(TLanes.Count);
        }
        int node = argMax.Label;
        left.Remove(node);
        Parents[node] = (int)offeredBy[node];
        return node;
    }

    /// <summary>A counting sort.</summary>
    [MethodImpl(Compile.Hot)]
    private void GroupByBranch()
    {
        Array.Clear(firstMembers, 0, BranchCount + 1);
        foreach (int branch in Branches.AsSpan(1))
            firstMembers[branch]++;
        for (int branch = 1; branch <= BranchCount; branch++)
            firstMembers[branch] += firstMembers[branch - 1];
        Array.Clear(sums, 0, BranchCount);
        Array.Clear(sets, 0, BranchCount * words);
        for (int customer = 1; customer < Branches.Length; customer++)
        {
            int branch = Branches[customer];
            members[--firstMembers[branch]] = customer;
            sums[branch] += customer;
            sets[branch * words + (customer >> 6)] |= 1ul << customer;
        }
    }
}
