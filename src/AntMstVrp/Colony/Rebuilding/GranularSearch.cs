using AntMstVrp.LocalSearch;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>
/// Step 3 between neighbours. It looks only where a tour has changed, and always ends within the capacity.
/// </summary>
internal sealed class GranularSearch(
    RouteEditor editor, Neighbours neighbours, Moves moves, OverloadPrices? prices, RandomNumbers random,
    SearchMonitor monitor)
{
    private readonly GranularDescent descent = new(editor, neighbours, moves, new Deadline(monitor));
    private readonly OptimalSplit split = new(editor.Network);
    private readonly int[] order = new int[editor.Network.NodeCount - 1];

    public void Improve(int ant, Tour tour)
    {
        tour.CopyOrderTo(order);
        Improve(ant, tour, order, double.PositiveInfinity);
    }

    public void Improve(int ant, Tour tour, ReadOnlySpan<int> changed, double costToBeat)
    {
        changed.CopyTo(order);
        random.Shuffle(order.AsSpan(0, changed.Length));
        descent.Enqueue(order.AsSpan(0, changed.Length));
        editor.Attach(tour);
        if (FleetRepair.Apply(editor, monitor))
            descent.EnqueueBrokenRoutes();
        descent.Run();
        prices?.Note(ant, editor);
        // A repair seldom ends below the penalised cost that it starts from, and takes as long as the search.
        if (prices is not null && !editor.KeepsLimits && PenalisedCost(tour) < costToBeat)
            descent.Repair();
        if (editor.IsOverloaded)
            split.Recut(tour);
    }

    private double PenalisedCost(Tour tour)
    {
        tour.Evaluate(editor.Network);
        double penalties = 0;
        for (int route = 0; route < editor.Routes.Count; route++)
            penalties += editor.PenaltyOf(route);
        return tour.Length + penalties * editor.Network.Unit;
    }
}
