using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Search;

namespace AntMstVrp.Genetic;

/// <summary>
/// OX: the child keeps a stretch of one giant tour, and has the other customers in the order of the second.
/// </summary>
internal sealed class OrderCrossover(int customers, RandomNumbers random)
{
    private readonly int[] other = new int[customers];
    private readonly bool[] isKept = new bool[customers + 1];

    [MethodImpl(Compile.Hot)]
    public void Cross(Tour first, Tour second, Span<int> child)
    {
        first.CopyOrderTo(child);
        second.CopyOrderTo(other);
        int start = random.Next(customers), end = start + 1 + random.Next(customers);
        Array.Clear(isKept);
        for (int position = start; position < end; position++)
            isKept[child[position % customers]] = true;
        for (int read = end, written = end; read < end + customers; read++)
        {
            int customer = other[read % customers];
            if (!isKept[customer])
                child[written++ % customers] = customer;
        }
    }
}
