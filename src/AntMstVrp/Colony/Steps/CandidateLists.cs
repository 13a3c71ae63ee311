using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AntMstVrp.Kernels;

namespace AntMstVrp.Colony;

/// <summary>
/// For each customer, the three best scores in its own branch and the sum of the others. Once the colony has learnt,
/// that settles most of an ant's steps without a look at the candidates.
/// </summary>
internal sealed class CandidateLists<TLanes>(SpanningTree tree, FlatMatrix scores, int threads)
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>Far more than the rounding error of any sum of scores.</summary>
    private const float Slack = 1.001f;

    // A key is a score as a double, with its node in spare low bits, such that of equal scores the lowest node is
    // largest.
    private const long NodeBits = 0xFFFF;

    /// <summary>The depot's key, below any score. The depot is never a candidate.</summary>
    private const long NoKey = 1L << 60 | NodeBits;

    // Vector scans of a whole row take as long as a look at 16 members and at one node in five.
    private const int ManyMembers = 16, MembersPerScan = 5;

    private readonly NodeSet[] scratch = [.. Enumerable.Range(0, threads).Select(_ => new NodeSet(tree.Parents.Length))];
    private readonly CandidateList[] lists = new CandidateList[tree.Parents.Length];

    /// <summary>Whether a draw with this number is sure to give the best candidate.</summary>
    /// <param name="at">The customer where the ant stands.</param>
    /// <param name="unvisited">Its candidates are those of them that are in the same branch.</param>
    /// <param name="uniform">The number for <see cref="Selection{TLanes}.Draw"/>.</param>
    /// <param name="best">The best candidate, or 0 when it is not on the list.</param>
    [MethodImpl(Compile.Inline)]
    public bool Settles(int at, NodeSet unvisited, float uniform, out int best)
    {
        ref CandidateList list = ref lists.At(at);
        uint open = unvisited.BitsAt(list.Nodes[0]) & 1
            | (unvisited.BitsAt(list.Nodes[1]) & 1) << 1
            | (unvisited.BitsAt(list.Nodes[2]) & 1) << 2;
        best = Unsafe.Add(ref list.Nodes[0], BitOperations.TrailingZeroCount(open | 8));
        return uniform < Unsafe.Add(ref list.Chances[0], open);
    }

    /// <summary>
    /// Reads the lists in order. Another core may have written them, and a walk would wait for each in turn.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public void Preload()
    {
        foreach (ref CandidateList list in lists.AsSpan())
            Volatile.Read(ref list.Nodes[0]);
    }

    /// <summary>
    /// Makes the lists of the customers from <paramref name="start"/> up to, but not, <paramref name="end"/>.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void Update(int start, int end, int worker)
    {
        for (int customer = start; customer < end; customer++)
        {
            int branch = tree.Branches[customer];
            ReadOnlySpan<int> members = tree.MembersOf(branch);
            if (members.Length > ManyMembers + scores.Stride / MembersPerScan)
                ListByScans(ref lists[customer], scores[customer], tree.SetOf(branch), scratch[worker]);
            else
                ListByMembers(ref lists[customer], scores[customer], members);
        }
    }

    [MethodImpl(Compile.Inline)]
    private static void ListByMembers(ref CandidateList list, Row row, ReadOnlySpan<int> members)
    {
        double first = BitConverter.Int64BitsToDouble(NoKey), second = first, third = first, rest = 0;
        foreach (int member in members)
        {
            double key = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(row[member]) | (NodeBits - member));
            rest += Keep(ref third, Keep(ref second, Keep(ref first, key)));
        }
        (list.Nodes[0], list.Nodes[1], list.Nodes[2]) = (NodeOf(first), NodeOf(second), NodeOf(third));
        SetChances(ref list, (float)first, (float)second, (float)third, (float)rest);
    }

    [MethodImpl(Compile.Apart)]
    private static void ListByScans(ref CandidateList list, Row row, ReadOnlySpan<ulong> members, NodeSet rest)
    {
        rest.Assign(members);
        for (int rank = 0; rank < 3; rank++)
            rest.Remove(list.Nodes[rank] = Selection<TLanes>.Largest(row, rest));
        SetChances(ref list, row[list.Nodes[0]], row[list.Nodes[1]], row[list.Nodes[2]], Selection<TLanes>.Sum(row, rest));
    }

    /// <summary>Keeps the larger of two keys, and returns the smaller.</summary>
    [MethodImpl(Compile.Inline)]
    private static double Keep(ref double kept, double key)
    {
        double smaller = double.MinNative(kept, key);
        kept = double.MaxNative(kept, key);
        return smaller;
    }

    [MethodImpl(Compile.Inline)]
    private static int NodeOf(double key) => (int)(~BitConverter.DoubleToInt64Bits(key) & NodeBits);

    [MethodImpl(Compile.Inline)]
    private static void SetChances(ref CandidateList list, float first, float second, float third, float rest)
    {
        Vector128<float> best = Vector128.Create(0, first, second, first);
        Vector128<float> total = Vector128.Create(0, first, second, first + second) + Vector128.Create(rest);
        // With none of the three open, the chance is 0 or NaN, and no number is below either.
        (best / (total * Slack)).StoreUnsafe(ref list.Chances[0]);
        (best.WithElement(0, third) / ((total + Vector128.Create(third)) * Slack)).StoreUnsafe(ref list.Chances[4]);
    }

    private struct CandidateList
    {
        /// <summary>The three best, and then the depot.</summary>
        public InlineArray4<int> Nodes;

        /// <summary>
        /// For each set of the three that are unvisited, as bits: the least chance that the best of them is drawn.
        /// </summary>
        public InlineArray8<float> Chances;
    }
}
