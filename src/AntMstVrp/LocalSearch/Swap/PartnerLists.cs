using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// For each route, its customers in turn with the substitutes from other routes that may fit in their places. A list
/// holds until its route changes.
/// </summary>
internal sealed class PartnerLists<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Batch = ISubstitutes.Batch, Lost = -1;

    private readonly Routes routes;
    private readonly ISubstitutes substitutes;
    private readonly int[] slots = new int[Batch];
    private readonly int words;

    // For each quantised room, the customers that are too heavy for it, and the depot.
    private readonly NodeSetTable unfit;

    // The lists follow each other in a log, which starts afresh with each tour, and when it might overflow.
    private readonly Partners[] log;
    private readonly (int Start, int End)[] places;
    private long attachedAt;
    private int end;

    public PartnerLists(ISubstitutes substitutes, Routes routes, int nodes)
    {
        (this.substitutes, this.routes, words) = (substitutes, routes, NodeSet.WordsFor(nodes));
        (log, places) = (new Partners[(nodes + 8 * Batch) * words], new (int, int)[nodes]);
        unfit = new NodeSetTable(byte.MaxValue + 1, nodes);
        for (int room = 0; room <= byte.MaxValue; room++)
        {
            for (int word = 0; word < words; word++)
                unfit[room][word] = routes.QuantisedDemands.Above<TLanes>(word, (byte)room);
            unfit[room][0] |= 1;
        }
    }

    /// <summary>The list of a route that has not changed since it was listed.</summary>
    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<Partners> Of(int route)
    {
        if (places.At(route).Start == Lost)
            ListAgain(route);
        (int start, int stop) = places.At(route);
        return log.Run(start, stop - start);
    }

    [MethodImpl(Compile.Inline)]
    public void Start(int route)
    {
        if (attachedAt != routes.AttachedAt || end + routes.Whole(route).Count * words >= log.Length)
        {
            places.Run(0, routes.Count).Fill((Lost, Lost));
            (attachedAt, end) = (routes.AttachedAt, 0);
        }
        places.At(route) = (end, end);
    }

    /// <summary>
    /// Adds the first batch of these customers to the list that was started last, and returns that part.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<Partners> Add(int route, ReadOnlySpan<int> customers)
    {
        ReadOnlySpan<int> batch = customers[..Math.Min(Batch, customers.Length)];
        int start = end;
        substitutes.Find(batch, slots);
        places.At(route).End = end += Write(batch, routes.MembersOf(route), substitutes.Sets);
        return log.Run(start, end - start);
    }

    [MethodImpl(Compile.Apart)]
    private void ListAgain(int route)
    {
        ReadOnlySpan<int> customers = routes.CustomersOf(route);
        Start(route);
        for (int start = 0; start < customers.Length; start += Batch)
            Add(route, customers[start..]);
    }

    /// <summary>Writes every word, and counts those that are not empty: no processor could predict a branch.</summary>
    [MethodImpl(Compile.Apart)]
    private int Write(ReadOnlySpan<int> customers, NodeSet own, NodeSetTable sets)
    {
        Span<Partners> written = log.Run(end, log.Length - end);
        int count = 0;
        for (int index = 0; index < customers.Length; index++)
        {
            int customer = customers[index];
            Span<ulong> cheaper = sets[slots.At(index)], heavy = unfit[routes.QuantisedRoom[customer]];
            for (int word = 0; word < cheaper.Length; word++)
            {
                ulong bits = cheaper[word] & ~(own.Word(word) | heavy.At(word));
                written.At(count) = new Partners(customer, word, bits);
                count += bits != 0 ? 1 : 0;
            }
        }
        return count;
    }
}
