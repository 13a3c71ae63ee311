using AntMstVrp.Experiments.Runs;
using AntMstVrp.Kernels;

namespace AntMstVrp.Experiments.Paper;

/// <summary>
/// The test of the paper's idea on one solution. Small groups share routes more easily than large ones, so a tree's
/// branches are set against groups of exactly their sizes that are formed with no tree.
/// </summary>
internal sealed class BranchMates
{
    // A control depends on the order of the sizes and on where it starts, so it is averaged over a few draws.
    private const int Draws = 4;

    private readonly Instance instance;
    private readonly int[] routeOf, farthestFirst;
    private readonly int[]? byAngle;
    private readonly int routes;

    public BranchMates(Instance instance, Solution solution)
    {
        this.instance = instance;
        routes = solution.Routes.Length;
        routeOf = new int[instance.NodeCount];
        for (int route = 0; route < routes; route++)
        {
            foreach (int customer in solution.Routes[route])
                routeOf[customer] = route;
        }
        farthestFirst = SortedBy(customer => -instance.Distance(0, customer));
        byAngle = instance.Coordinates.IsEmpty ? null : SortedBy(Angle);
    }

    /// <summary>The share of all pairs of customers that are on one route.</summary>
    public double Chance => instance.CustomerCount < 2 ? 0 : Share(farthestFirst, [instance.CustomerCount]);

    /// <summary>Takes the branch of each node. Null when no branch has two customers.</summary>
    public MateShares? Of(int[] branches)
    {
        int[] sizes = new int[branches.Length];
        foreach (int branch in branches.AsSpan(1))
            sizes[branch]++;
        sizes = Array.FindAll(sizes, size => size > 0);
        if (sizes.Length == instance.CustomerCount)
            return null;

        double tree = Share(SortedBy(customer => branches[customer]), sizes), clusters = 0, sectors = 0;
        for (int draw = 0; draw < Draws; draw++)
        {
            Shuffle(sizes, draw);
            clusters += Share(Clustered(sizes), sizes) / Draws;
            int start = draw * instance.CustomerCount / Draws;
            sectors += byAngle is null ? 0 : Share([.. byAngle[start..], .. byAngle[..start]], sizes) / Draws;
        }
        return new(sizes.Length, Tidy(tree), Tidy(clusters), byAngle is null ? null : Tidy(sectors));
    }

    private static double Tidy(double share) => Math.Round(share, 6);

    private static void Shuffle(int[] sizes, int draw)
    {
        var random = new RandomStream(seed: 1, draw, 0);
        for (int last = sizes.Length - 1; last > 0; last--)
        {
            int other = random.Next(last + 1);
            (sizes[last], sizes[other]) = (sizes[other], sizes[last]);
        }
    }

    private int[] SortedBy(Func<int, double> key) => [.. Enumerable.Range(1, instance.CustomerCount).OrderBy(key)];

    private double Angle(int customer)
    {
        Point depot = instance.Coordinates[0], place = instance.Coordinates[customer];
        return Math.Atan2(place.Y - depot.Y, place.X - depot.X);
    }

    /// <summary>
    /// Each group in turn is the free customer farthest from the depot, with the free ones nearest to it.
    /// </summary>
    private int[] Clustered(int[] sizes)
    {
        int[] order = [.. farthestFirst];
        double[] distances = new double[order.Length];
        int start = 0;
        foreach (int size in sizes)
        {
            int founder = order[start];
            for (int place = start; place < order.Length; place++)
                distances[place] = instance.Distance(founder, order[place]);
            // Rotating the nearest to the front keeps the rest in their order.
            for (int end = start + size; start < end; start++)
            {
                int nearest = start;
                for (int place = start + 1; place < order.Length; place++)
                    nearest = distances[place] < distances[nearest] ? place : nearest;
                int customer = order[nearest];
                Array.Copy(order, start, order, start + 1, nearest - start);
                Array.Copy(distances, start, distances, start + 1, nearest - start);
                order[start] = customer;
            }
        }
        return order;
    }

    /// <summary>Cuts <paramref name="order"/> into groups of these sizes.</summary>
    private double Share(int[] order, int[] sizes)
    {
        long pairs = 0, mates = 0;
        int[] seenOnRoute = new int[routes];
        int start = 0;
        foreach (int size in sizes)
        {
            Array.Clear(seenOnRoute);
            foreach (int customer in order.AsSpan(start, size))
                mates += seenOnRoute[routeOf[customer]]++;
            pairs += (long)size * (size - 1) / 2;
            start += size;
        }
        return (double)mates / pairs;
    }
}
