using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;

namespace AntMstVrp.Colony;

/// <summary>
/// Prim's algorithm on those edges alone that are in some maximum spanning tree; no other can win or tie. While weights
/// only rise, an edge that is in none stays out until its own weight does. So this grows the very same tree as a pass
/// over the whole matrix, from about 2n edges.
/// </summary>
internal sealed class SparsePrim(int nodes)
{
    /// <summary>With fewer nodes, the pass over the matrix is the faster.</summary>
    public const int FewestNodes = 300;

    private const int MostEdgesPerNode = 8, None = -1;

    private readonly Edge[] edges = new Edge[MostEdgesPerNode * nodes];
    private readonly Arc[] arcs = new Arc[2 * MostEdgesPerNode * nodes];
    private readonly PriorityQueue<int, long> queue = new(MostEdgesPerNode * nodes);
    private readonly int[] firstArcs = new int[nodes], places = new int[nodes];
    private readonly float[] offers = new float[nodes];

    // The lightest edge between two nodes in the tree is the lightest that joined after the one and up to the other.
    // These are the places in the order, with their weights, that joined by a lighter edge than any after them.
    private readonly int[] lowPlaces = new int[nodes];
    private readonly float[] lowWeights = new float[nodes];
    private int count, lows;

    /// <summary>
    /// Whether it knows the edges. It forgets them when they outgrow its room, as they do among many ties.
    /// </summary>
    public bool IsReady { get; private set; }

    /// <summary>Finds the edges, given the tree of these weights.</summary>
    [MethodImpl(Compile.Hot)]
    public void Start(FlatMatrix weights, ReadOnlySpan<int> order, int[] parents)
    {
        (count, IsReady) = (0, true);
        for (int place = 0; place < order.Length && IsReady; place++)
        {
            int node = order[place];
            Row row = weights[node];
            offers[place] = row[parents[node]];
            float lightest = float.PositiveInfinity;
            for (int later = place; later >= 0; later--)
            {
                int other = later == 0 ? 0 : order[later - 1];
                lightest = float.MinNative(lightest, offers[later]);
                if (row[other] >= lightest)
                    Add(new Edge(node, other, row[other]));
            }
        }
    }

    /// <summary>Notes that the edges of a tour have gained weight.</summary>
    [MethodImpl(Compile.Hot)]
    public void Raise(Tour tour, FlatMatrix weights)
    {
        int from = 0;
        foreach (int to in tour.Stops[1..])
        {
            Add(new Edge(from, to, weights[from, to]));
            from = to;
        }
    }

    /// <summary>Of equal offers the lowest node joins first, and its parent is the one that offered first.</summary>
    [MethodImpl(Compile.Hot)]
    public void Grow(Span<int> order, int[] parents)
    {
        Link();
        Array.Fill(places, None);
        Array.Fill(offers, float.NegativeInfinity);
        queue.Clear();
        (count, lows, places[0]) = (0, 0, 0);
        Offer(0, parents);
        for (int place = 1; place < places.Length; place++)
        {
            int node = queue.Dequeue();
            while (places[node] != None)
                node = queue.Dequeue();
            (order[place - 1], places[node]) = (node, place);
            while (lows > 0 && lowWeights[lows - 1] >= offers[node])
                lows--;
            (lowPlaces[lows], lowWeights[lows]) = (place, offers[node]);
            lows++;
            Offer(node, parents);
        }
    }

    [MethodImpl(Compile.Inline)]
    private void Add(Edge edge)
    {
        IsReady &= count < edges.Length;
        if (IsReady)
            edges[count++] = edge;
    }

    /// <summary>Lists each edge at both its ends.</summary>
    [MethodImpl(Compile.Hot)]
    private void Link()
    {
        Array.Fill(firstArcs, None);
        int arc = 0;
        foreach ((int one, int other, float weight) in edges.AsSpan(0, count))
        {
            (arcs[arc], firstArcs[one]) = (new Arc(other, weight, firstArcs[one]), arc++);
            (arcs[arc], firstArcs[other]) = (new Arc(one, weight, firstArcs[other]), arc++);
        }
    }

    /// <summary>
    /// Offers a node's edges to those outside the tree, and of those into it keeps the ones that could be in one.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void Offer(int node, int[] parents)
    {
        int kept = count;
        for (int arc = firstArcs[node]; arc != None; arc = arcs[arc].Next)
        {
            (int other, float weight, _) = arcs[arc];
            if (places[other] == None && weight > offers[other])
            {
                (offers[other], parents[other]) = (weight, node);
                queue.Enqueue(other, (long)~BitConverter.SingleToInt32Bits(weight) << 32 | (uint)other);
            }
            else if (places[other] != None && other != node && weight >= LightestAfter(places[other]) && !IsKept(other, kept))
            {
                Add(new Edge(node, other, weight));
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private float LightestAfter(int place)
    {
        int low = lows - 1;
        while (low > 0 && lowPlaces[low - 1] > place)
            low--;
        return lowWeights[low];
    }

    /// <summary>An edge is listed twice if a rise left its weight as it was.</summary>
    [MethodImpl(Compile.Inline)]
    private bool IsKept(int other, int first)
    {
        foreach (Edge edge in edges.AsSpan(first..count))
        {
            if (edge.Other == other)
                return true;
        }
        return false;
    }

    private readonly record struct Edge(int One, int Other, float Weight);

    private readonly record struct Arc(int To, float Weight, int Next);
}
