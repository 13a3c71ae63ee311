using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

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

    private readonly RandomNumbers rng;
    private readonly int[][] rules;
    private readonly float[] keys = new float[Most + 16];
    private readonly int[] sorted = new int[Most];

    public InsertionOrder(Subproblem problem, RandomNumbers rng)
    {
        this.rng = rng;
        Instance instance = problem.Instance;
        int[] starts = [.. problem.Types.Where(type => !type.IsSegment).Select(type => type.Start).Distinct()];
        int[] random = new int[problem.Customers + 1], heaviest = Rank(problem, customer => -problem.Demands[customer]);
        int[] nearest = Rank(problem, customer => starts.Min(start => problem.Distance(start, customer)));
        int[] farthest = Array.ConvertAll(nearest, rank => Ranks - 1 - rank);
        rules = [random, random, random, random, heaviest, heaviest, heaviest, heaviest, farthest, farthest, nearest];
        if (problem.Data.Has(Traits.TimeWindows))
        {
            double[] opens = problem.PerNode(instance.Open), closes = problem.PerNode(instance.Close);
            int[] narrowest = Rank(problem, customer => (float)(closes[customer] - opens[customer]));
            int[] earliest = Rank(problem, customer => (float)opens[customer]);
            int[] latest = Rank(problem, customer => (float)-closes[customer]);
            rules = [.. rules, narrowest, narrowest, earliest, latest];
        }
        if (problem.Data.Has(Traits.Prizes))
        {
            int[] byPrize =
                Rank(problem, customer => (float)-(instance.Prize(problem.Nodes[customer]) ?? double.PositiveInfinity));
            rules = [.. rules, byPrize, byPrize, byPrize, byPrize];
        }
    }

    /// <summary>
    /// Each customer's position is the number of smaller keys, which vectors count without a mispredicted branch.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public ReadOnlySpan<int> Sort(ReadOnlySpan<int> customers)
    {
        int[] ranks = rules[rng.Next(rules.Length)];
        for (int i = 0; i < customers.Length; i++)
            keys[i] = (ranks[customers[i]] * Ties + rng.Next(Ties)) * Most + i;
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

    private static int[] Rank(Subproblem problem, Func<int, float> key)
    {
        int[] customers = [.. Enumerable.Range(1, problem.Customers)], ranks = new int[problem.Customers + 1];
        float[] values = Array.ConvertAll(customers, customer => key(customer));
        Array.Sort(values, customers);
        for (int i = 1; i < customers.Length; i++)
            ranks[customers[i]] =
                values[i] == values[i - 1] ? ranks[customers[i - 1]] : (int)((long)i * Ranks / customers.Length);
        return ranks;
    }
}
