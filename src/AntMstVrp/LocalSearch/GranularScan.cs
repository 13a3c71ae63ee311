using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Lists the moves that bring a customer next to one of its neighbours or the depot, within a route or between two:
/// alone, at the head of a short string, or with the rest of its route. The idea of looking only at short arcs is Toth
/// and Vigo's.
/// </summary>
internal sealed class GranularScan(RouteEditor editor, Neighbours neighbours, Moves kinds)
{
    private const float Slack = 1.25f;

    private readonly Network network = editor.Network;
    private readonly Routes routes = editor.Routes;
    private readonly bool isSymmetric = editor.Network.Instance.IsSymmetric;
    private readonly Vector256<float> unwanted = MoveEstimates.AllBut(kinds);
    private readonly Cursor[] anchors = new Cursor[2 * (neighbours.Count + editor.Network.NodeCount + 1)];

    [MethodImpl(Compile.Hot)]
    public void Around<TChooser>(int customer, ref TChooser chooser)
        where TChooser : struct, IMoveChooser
    {
        ref readonly Routes.Placement visit = ref routes[customer];
        float detour = editor.Detour(visit.Before, customer, visit.After);
        From(Cursor.At(visit, 1), detour, ref chooser);
        From(Cursor.At(visit, -1), detour, ref chooser);
    }

    [MethodImpl(Compile.Apart)]
    private void From<TChooser>(Cursor head, float detour, ref TChooser chooser)
        where TChooser : struct, IMoveChooser
    {
        int customer = routes.StopAt(head.Position), before = routes.StopAt(head.Position - head.Step);
        Row arrivals = head.Step > 0 ? network.To[customer] : network.From[customer];

        // As in Lin and Kernighan's gain criterion, a new arc must be little longer than what the customer's leaving
        // frees.
        float freed = Math.Max(detour, arrivals[before]);
        double penalty = editor.PenaltyOf(head.Route);
        double reach = Slack * freed + penalty + Math.Max(chooser.Bound, 0);
        var moves = new MoveEstimates(editor, head, unwanted);
        double overtime = editor.OvertimePenaltyOf(head.Route);
        int count = ListAnchors(head, arrivals, reach);
        foreach (Cursor anchor in anchors.AsSpan(0, count))
        {
            float bound = (float)(chooser.Bound + overtime + editor.OvertimePenaltyOf(anchor.Route));
            uint promising = Vector256.LessThan(moves.At(anchor), Vector256.Create(bound)).ExtractMostSignificantBits();
            if (promising != 0)
                Offer(moves, anchor, promising, ref chooser);
        }
    }

    /// <summary>The stops within reach, each read in both directions unless the streets are one-way.</summary>
    [MethodImpl(Compile.Apart)]
    private int ListAnchors(Cursor head, Row arrivals, double reach)
    {
        (int count, int directions) = (0, isSymmetric ? 2 : 1);
        ReadOnlySpan<int> near = neighbours[routes.StopAt(head.Position)];
        int before = routes.StopAt(head.Position - head.Step);
        foreach (int neighbour in near)
        {
            anchors[count] = Cursor.At(routes[neighbour], head.Step);
            anchors[count + 1] = Cursor.At(routes[neighbour], -head.Step);
            count += directions * (arrivals[neighbour] < reach & neighbour != before ? 1 : 0);
        }
        if (arrivals[0] >= reach)
            return count;

        if (editor.HasFreeVehicle)
            anchors[count++] = DepotOf(editor.EmptyRoute, head.Step);
        bool isDepotNear = !near.IsEmpty && arrivals[0] <= arrivals[near[^1]];
        for (int route = 0; isDepotNear && route < routes.Count; route++)
        {
            (anchors[count], anchors[count + 1]) = (DepotOf(route, head.Step), DepotOf(route, -head.Step));
            count += routes.Whole(route).Count == 0 ? 0 : directions;
        }
        return count;
    }

    [MethodImpl(Compile.Inline)]
    private Cursor DepotOf(int route, int step) =>
        new(route, step > 0 ? routes.Whole(route).Start - 1 : routes.Whole(route).End, step);

    [MethodImpl(Compile.Apart)]
    private void Offer<TChooser>(in MoveEstimates moves, Cursor anchor, uint lanes, ref TChooser chooser)
        where TChooser : struct, IMoveChooser
    {
        for (; lanes != 0; lanes &= lanes - 1)
        {
            if (moves.MoveOf(BitOperations.TrailingZeroCount(lanes), anchor) is not { } move)
                continue;
            double price = editor.Price(move);
            if (price < chooser.Bound)
                chooser.Offer(move, price);
        }
    }
}
