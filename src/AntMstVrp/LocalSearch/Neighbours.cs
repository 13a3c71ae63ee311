using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>Each customer's nearest other customers, nearest first: the arcs that a granular search may make.</summary>
internal sealed class Neighbours : INeighbours
{
    private readonly int[] lists;

    /// <summary>The lists are left unfinished when the run is interrupted.</summary>
    /// <param name="network">The distances. Of the two ways between two customers, the shorter counts.</param>
    /// <param name="count">The length of a list, if there are customers enough.</param>
    /// <param name="monitor">The run's clock.</param>
    /// <param name="adjust">Turns a customer's distances into another measure of nearness.</param>
    [MethodImpl(Compile.Hot)]
    public Neighbours(Network network, int count, SearchMonitor monitor, Action<int, float[]>? adjust = null)
    {
        int nodes = network.NodeCount;
        Count = Math.Min(count, nodes - 2);
        lists = new int[nodes * Count];
        float[] distances = new float[nodes];
        for (int customer = 1; customer < nodes && !monitor.IsInterrupted; customer++)
        {
            for (int other = 0; other < nodes; other++)
                distances[other] = Math.Min(network.From[customer, other], network.To[customer, other]);
            adjust?.Invoke(customer, distances);
            List(customer, distances);
        }
    }

    public int Count { get; }

    public ReadOnlySpan<int> this[int customer]
    {
        [MethodImpl(Compile.Inline)]
        get => lists.AsSpan(customer * Count, Count);
    }

    /// <summary>An insertion sort that keeps only the head.</summary>
    [MethodImpl(Compile.Hot)]
    private void List(int customer, float[] distances)
    {
        Span<int> list = lists.AsSpan(customer * Count, Count);
        int listed = 0;
        // Starting after the customer gives those at one address different lists.
        for (int offset = 1; offset < distances.Length - 1; offset++)
        {
            int other = 1 + (customer - 1 + offset) % (distances.Length - 1);
            if (listed == Count && distances[other] >= distances[list[^1]])
                continue;
            int place = listed < Count ? listed++ : Count - 1;
            for (; place > 0 && distances[other] < distances[list[place - 1]]; place--)
                list[place] = list[place - 1];
            list[place] = other;
        }
    }
}
