using AntMstVrp.Tuned.Basis;

namespace AntMstVrp.Tuned.Space;

/// <summary>The lengths that temperatures and penalties are measured in, taken from some routes.</summary>
/// <param name="Mean">The mean leg between sites, those at depots included: the size of what a change of structure gains.</param>
/// <param name="Inner">The mean leg between customers: the size of what polishing gains.</param>
/// <param name="Fine">The median of the legs between customers that are not zero.</param>
/// <param name="SiteRadius">Customers nearer to each other than this are as good as at one address.</param>
/// <param name="Rate">What a unit of distance costs.</param>
/// <param name="Stops">The mean number of customers in a route.</param>
internal readonly record struct LegScale(double Mean, double Inner, double Fine, double SiteRadius, double Rate, double Stops)
{
    // A leg this many times the median way to a customer is a closed road or leads to a stray stop, and says nothing of the rest.
    private const double Stray = 5;

    // A site's radius, as a share of the mean leg between sites.
    private const double SiteShare = 0.2;

    // Sites are blurred if the legs within this factor below their radius are this many for each leg above it.
    private const double Fringe = 4, MostInFringe = 0.5;

    /// <summary>The cost of a mean leg.</summary>
    public double Step => Mean * Rate;

    /// <summary>For when there are no routes yet.</summary>
    public static LegScale Rough(SearchSpace space) =>
        Of(space, [.. Enumerable.Range(1, space.Customers).Select(customer => new Trip(0, [customer]))]);

    /// <param name="space">The instance or region.</param>
    /// <param name="trips">The routes.</param>
    /// <param name="villagesAreSites">Whether a crowd that thins out gradually may count as one address.</param>
    public static LegScale Of(SearchSpace space, Trip[] trips, bool villagesAreSites = true)
    {
        List<double> outer = [], inner = [], reaches = [];
        double rates = 0, fixedCosts = 0;
        foreach ((int index, int[] stops) in trips)
        {
            VehicleKind kind = space.Kinds[index];
            if (stops.Length == 0)
                continue;
            rates += kind.Rate * stops.Length;
            fixedCosts += kind.FixedCost;
            outer.Add(space.Distance(kind.Start, stops[0]));
            outer.Add(space.Distance(stops[^1], kind.End));
            for (int i = 0; i < stops.Length; i++)
            {
                reaches.Add(Math.Min(space.Distance(kind.Start, stops[i]), space.Distance(stops[i], kind.Start)));
                if (i > 0)
                    inner.Add(space.Distance(stops[i - 1], stops[i]));
            }
        }
        if (reaches.Count == 0)
            return Rough(space);

        double longest = Stray * (PositiveMedian(reaches) ?? double.PositiveInfinity);
        double radius = RadiusOfSites(inner, longest);
        if (!villagesAreSites && IsBlurred(inner, radius))
            radius = 0;
        double mean = MeanBetween([.. inner, .. outer], radius, longest) ?? 1;
        double meanInner = MeanBetween(inner, radius, longest) ?? mean;
        // Where distance is free, the vehicles' own costs are all that there is to gain.
        double rate = rates > 0 ? rates / reaches.Count : fixedCosts > 0 ? fixedCosts / reaches.Count / mean : 1;
        double fine = Math.Min(meanInner, PositiveMedian(inner) ?? meanInner);
        return new(mean, meanInner, fine, radius, rate, Stops: 2.0 * reaches.Count / outer.Count);
    }

    /// <summary>
    /// Leaving out the legs within sites lengthens the mean of the rest, which widens the sites, until both settle.
    /// </summary>
    private static double RadiusOfSites(List<double> legs, double longest)
    {
        double radius = 0;
        while (SiteShare * MeanBetween(legs, radius, longest) is { } wider && wider > radius)
            radius = wider;
        return radius;
    }

    private static bool IsBlurred(List<double> legs, double radius)
    {
        int inFringe = legs.Count(leg => leg > radius / Fringe && leg <= radius);
        return inFringe > MostInFringe * legs.Count(leg => leg > radius);
    }

    /// <summary>
    /// The mean of the legs above <paramref name="shortest"/>, each counted as at most <paramref name="longest"/>.
    /// </summary>
    private static double? MeanBetween(List<double> legs, double shortest, double longest)
    {
        double sum = 0;
        int count = 0;
        foreach (double leg in legs)
        {
            sum += leg > shortest ? Math.Min(leg, longest) : 0;
            count += leg > shortest ? 1 : 0;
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
