using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;

namespace AntMstVrp.Tuned.Regions;

/// <summary>A plan cut into regions that can change independently, and the vehicles that it leaves idle.</summary>
internal sealed class Partition
{
    // A region gets this many idle vehicles of a kind, and one more for so many of its routes or of its missed customers.
    private const int FewestSpare = 2, RoutesPerSpare = 16, MissedPerSpare = 4;

    private readonly Terms terms;
    private readonly List<Piece> pieces;

    /// <param name="terms">The problem.</param>
    /// <param name="trips">The plan.</param>
    /// <param name="size">The customers in a region, from the mean number in a piece of a route.</param>
    /// <param name="random">Decides where to cut.</param>
    public Partition(Terms terms, Trip[] trips, Func<int, int> size, RandomStream random)
    {
        this.terms = terms;
        pieces = Piece.Split(terms, trips, ref random);
        int perPiece = terms.Instance.CustomerCount / Math.Max(1, pieces.Count(piece => !piece.IsLeftOut));
        Regions = [.. new CentreCut(terms.Instance, size(perPiece), random).Group(pieces).Select(group => new Region(terms, group))];
        Idle = Array.ConvertAll(terms.Kinds, kind => kind.Count);
        foreach (Trip trip in trips)
            Idle[trip.Kind]--;
    }

    public Region[] Regions { get; }

    /// <summary>For each kind, the vehicles that no region has.</summary>
    public int[] Idle { get; }

    public Trip[] Join() => [.. Piece.JoinStretches(terms, pieces), .. Regions.SelectMany(region => region.Trips)];

    /// <summary>Hands out the idle vehicles, first where customers are missed.</summary>
    public void ShareFleet()
    {
        bool areNeeded = Array.Exists(Regions, region => region.Missed > 0);
        foreach (Region region in Regions.OrderByDescending(region => region.Missed))
        {
            int wanted = FewestSpare + region.Trips.Length / RoutesPerSpare + region.Missed / MissedPerSpare;
            for (int kind = 0; kind < Idle.Length && (region.Missed > 0 || !areNeeded); kind++)
            {
                region.SpareVehicles[kind] = Math.Min(Idle[kind], wanted);
                Idle[kind] -= region.SpareVehicles[kind];
            }
        }
    }

    /// <summary>Asks the roomiest regions that miss nobody to give up a route each.</summary>
    public void Shrink(int routes)
    {
        IEnumerable<Region> able = Regions.Where(region => region.Missed == 0 && region.RoomWithOneFewer() >= 0);
        foreach (Region region in able.OrderByDescending(region => region.RoomWithOneFewer()).Take(routes))
            region.MustShrink = true;
    }
}
