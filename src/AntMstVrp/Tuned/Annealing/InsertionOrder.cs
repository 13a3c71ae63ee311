using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Problem;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>
/// Sorts removed customers at random, by demand, by distance from a depot, or by window or prize. Ties fall at
/// random.
/// </summary>
internal sealed class InsertionOrder<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Most = StringRemoval<TLanes>.MostRemoved;

    // A key is a rank, a random tie-break and an index, in the 24 bits that a float holds exactly.
    private const int Ranks = 1 << 12, Ties = 1 << 5;

    private readonly Dice dice;
    private readonly int[][] rules;
    private readonly float[] keys = new float[Most + 16];
    private readonly int[] sorted = new int[Most];

    public InsertionOrder(SearchSpace space, Dice dice)
    {
        this.dice = dice;
        Instance instance = space.Instance;
        int[] starts = [.. space.Kinds.Where(kind => !kind.IsPiece).Select(kind => kind.Start).Distinct()];
        int[] random = new int[space.Customers + 1], heaviest = Rank(space, customer => -space.Demands[customer]);
        int[] nearest = Rank(space, customer => starts.Min(start => space.Distance(start, customer)));
        int[] farthest = Array.ConvertAll(nearest, rank => Ranks - 1 - rank);
        rules = [random, random, random, random, heaviest, heaviest, heaviest, heaviest, farthest, farthest, nearest];
        if (instance.Has(Features.TimeWindows))
        {
            double[] opens = space.PerNode(instance.Open), closes = space.PerNode(instance.Close);
            int[] narrowest = Rank(space, customer => (float)(closes[customer] - opens[customer]));
            int[] earliest = Rank(space, customer => (float)opens[customer]);
            int[] latest = Rank(space, customer => (float)-closes[customer]);
            rules = [.. rules, narrowest, narrowest, earliest, latest];
        }
        if (instance.Has(Features.Prizes))
        {
            int[] dearest = Rank(space, customer => (float)-(instance.Prize(space.Nodes[customer]) ?? double.PositiveInfinity));
            rules = [.. rules, dearest, dearest, dearest, dearest];
        }
    }

    /// <summary>Each customer's place is the number of smaller keys, which vectors count without a mispredicted branch.</summary>
    [MethodImpl(Compile.Hot)]
    public ReadOnlySpan<int> Sort(ReadOnlySpan<int> customers)
    {
        int[] ranks = rules[dice.Next(rules.Length)];
        for (int i = 0; i < customers.Length; i++)
            keys[i] = (ranks[customers[i]] * Ties + dice.Next(Ties)) * Most + i;
        TLanes.Store(TLanes.Broadcast(float.MaxValue), ref keys[0], customers.Length);

        for (int i = 0; i < customers.Length; i++)
        {
            TLanes key = TLanes.Broadcast(keys[i]);
            int smaller = 0;
            for (int j = 0; j < customers.Length; j += TLanes.Count)
                smaller += BitOperations.PopCount(TLanes.LessThan(TLanes.Load(in keys[0], j), key));
            sorted[smaller] = customers[i];
        }
        return sorted.AsSpan(0, customers.Length);
    }

    private static int[] Rank(SearchSpace space, Func<int, float> key)
    {
        int[] customers = [.. Enumerable.Range(1, space.Customers)], ranks = new int[space.Customers + 1];
        float[] values = Array.ConvertAll(customers, customer => key(customer));
        Array.Sort(values, customers);
        for (int i = 1; i < customers.Length; i++)
            ranks[customers[i]] = values[i] == values[i - 1] ? ranks[customers[i - 1]] : (int)((long)i * Ranks / customers.Length);
        return ranks;
    }
}
