using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Makes each queued customer's best move, and queues the customers whose arcs that changes, until none is left. So a
/// plan that has changed in one place is searched only there.
/// </summary>
internal sealed class GranularDescent(RouteEditor editor, Neighbours neighbours, Moves kinds, Deadline deadline)
{
    /// <summary>Each attempt to repair a plan multiplies the penalties by this.</summary>
    private const double RepairFactor = 3;

    private const int RepairAttempts = 4;

    private readonly Routes routes = editor.Routes;
    private readonly GranularScan scan = new(editor, neighbours, kinds);
    private readonly SwapStar? swapStar = kinds.HasFlag(Moves.SwapStar) ? new(editor, neighbours) : null;
    private readonly Queue<int> queue = new(editor.Network.NodeCount);
    private readonly bool[] isQueued = new bool[editor.Network.NodeCount];

    [MethodImpl(Compile.Inline)]
    public void Enqueue(int node)
    {
        if (node == 0 || isQueued[node])
            return;
        isQueued[node] = true;
        queue.Enqueue(node);
    }

    public void Enqueue(ReadOnlySpan<int> nodes)
    {
        foreach (int node in nodes)
            Enqueue(node);
    }

    [MethodImpl(Compile.Hot)]
    public void Run()
    {
        while (queue.TryDequeue(out int customer))
        {
            isQueued[customer] = false;
            if (!deadline.HasPassed())
                Improve(customer);
        }
    }

    /// <summary>Searches the routes that break a limit under ever higher penalties. It may fail.</summary>
    public void Repair()
    {
        Penalty usual = editor.Penalty;
        for (int attempt = 0; attempt < RepairAttempts && !editor.KeepsLimits; attempt++)
        {
            editor.Penalty = editor.Penalty.Times(RepairFactor);
            EnqueueBrokenRoutes();
            Run();
        }
        editor.Penalty = usual;
    }

    public void EnqueueBrokenRoutes()
    {
        for (int route = 0; route < routes.Count; route++)
        {
            if (editor.PenaltyOf(route) > 0)
                Enqueue(routes.CustomersOf(route));
        }
    }

    [MethodImpl(Compile.Hot)]
    private void Improve(int customer)
    {
        var cheapest = new Cheapest();
        scan.Around(customer, ref cheapest);
        if ((cheapest.Bound < 0 ? cheapest.Move : swapStar?.BestAlone(customer)) is { } move)
        {
            EnqueueEnds(move.A);
            EnqueueEnds(move.B);
            editor.Apply(move);
        }
        else if (swapStar?.Best(customer) is { } trade)
        {
            EnqueueAround(trade);
            swapStar.Apply(trade);
            EnqueueAround(trade);
        }
    }

    private void EnqueueAround(SwapStar.Trade trade)
    {
        EnqueueEnds(routes.Only(trade.Customer));
        EnqueueEnds(routes.Only(trade.Partner));
    }

    [MethodImpl(Compile.Hot)]
    private void EnqueueEnds(Segment segment)
    {
        SegmentEnds ends = routes.EndsOf(segment);
        Enqueue(ends.Before);
        Enqueue(ends.First);
        Enqueue(ends.Last);
        Enqueue(ends.After);
    }

    private struct Cheapest : IMoveChooser
    {
        public double Bound { get; private set; }

        public Move Move { get; private set; }

        [MethodImpl(Compile.Inline)]
        public void Offer(in Move move, double price) => (Move, Bound) = (move, price);
    }
}
