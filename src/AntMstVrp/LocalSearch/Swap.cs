using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Two customers of different routes take each other's place. If that improves, at least one of the two places gets
/// cheaper. So each customer is tried only with its <see cref="Substitutes{TLanes}"/>, and only where both loads may fit.
/// </summary>
internal sealed class Swap<TLanes>(Network network, Routes routes, Watch watch) : IRouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private const int Batch = 32;

    private readonly Substitutes<TLanes> substitutes = new(network);
    private readonly PairList pairs = new(Batch * NodeSet.WordsFor(network.NodeCount));
    private readonly long[] scannedAt = new long[network.NodeCount];
    private readonly int words = NodeSet.WordsFor(network.NodeCount);

    // For each customer, the substitutes from other routes that fit in its place. They hold until its route changes.
    private readonly ulong[] welcome = new ulong[network.NodeCount * NodeSet.WordsFor(network.NodeCount)];

    [MethodImpl(Compile.Hot)]
    public bool Improve(int route)
    {
        ReadOnlySpan<int> customers = routes.CustomersOf(route);
        (long lastScan, scannedAt[route]) = (scannedAt[route], routes.Clock);
        // Among very many routes, finding the changed ones costs more than a full scan of this one.
        bool improved = false, inFull = routes.ChangedAt(route) > lastScan || routes.Count > 4 * customers.Length;
        for (int start = 0; start < customers.Length && !watch.IsUp(); start += Batch)
        {
            ReadOnlySpan<int> batch = customers.Slice(start, Math.Min(Batch, customers.Length - start));
            improved |= TryPairs(inFull ? FindPairs(batch, routes.MembersOf(route)) : FindChangedPairs(batch, lastScan));
        }
        return improved;
    }

    /// <summary>Returns the length of the list.</summary>
    [MethodImpl(Compile.Apart)]
    private int FindPairs(ReadOnlySpan<int> customers, NodeSet own)
    {
        (Grades demands, Grades rooms, PairList found) = (routes.DemandGrades, routes.RoomGrades, pairs);
        int length = 0;
        foreach (int customer in customers)
        {
            ReadOnlySpan<ulong> cheaper = substitutes.Of(routes[customer].Before, customer, routes[customer].After);
            Span<ulong> kept = welcome.Run(customer * words, words);
            (byte room, byte tooSmall) = (rooms[customer], (byte)(demands[customer] - 1));
            for (int word = 0; word < cheaper.Length; word++)
            {
                ulong fitting = kept[word] = cheaper[word] & ~(own.Word(word) | demands.Above<TLanes>(word, room));
                length = found.Append(length, customer, word, fitting & rooms.Above<TLanes>(word, tooSmall));
            }
        }
        return length;
    }

    /// <summary>A route that is as it was at its last scan can gain only from routes that have changed since.</summary>
    [MethodImpl(Compile.Apart)]
    private int FindChangedPairs(ReadOnlySpan<int> customers, long lastScan)
    {
        (PairList found, ulong[] kept) = (pairs, welcome);
        int length = 0;
        for (int word = 0; word < words; word++)
        {
            ulong others = routes.ChangedSince(lastScan, word);
            foreach (int customer in customers)
                length = found.Append(length, customer, word, kept.At(customer * words + word) & others);
        }
        return length;
    }

    /// <summary>A swap outdates the list, so each pair is priced as it stands now. The route is scanned again later.</summary>
    [MethodImpl(Compile.Apart)]
    private bool TryPairs(int length)
    {
        bool improved = false;
        (FlatMatrix from, FlatMatrix to) = (network.From, network.To);
        Row held = routes.Held;
        foreach ((int a, int b) in pairs.Drain(length))
        {
            ref readonly Routes.Visit atA = ref routes[a], atB = ref routes[b];
            float added = from[atA.Before, b] + to[atA.After, b] + (to[a, atB.Before] + from[a, atB.After]);
            if (added < (held[a] + held[b]) * Network.Margin)
                improved |= TrySwap(a, b);
        }
        return improved;
    }

    [MethodImpl(Compile.Apart)]
    private bool TrySwap(int customer, int partner)
    {
        Stretch a = routes.Only(customer), b = routes.Only(partner);
        if (a.Route == b.Route || !routes.CanExchange(a, b) || watch.IsUp())
            return false;
        routes.Exchange(a, b);
        return true;
    }
}
