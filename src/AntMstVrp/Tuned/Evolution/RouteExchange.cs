using AntMstVrp.Tuned.Annealing;

namespace AntMstVrp.Tuned.Evolution;

/// <summary>
/// Copies a donor's routes around one customer over the receiver's routes that overlap them most.
/// It is close to the selective route exchange of Nagata and Kobayashi.
/// </summary>
internal sealed class RouteExchange(SearchSpace space, Dice dice)
{
    private const int FewestCopied = 10, MostCopied = 50;

    private readonly bool[] isCopied = new bool[space.Customers + 1], isTaken = new bool[space.Frames.Length];
    private readonly int[] overlap = new int[space.Frames.Length], byOverlap = new int[space.Frames.Length];
    private readonly List<int> taken = [], frontier = [], remaining = [];

    /// <summary>The child's routes.</summary>
    public int[][] Routes { get; } = new int[space.Frames.Length][];

    /// <summary>The customers that the child lacks.</summary>
    public List<int> Missing { get; } = [];

    /// <summary>The customers at which the child needs work.</summary>
    public List<int> Changed { get; } = [];

    public void Cross(Routing receiver, Routing donor)
    {
        Changed.Clear();
        for (int customer = 1; customer <= space.Customers; customer++)
        {
            if (!receiver.Agrees(donor, customer))
                Changed.Add(customer);
        }
        // Two copies of one solution have nothing to exchange, but some of its routes can still be annealed again.
        if (Changed.Count == 0)
            Changed.AddRange(Enumerable.Range(1, space.Customers));
        TakeRoutesAround(Changed[dice.Next(Changed.Count)], donor);
        Changed.RemoveAll(customer => !isCopied[customer]);
        Graft(receiver, donor);
        Changed.AddRange(Missing);
    }

    private void TakeRoutesAround(int seed, Routing donor)
    {
        int most = Math.Min(MostCopied, space.Customers / 2), fewest = Math.Min(FewestCopied, most / 2);
        int wanted = fewest + dice.Next(most - fewest + 1), copied = 0;
        Array.Clear(isCopied);
        Array.Clear(isTaken);
        taken.Clear();
        frontier.Clear();
        Take(seed);
        for (int next = 0; next < frontier.Count && copied < wanted; next++)
        {
            foreach (int neighbour in space.Neighbours[frontier[next]])
            {
                if (copied < wanted && !isTaken[donor.RouteOf[neighbour]])
                    Take(neighbour);
            }
        }

        void Take(int customer)
        {
            int route = donor.RouteOf[customer];
            isTaken[route] = true;
            taken.Add(route);
            frontier.Add(customer);
            copied += donor.Routes[route].Length;
            foreach (int stop in donor.Routes[route])
                isCopied[stop] = true;
        }
    }

    private void Graft(Routing receiver, Routing donor)
    {
        // Sorting by the share that is copied puts the routes to be replaced first; the route's number breaks ties.
        for (int route = 0; route < Routes.Length; route++)
        {
            Routes[route] = receiver.Routes[route];
            overlap[route] = 0;
        }
        foreach (int route in taken)
        {
            foreach (int customer in donor.Routes[route])
                overlap[receiver.RouteOf[customer]]++;
        }
        for (int route = 0; route < Routes.Length; route++)
        {
            int share = overlap[route] > 0 ? 2 + 1000 * overlap[route] / Routes[route].Length : Routes[route].Length == 0 ? 1 : 0;
            byOverlap[route] = -share << 16 | route;
        }
        Array.Sort(byOverlap);

        Missing.Clear();
        for (int rank = 0; rank < Routes.Length; rank++)
        {
            int route = byOverlap[rank] & 0xFFFF;
            if (rank >= taken.Count && overlap[route] == 0)
                continue;
            remaining.Clear();
            foreach (int customer in Routes[route])
            {
                if (!isCopied[customer])
                    remaining.Add(customer);
            }
            if (rank < taken.Count)
                Missing.AddRange(remaining);
            Routes[route] = rank < taken.Count ? donor.Routes[taken[rank]] : [.. remaining];
        }
    }
}
