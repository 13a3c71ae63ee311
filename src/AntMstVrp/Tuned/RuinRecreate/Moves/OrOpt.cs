using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Moves a block that starts at a neighbour to just after a customer, in its own direction and with whichever length is
/// cheapest. Within a route that is or-3opt, the only large move that one-way roads allow.
/// </summary>
internal sealed class OrOpt<TLanes>(SearchState<TLanes> search, Neighbourhood near) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private const int Reach = 10, ShortestBlock = 3, LongestBlock = 60;

    private readonly Subproblem problem = search.Problem;
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly int[] source = new int[search.Problem.Customers], target = new int[search.Problem.Customers];
    private readonly int[] block = new int[LongestBlock];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        ReadOnlySpan<int> neighbours = near[customer];
        if (neighbours.IsEmpty)
            return;
        int neighbour = neighbours[search.Rng.Next(Math.Min(Reach, neighbours.Length))];
        int to = routes.RouteOf(customer), from = routes.RouteOf(neighbour);
        if (from == FeasibleSolution.Unassigned)
            return;
        int position = routes.Slots.Find(to, customer) + 1, first = routes.Slots.Find(from, neighbour);
        if (from == to && first == position)
            return;
        int length = CheapestLength(from, first, to, position, allowance);
        if (length > 0)
            Shift(from, first, length, to, position);
    }

    /// <summary>0 if no length stays within the allowance.</summary>
    [MethodImpl(Compile.Hot)]
    private int CheapestLength(int from, int first, int to, int position, double allowance)
    {
        RouteNodes nodes = routes.Slots.Nodes(from);
        int before = routes.NodeBefore(from, first), next = routes.Slots.NodeAt(to, position);
        double joining = problem.Distance(routes.NodeBefore(to, position), nodes[first])
            - routes.Slots.ArcAt(to, position) - routes.Slots.ArcAt(from, first);
        int end = from == to && first < position ? position - 1 : routes[from].Count, best = 0;
        double residual = from == to ? double.PositiveInfinity : routes.Residual[to];
        for (int length = 1; length <= Math.Min(LongestBlock, end - first); length++)
        {
            int last = nodes[first + length - 1];
            residual -= problem.Demands[last];
            double overload = search.Penalties.Load * double.MaxNative(0, -residual);
            if (overload > allowance)
                break;
            double closing = problem.Distance(last, next) + problem.Distance(before, nodes[first + length])
                - routes.Slots.ArcAt(from, first + length);
            double price = routes[to].Rate * (joining + closing) + overload;
            if (price >= allowance || length < ShortestBlock)
                continue;
            allowance = price;
            best = length;
        }
        return best;
    }

    [MethodImpl(Compile.Hot)]
    private void Shift(int from, int first, int length, int to, int position)
    {
        Span<int> stops = routes.Read(from, source);
        stops.Slice(first, length).CopyTo(block);
        stops[(first + length)..].CopyTo(stops[first..]);
        stops = stops[..^length];
        if (from != to)
        {
            routes.Replace(from, stops);
            stops = routes.Read(to, source);
        }
        else if (first < position)
        {
            position -= length;
        }
        stops[..position].CopyTo(target);
        block.AsSpan(0, length).CopyTo(target.AsSpan(position));
        stops[position..].CopyTo(target.AsSpan(position + length));
        routes.Replace(to, target.AsSpan(0, stops.Length + length));
    }
}
