using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Search;

/// <summary>
/// Copies a donor's routes around one customer over the receiver's routes that overlap them most.
/// It is close to the selective route exchange of Nagata and Kobayashi.
/// </summary>
internal sealed class RouteExchange(int customers, int mostRoutes, INeighbours near, RandomNumbers rng)
{
    private const int FewestCopied = 10, MostCopied = 50;

    // So often, the routes that mostly overlap go, however many: that lets the number of routes change.
    private const int FreeCountPercent = 30;
    private const int Whole = 1000;

    private readonly bool[] isCopied = new bool[customers + 1];
    private readonly int[] overlap = new int[mostRoutes], byOverlap = new int[mostRoutes];
    private readonly List<int> taken = [], frontier = [], remaining = [];
    private int copied;

    /// <summary>The child's routes.</summary>
    public List<VehicleRoute> Routes { get; } = [];

    /// <summary>The customers that the child has lost.</summary>
    public List<int> Missing { get; } = [];

    /// <summary>The customers at which the child needs work.</summary>
    public List<int> Changed { get; } = [];

    [MethodImpl(Compile.Hot)]
    public void Cross(FeasibleSolution receiver, FeasibleSolution donor)
    {
        Changed.Clear();
        for (int customer = 1; customer <= customers; customer++)
        {
            if (!receiver.Agrees(donor, customer))
                Changed.Add(customer);
        }
        // Two copies of one solution have nothing to exchange, but some of its routes can still be annealed again.
        if (Changed.Count == 0)
            Changed.AddRange(Enumerable.Range(1, customers));
        TakeRoutesAround(Changed[rng.Next(Changed.Count)], donor);
        Changed.RemoveAll(customer => !isCopied[customer]);
        ReplaceRoutes(receiver, donor);
        Changed.AddRange(Missing);
    }

    [MethodImpl(Compile.Hot)]
    private void TakeRoutesAround(int seed, FeasibleSolution donor)
    {
        int most = Math.Min(MostCopied, customers / 2), fewest = Math.Min(FewestCopied, most / 2);
        int wanted = fewest + rng.Next(most - fewest + 1);
        Array.Clear(isCopied);
        taken.Clear();
        frontier.Clear();
        copied = 0;
        Take(seed, donor);
        for (int next = 0; next < frontier.Count && copied < wanted; next++)
        {
            foreach (int neighbour in near[frontier[next]])
            {
                if (copied < wanted && !isCopied[neighbour])
                    Take(neighbour, donor);
            }
        }
    }

    /// <summary>Copies the customer's route, or that it has none.</summary>
    [MethodImpl(Compile.Hot)]
    private void Take(int customer, FeasibleSolution donor)
    {
        int route = donor.RouteOf[customer];
        frontier.Add(customer);
        isCopied[customer] = true;
        if (route == FeasibleSolution.Unassigned)
        {
            copied++;
            return;
        }
        taken.Add(route);
        copied += donor.Routes[route].Stops.Length;
        foreach (int stop in donor.Routes[route].Stops)
        {
            if (stop > 0 && stop <= customers)
                isCopied[stop] = true;
        }
    }

    /// <summary>A reload never is.</summary>
    private bool IsCopied(int stop) => stop <= customers && isCopied[stop];

    [MethodImpl(Compile.Hot)]
    private void ReplaceRoutes(FeasibleSolution receiver, FeasibleSolution donor)
    {
        int routes = receiver.Routes.Length, dropped = RankByOverlap(receiver);
        dropped = Math.Max(dropped, routes + taken.Count - mostRoutes);
        Routes.Clear();
        Missing.Clear();
        for (int rank = 0; rank < routes; rank++)
        {
            int route = byOverlap[rank] & 0xFFFF;
            VehicleRoute overlapped = receiver.Routes[route];
            if (rank >= dropped && overlap[route] == 0)
            {
                Routes.Add(overlapped);
                continue;
            }
            remaining.Clear();
            foreach (int customer in overlapped.Stops)
            {
                if (!IsCopied(customer))
                    remaining.Add(customer);
            }
            if (rank < dropped)
                Missing.AddRange(remaining.Where(stop => stop > 0 && stop <= customers));
            else if (remaining.Count > 0)
                Routes.Add(overlapped with { Stops = [.. remaining] });
        }
        foreach (int route in taken)
            Routes.Add(donor.Routes[route]);
    }

    /// <summary>
    /// Sorts the receiver's routes by the share of them that is copied, and says how many of the first are to go.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private int RankByOverlap(FeasibleSolution receiver)
    {
        int overlapping = 0, mostly = 0;
        for (int route = 0; route < receiver.Routes.Length; route++)
        {
            int[] stops = receiver.Routes[route].Stops;
            overlap[route] = 0;
            foreach (int customer in stops)
                overlap[route] += IsCopied(customer) ? 1 : 0;
            int share = (Whole * overlap[route] + stops.Length - 1) / stops.Length;
            byOverlap[route] = -share << 16 | route;
            overlapping += share > 0 ? 1 : 0;
            mostly += share > Whole / 2 ? 1 : 0;
        }
        Array.Sort(byOverlap, 0, receiver.Routes.Length);
        return rng.Next(100) < FreeCountPercent ? mostly : Math.Min(overlapping, taken.Count);
    }
}
