using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Lists the moves that bring a customer next to one of its neighbours or the depot, within a route or between two:
/// alone, at the head of a short string, or with the rest of its route. The idea of looking only at short arcs is Toth
/// and Vigo's.
/// </summary>
internal sealed class GranularScan(RouteEditor editor, Neighbours neighbours, Moves kinds)
{
    private const int LongestString = 3;

    private const float Slack = 1.25f;

    private readonly Network network = editor.Network;
    private readonly Routes routes = editor.Routes;
    private readonly bool isSymmetric = editor.Network.Instance.IsSymmetric;
    private readonly bool relocates = kinds.HasFlag(Moves.Relocate), swaps = kinds.HasFlag(Moves.Swap);
    private readonly bool reconnects = kinds.HasFlag(Moves.Tails), movesStrings = kinds.HasFlag(Moves.Strings);

    [MethodImpl(Compile.Hot)]
    public void Around<TChooser>(int customer, ref TChooser chooser)
        where TChooser : struct, IMoveChooser
    {
        ref readonly Routes.Visit visit = ref routes[customer];
        float detour = editor.Detour(visit.Before, customer, visit.After);
        From(Cursor.At(visit, 1), detour, ref chooser);
        From(Cursor.At(visit, -1), detour, ref chooser);
    }

    [MethodImpl(Compile.Apart)]
    private void From<TChooser>(Cursor head, float detour, ref TChooser chooser)
        where TChooser : struct, IMoveChooser
    {
        int customer = routes.StopAt(head.Position);
        Row arrivals = head.Step > 0 ? network.To[customer] : network.From[customer];

        // As in Lin and Kernighan's gain criterion, a new arc must be little longer than what the customer's leaving frees.
        float freed = Math.Max(detour, arrivals[routes.StopAt(head.Position - head.Step)]);
        double penalty = editor.PenaltyOf(head.Route);
        double reach = Slack * freed + penalty + Math.Max(chooser.Bound, 0);
        foreach (int neighbour in neighbours[customer])
        {
            if (arrivals[neighbour] >= reach)
                continue;
            ref readonly Routes.Visit visit = ref routes[neighbour];
            Join(head, Cursor.At(visit, head.Step), ref chooser);
            if (isSymmetric)
                Join(head, Cursor.At(visit, -head.Step), ref chooser);
        }

        if (editor.HasFreeVehicle && arrivals[0] < reach)
            Join(head, DepotOf(editor.EmptyRoute, head.Step), ref chooser);
        if (neighbours.Count == 0 || arrivals[0] > Math.Min(reach, arrivals[neighbours[customer][^1]]))
            return;
        for (int route = 0; route < routes.Count; route++)
        {
            if (routes.Whole(route).Count == 0)
                continue;
            Join(head, DepotOf(route, head.Step), ref chooser);
            if (isSymmetric)
                Join(head, DepotOf(route, -head.Step), ref chooser);
        }
    }

    [MethodImpl(Compile.Inline)]
    private Cursor DepotOf(int route, int step) =>
        new(route, step > 0 ? routes.Whole(route).Start - 1 : routes.Whole(route).End, step);

    /// <summary>
    /// Tries what starts at <paramref name="head"/> right after <paramref name="anchor"/>. The moves share most of their
    /// arcs, so each is estimated here, and only the promising ones are priced.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    private void Join<TChooser>(Cursor head, Cursor anchor, ref TChooser chooser)
        where TChooser : struct, IMoveChooser
    {
        FlatMatrix arcs = head.Step > 0 ? network.From : network.To;
        int before = routes.StopAt(head.Position - head.Step), first = routes.StopAt(head.Position);
        int host = routes.StopAt(anchor.Position), next = routes.StopAt(anchor.Position + anchor.Step);
        if (host == before && next == first)
            return;
        bool isOneRoute = head.Route == anchor.Route;
        double recoverable = editor.PenaltyOf(head.Route) + editor.PenaltyOf(anchor.Route);
        float joined = arcs[host, first] - arcs[before, first] - arcs[host, next];
        float crossed = joined + arcs[before, next];
        if (reconnects && crossed - recoverable < chooser.Bound)
            Offer(head.Reconnect(anchor, routes), ref chooser);

        int longest = movesStrings ? LongestString : 1;
        for (int count = 1, last = first, load = 0; count <= longest && last != 0; count++)
        {
            int after = routes.StopAt(head.Position + count * head.Step);
            float cut = arcs[last, after];
            load += network.Demands.At(last);
            float change = joined + arcs[last, next] + arcs[before, after] - cut;
            if (change - recoverable < chooser.Bound && (count > 1 || relocates) && Promises(change, load, chooser.Bound))
                Offer(head.Exchange(count, anchor, 0), ref chooser);

            for (int replaced = 1, other = next, shift = load; replaced <= longest && other != 0; replaced++)
            {
                int beyond = routes.StopAt(anchor.Position + (replaced + 1) * anchor.Step);
                shift -= network.Demands.At(other);
                change = crossed + arcs[last, beyond] + arcs[other, after] - cut - arcs[other, beyond];
                bool isWanted = count + replaced > 2 || swaps;
                if (change - recoverable < chooser.Bound && isWanted && Promises(change, shift, chooser.Bound))
                    Offer(head.Exchange(count, anchor, replaced), ref chooser);
                other = beyond;
            }
            last = after;
        }

        [MethodImpl(Compile.Inline)]
        bool Promises(float change, int shift, double bound) =>
            editor.IsLate || change + (isOneRoute ? 0 : editor.PriceOfShift(head.Route, anchor.Route, shift)) < bound;
    }

    [MethodImpl(Compile.Inline)]
    private void Offer<TChooser>(Move? candidate, ref TChooser chooser)
        where TChooser : struct, IMoveChooser
    {
        if (candidate is not { } move)
            return;
        double price = editor.Price(move);
        if (price < chooser.Bound)
            chooser.Offer(move, price);
    }
}
