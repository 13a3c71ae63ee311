using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>
/// The nearest-neighbour walk. It sets the scale of distances and of the pheromone, and is the answer when time runs
/// out before any ant has a better one.
/// </summary>
internal sealed class NearestNeighbour
{
    private readonly int[] order;

    /// <summary>It needs no matrix. When the run is interrupted, the remaining customers follow in any order.</summary>
    [MethodImpl(Compile.Hot)]
    public NearestNeighbour(Instance instance, SearchMonitor monitor)
    {
        order = [.. Enumerable.Range(0, instance.NodeCount)];
        List<double> steps = [];
        for (int visited = 1; visited < order.Length && !monitor.IsInterrupted; visited++)
        {
            (int nearest, double shortest) = (visited, double.PositiveInfinity);
            for (int other = visited; other < order.Length; other++)
            {
                double distance = instance.Distance(order[visited - 1], order[other]);
                if (distance < shortest || (distance == shortest && order[other] < order[nearest]))
                    (nearest, shortest) = (other, distance);
            }
            (order[visited], order[nearest]) = (order[nearest], order[visited]);
            if (shortest > 0)
                steps.Add(shortest);
        }
        steps.Sort();
        TypicalStep = steps.Count == 0 ? 1 : steps[(steps.Count - 1) / 2];
    }

    /// <summary>
    /// The median of the steps that are not zero: neither coincident customers nor closed roads move it far.
    /// </summary>
    public double TypicalStep { get; }

    public Tour ToTour(Network network)
    {
        var tour = new Tour(network.NodeCount);
        Vehicle.Serve(network, order.AsSpan(1), tour);
        tour.EvaluateExactly(network);
        return tour;
    }
}
