using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>The best tour so far. Until one is feasible, it is the one that comes closest.</summary>
internal sealed class Incumbent(Network network, SearchMonitor monitor)
{
    // The same routes in another order add up a little differently; that is no improvement.
    private const double Margin = 1 - 1e-14;

    private double cost = double.PositiveInfinity;

    public Tour Tour { get; } = new(network.NodeCount);

    public bool IsFeasible => double.IsFinite(cost);

    /// <summary>Takes an evaluated tour that keeps the capacity if it is better, and says so.</summary>
    public bool Consider(Tour tour)
    {
        if (tour.Faults == 0)
            return ConsiderFeasible(tour);
        bool isCloser = !IsFeasible && tour.IsBetterThan(Tour);
        if (isCloser)
            Tour.CopyFrom(tour);
        return isCloser;
    }

    /// <summary>Takes a solution that the checker has passed.</summary>
    public void StartFrom(Solution solution)
    {
        var tour = new Tour(network.NodeCount);
        tour.CopyFrom(solution);
        tour.EvaluateExactly(network);
        ConsiderFeasible(tour);
    }

    private bool ConsiderFeasible(Tour tour)
    {
        double offer = tour.Price(network).Cost;
        if (offer >= cost * Margin)
            return false;
        Tour.CopyFrom(tour);
        monitor.Found(cost = offer);
        return true;
    }
}
