using System.Runtime.CompilerServices;
using AntMstVrp.Classical;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Tabu;

/// <summary>
/// Each iteration makes the cheapest move that is not tabu, even for the worse. As in Toth and Vigo (2003), only moves
/// that make a short arc count. As in Taburoute (1994), a broken limit and a frequent move each have a price.
/// </summary>
internal sealed class TabuSearch(Workspace workspace)
{
    public const int DefaultIterations = 3000;

    private const Moves Kinds = Moves.Relocate | Moves.Swap | Moves.Tails | Moves.Strings;

    private readonly RouteEditor editor = workspace.Editor;
    private readonly GranularScan scan = new(workspace.Editor, workspace.Neighbours, Kinds);
    private readonly TabuList tabu = new(workspace.Editor.Routes, workspace.Network.Instance.IsSymmetric);
    private readonly AdaptivePenalty penalty = new(workspace.Network, feasibleShare: 0.3, period: 10, factor: 2);
    private readonly int[] timesMoved = new int[workspace.Network.NodeCount];

    public static Solution? Run(Instance instance, SolveOptions options, SearchMonitor monitor) =>
        Workspace.Run(instance, options, monitor, workspace => new TabuSearch(workspace).Iterate);

    [MethodImpl(Compile.Hot)]
    private void Iterate()
    {
        using var searching = workspace.Measure(Phase.LocalSearch);
        long iteration = workspace.Monitor.Iterations;
        tabu.Expire(iteration);
        editor.Penalty = penalty.Current;

        // A customer that has moved as often as the mean pays about a mean arc for each unit of diversification.
        double perMove = workspace.Options.Diversification * workspace.MeanArc * workspace.Customers / (2.0 * iteration);
        var choice = new CheapestAllowed(this, perMove);
        for (int customer = 1; customer <= workspace.Customers; customer++)
            scan.Around(customer, ref choice);

        if (choice.Move is { } move)
        {
            int tenure = workspace.Options.Tenure;
            tabu.Add(move, until: iteration + tenure + workspace.Random.Next(tenure + 1));
            timesMoved[Head(move.A)]++;
            timesMoved[Head(move.B)]++;
            editor.Apply(move);
            workspace.KeepIfBest();
        }
        penalty.Record(editor.IsOverloaded, editor.IsLate);
    }

    /// <summary>The customer that stands for a segment; the depot for an empty one.</summary>
    private int Head(Segment segment) => segment.Count == 0 ? 0 : editor.Routes.StopAt(segment.Start);

    private double TimesMoved(in Move move) => move.B.Count == 0
        ? timesMoved[Head(move.A)]
        : (timesMoved[Head(move.A)] + timesMoved[Head(move.B)]) / 2.0;

    private struct CheapestAllowed(TabuSearch search, double perMove) : IMoveChooser
    {
        public double Bound { get; private set; } = double.PositiveInfinity;

        public Move? Move { get; private set; }

        [MethodImpl(Compile.Apart)]
        public void Offer(in Move move, double price)
        {
            if (price >= 0)
                price += perMove * search.TimesMoved(move);
            if (price < Bound && !search.tabu.Forbids(move))
                (Move, Bound) = (move, price);
        }
    }
}
