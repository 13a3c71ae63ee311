using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Moves;

/// <summary>
/// Moves a block that starts at a neighbour to just after a customer, in its own direction and with whichever length is
/// cheapest. Within a route that is or-3opt, the only large move that one-way roads allow.
/// </summary>
internal sealed class BlockShift<TLanes>(Workbench<TLanes> bench, Neighbourhood near) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private const int Reach = 10, ShortestBlock = 3, LongestBlock = 60;

    private readonly SearchSpace space = bench.Space;
    private readonly WorkingRoutes<TLanes> routes = bench.Routes;
    private readonly int[] source = new int[bench.Space.Customers], target = new int[bench.Space.Customers];
    private readonly int[] block = new int[LongestBlock];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        ReadOnlySpan<int> neighbours = near[customer];
        if (neighbours.IsEmpty)
            return;
        int neighbour = neighbours[bench.Dice.Next(Math.Min(Reach, neighbours.Length))];
        int to = routes.RouteOf(customer), from = routes.RouteOf(neighbour);
        if (from == Routing.Nowhere)
            return;
        int place = routes.Slots.Find(to, customer) + 1, first = routes.Slots.Find(from, neighbour);
        if (from == to && first == place)
            return;
        int length = CheapestLength(from, first, to, place, allowance);
        if (length > 0)
            Shift(from, first, length, to, place);
    }

    /// <summary>0 if no length stays within the allowance.</summary>
    [MethodImpl(Compile.Hot)]
    private int CheapestLength(int from, int first, int to, int place, double allowance)
    {
        RouteNodes nodes = routes.Slots.Nodes(from);
        int before = routes.NodeBefore(from, first), next = routes.Slots.NodeAt(to, place);
        double joining = space.Distance(routes.NodeBefore(to, place), nodes[first])
            - routes.Slots.LegAt(to, place) - routes.Slots.LegAt(from, first);
        int end = from == to && first < place ? place - 1 : routes[from].Count, best = 0;
        double room = from == to ? double.PositiveInfinity : routes.Room[to];
        for (int length = 1; length <= Math.Min(LongestBlock, end - first); length++)
        {
            int last = nodes[first + length - 1];
            room -= space.Demands[last];
            double overload = bench.Penalties.Load * double.MaxNative(0, -room);
            if (overload > allowance)
                break;
            double closing = space.Distance(last, next) + space.Distance(before, nodes[first + length])
                - routes.Slots.LegAt(from, first + length);
            double price = routes[to].Rate * (joining + closing) + overload;
            if (price >= allowance || length < ShortestBlock)
                continue;
            allowance = price;
            best = length;
        }
        return best;
    }

    [MethodImpl(Compile.Hot)]
    private void Shift(int from, int first, int length, int to, int place)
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
        else if (first < place)
        {
            place -= length;
        }
        stops[..place].CopyTo(target);
        block.AsSpan(0, length).CopyTo(target.AsSpan(place));
        stops[place..].CopyTo(target.AsSpan(place + length));
        routes.Replace(to, target.AsSpan(0, stops.Length + length));
    }
}
