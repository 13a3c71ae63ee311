using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>The lengths that temperatures and penalties are measured in, taken from some routes.</summary>
/// <param name="Mean">
/// The mean arc between clusters, those at depots included: the size of what a change of structure gains.
/// </param>
/// <param name="Inner">The mean arc between customers: the size of what polishing gains.</param>
/// <param name="Fine">The median of the arcs between customers that are not zero.</param>
/// <param name="ClusterRadius">Customers nearer to each other than this are as good as at one address.</param>
/// <param name="Rate">What a unit of distance costs.</param>
internal readonly record struct ArcScale(
    double Mean, double Inner, double Fine, double ClusterRadius, double Rate)
{
    // An arc this many times the median way to a customer is a closed road or leads to a stray stop, and says nothing
    // of the rest.
    private const double OutlierFactor = 5;

    // A cluster's radius, as a share of the mean arc between clusters.
    private const double ClusterShare = 0.2;

    // Clusters are blurred if the arcs within this factor below their radius are this many for each arc above it.
    private const double Fringe = 4, MostInFringe = 0.5;

    /// <summary>The cost of a mean arc.</summary>
    public double ArcCost => Mean * Rate;

    /// <summary>For when there are no routes yet.</summary>
    public static ArcScale Rough(Subproblem problem) =>
        Of(problem, [.. Enumerable.Range(1, problem.Customers).Select(customer => new VehicleRoute(0, [customer]))]);

    /// <param name="problem">The instance or region.</param>
    /// <param name="routes">The routes.</param>
    /// <param name="allowsDiffuseClusters">Whether a crowd that thins out gradually may count as one address.</param>
    public static ArcScale Of(Subproblem problem, VehicleRoute[] routes, bool allowsDiffuseClusters = true)
    {
        List<double> outer = [], inner = [], reaches = [];
        double rates = 0, fixedCosts = 0;
        foreach ((int index, int[] stops) in routes)
        {
            VehicleTypeData type = problem.Types[index];
            if (stops.Length == 0)
                continue;
            rates += (type.Rate + type.TimeRate * type.TimeFactor * PaceOf(problem, type.Start, stops[0])) * stops.Length;
            fixedCosts += type.FixedCost;
            outer.Add(problem.Distance(type.Start, stops[0]));
            outer.Add(problem.Distance(stops[^1], type.End));
            for (int i = 0; i < stops.Length; i++)
            {
                reaches.Add(Math.Min(problem.Distance(type.Start, stops[i]), problem.Distance(stops[i], type.Start)));
                if (i > 0)
                    inner.Add(problem.Distance(stops[i - 1], stops[i]));
            }
        }
        if (reaches.Count == 0)
            return Rough(problem);

        double longest = OutlierFactor * (PositiveMedian(reaches) ?? double.PositiveInfinity);
        double radius = RadiusOfClusters(inner, longest);
        if (!allowsDiffuseClusters && IsDiffuse(inner, radius))
            radius = 0;
        double mean = MeanBetween([.. inner, .. outer], radius, longest) ?? 1;
        double meanInner = MeanBetween(inner, radius, longest) ?? mean;
        // Where distance is free, the vehicles' own costs are all that there is to gain.
        double rate = rates > 0 ? rates / reaches.Count : fixedCosts > 0 ? fixedCosts / reaches.Count / mean : 1;
        double fine = Math.Min(meanInner, PositiveMedian(inner) ?? meanInner);
        return new(mean, meanInner, fine, radius, rate);
    }

    /// <summary>
    /// Leaving out the arcs within clusters lengthens the mean of the rest, which widens the clusters, until both
    /// settle.
    /// </summary>
    private static double RadiusOfClusters(List<double> arcs, double longest)
    {
        double radius = 0;
        while (ClusterShare * MeanBetween(arcs, radius, longest) is { } wider && wider > radius)
            radius = wider;
        return radius;
    }

    private static double PaceOf(Subproblem problem, int from, int to) =>
        problem.Times is { } times && problem.Distance(from, to) is > 0 and float arc
            ? times.Distance(from, to) / arc
            : problem.Data.Pace;

    private static bool IsDiffuse(List<double> arcs, double radius)
    {
        int inFringe = arcs.Count(arc => arc > radius / Fringe && arc <= radius);
        return inFringe > MostInFringe * arcs.Count(arc => arc > radius);
    }

    /// <summary>
    /// The mean of the arcs above <paramref name="shortest"/>, each counted as at most <paramref name="longest"/>.
    /// </summary>
    private static double? MeanBetween(List<double> arcs, double shortest, double longest)
    {
        double sum = 0;
        int count = 0;
        foreach (double arc in arcs)
        {
            sum += arc > shortest ? Math.Min(arc, longest) : 0;
            count += arc > shortest ? 1 : 0;
        }
        return count > 0 ? sum / count : null;
    }

    private static double? PositiveMedian(List<double> values)
    {
        List<double> positive = values.FindAll(value => value > 0);
        positive.Sort();
        return positive.Count > 0 ? positive[(positive.Count - 1) / 2] : null;
    }
}
