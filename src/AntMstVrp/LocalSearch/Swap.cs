using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Two customers of different routes take each other's place. If that improves, at least one of the two places gets
/// cheaper. So each customer is tried only with its <see cref="Substitutes{TLanes}"/>, and only where both loads may fit.
/// The partners of a batch of customers are listed first, and each pair is then priced as it stands when its turn comes.
/// </summary>
internal sealed class Swap<TLanes> : IRouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private const int BatchBits = 5, Batch = 1 << BatchBits;

    private readonly Network network;
    private readonly Routes routes;
    private readonly Deadline deadline;
    private readonly Substitutes<TLanes> substitutes;
    private readonly long[] scannedAt;
    private readonly int[] batch = new int[Batch], slots = new int[Batch];

    // For each customer, the substitutes from other routes that fit in its place. They hold until its route changes.
    private readonly NodeSetTable welcome;

    // For each grade of room, the customers that are too heavy for it.
    private readonly NodeSetTable tooHeavy;

    // The customers whose routes have changed since the last scan of this one.
    private readonly ulong[] changed;

    // One bit for each word of partners of the batch that is not empty. Few are set.
    private readonly ulong[] marks;
    private readonly int wordBits;

    // The rooms as they were when the batch was listed; copied only before its first swap.
    private readonly QuantisedLoads listedRooms;

    public Swap(Network network, Routes routes, Deadline deadline)
    {
        int nodes = network.NodeCount;
        (this.network, this.routes, this.deadline) = (network, routes, deadline);
        substitutes = new Substitutes<TLanes>(network, Batch);
        scannedAt = new long[nodes];
        welcome = new NodeSetTable(nodes, nodes);
        changed = new ulong[welcome.Stride];
        wordBits = BitOperations.Log2(BitOperations.RoundUpToPowerOf2((uint)welcome.Stride));
        marks = new ulong[(Batch << wordBits) / 64];
        listedRooms = new QuantisedLoads(nodes);
        tooHeavy = new NodeSetTable(byte.MaxValue + 1, nodes);
        for (int room = 0; room <= byte.MaxValue; room++)
        {
            for (int word = 0; word < NodeSet.WordsFor(nodes); word++)
                tooHeavy[room, word] = routes.QuantisedDemands.Above<TLanes>(word, (byte)room);
        }
    }

    [MethodImpl(Compile.Hot)]
    public bool Improve(int route)
    {
        ReadOnlySpan<int> customers = routes.CustomersOf(route);
        (long lastScan, scannedAt[route]) = (scannedAt[route], routes.Clock);
        // Among very many routes, finding the changed ones costs more than a full scan of this one.
        bool improved = false, inFull = routes.ChangedAt(route) > lastScan || routes.Count > 4 * customers.Length;
        for (int start = 0; start < customers.Length && !deadline.HasPassed(); start += Batch)
        {
            ReadOnlySpan<int> some = customers.Slice(start, Math.Min(Batch, customers.Length - start));
            if (inFull)
            {
                substitutes.Find(some, routes, slots);
                MarkAll(some, routes.MembersOf(route));
                improved |= TryAll();
            }
            else if (MarkChanged(some, lastScan))
            {
                improved |= TryChanged();
            }
        }
        return improved;
    }

    /// <summary>Marks customer by customer.</summary>
    [MethodImpl(Compile.Apart)]
    private void MarkAll(ReadOnlySpan<int> customers, NodeSet own)
    {
        QuantisedLoads rooms = routes.QuantisedRoom;
        for (int word = 0; word < welcome.Stride; word += NodeSetTable.Words)
        {
            Vector256<ulong> outsiders = ~own.Quad(word);
            for (int index = 0; index < customers.Length; index++)
            {
                int customer = batch.At(index) = customers[index], mark = (index << wordBits) + word;
                Vector256<ulong> cheaper = substitutes.Sets.Load(slots.At(index), word);
                Vector256<ulong> partners = cheaper & outsiders & ~tooHeavy.Load(rooms[customer], word);
                partners.StoreUnsafe(ref welcome[customer, word]);
                marks.At(mark >> 6) |= (ulong)(Vector256.Equals(partners, Vector256<ulong>.Zero).ExtractMostSignificantBits() ^ 15) << mark;
            }
        }
    }

    /// <summary>
    /// A route that is as it was at its last scan can gain only from routes that have changed since. Marks word by word,
    /// and says whether there is any mark.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    private bool MarkChanged(ReadOnlySpan<int> customers, long lastScan)
    {
        Vector256<ulong> any = Vector256<ulong>.Zero;
        NodeSetTable kept = welcome;
        for (int word = 0; word < kept.Stride; word += NodeSetTable.Words)
        {
            Vector256<ulong> others = routes.ChangedSince(lastScan, word), marked = Vector256<ulong>.Zero, bit = Vector256<ulong>.One;
            others.StoreUnsafe(ref changed.At(word));
            for (int index = 0; index < customers.Length; index++, bit += bit)
            {
                int customer = batch.At(index) = customers[index];
                marked |= bit & ~Vector256.Equals(kept.Load(customer, word) & others, Vector256<ulong>.Zero);
            }
            Vector128.Narrow(marked.GetLower(), marked.GetUpper()).AsUInt64().StoreUnsafe(ref marks.At(word * Batch / 64));
            any |= marked;
        }
        return any != Vector256<ulong>.Zero;
    }

    [MethodImpl(Compile.Apart)]
    private bool TryAll() => TryMarked(inFull: true);

    [MethodImpl(Compile.Apart)]
    private bool TryChanged() => TryMarked(inFull: false);

    /// <summary>Uses up the marks.</summary>
    [MethodImpl(Compile.Inline)]
    private bool TryMarked(bool inFull)
    {
        bool improved = false;
        for (int group = 0; group < marks.Length; group++)
        {
            for (ulong left = marks[group]; left != 0; left &= left - 1)
            {
                int mark = group * 64 + BitOperations.TrailingZeroCount(left);
                int customer = batch.At(inFull ? mark >> wordBits : mark & (Batch - 1));
                int word = inFull ? mark & ((1 << wordBits) - 1) : mark >> BatchBits;
                ulong partners = inFull ? welcome[customer, word] : welcome[customer, word] & changed.At(word);
                while (FirstGaining(customer, word, partners) is var partner and > 0)
                {
                    improved |= TrySwap(customer, partner, inFull, improved);
                    partners &= ~1ul << partner;
                }
            }
            marks[group] = 0;
        }
        return improved;
    }

    /// <summary>The lowest of the partners in one word with which a swap is shorter and may fit, or 0.</summary>
    [MethodImpl(Compile.Inline)]
    private int FirstGaining(int a, int word, ulong partners)
    {
        partners &= routes.QuantisedRoom.Above<TLanes>(word, (byte)(routes.QuantisedDemands[a] - 1));
        if (partners == 0)
            return 0;
        ref readonly Routes.Visit atA = ref routes[a];
        Row fromBefore = network.From[atA.Before], toAfter = network.To[atA.After], fromA = network.From[a], toA = network.To[a];
        ref Routes.Visit visits = ref Unsafe.AsRef(in routes[0]);
        Row held = routes.Held;
        float heldByA = held[a];
        do
        {
            int b = word * 64 + BitOperations.TrailingZeroCount(partners);
            ref Routes.Visit atB = ref Unsafe.Add(ref visits, (uint)b);
            if (fromBefore[b] + toAfter[b] + (toA[atB.Before] + fromA[atB.After]) < (heldByA + held[b]) * Network.Margin)
                return b;
        }
        while ((partners &= partners - 1) != 0);
        return 0;
    }

    [MethodImpl(Compile.Apart)]
    private bool TrySwap(int customer, int partner, bool inFull, bool hasSwapped)
    {
        // A full scan leaves a partner that had no room when it was listed to the next scan.
        if (inFull && hasSwapped && listedRooms[partner] < routes.QuantisedDemands[customer])
            return false;
        Segment a = routes.Only(customer), b = routes.Only(partner);
        if (a.Route == b.Route || !routes.CanExchange(a, b) || deadline.HasPassed())
            return false;
        if (inFull && !hasSwapped)
            routes.QuantisedRoom.CopyTo(listedRooms);
        routes.Apply(new Move(a, b));
        return true;
    }
}
