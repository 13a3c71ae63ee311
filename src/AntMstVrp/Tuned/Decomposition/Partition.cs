using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>A plan cut into regions that can change independently, and the vehicles that it leaves idle.</summary>
internal sealed class Partition
{
    // A region gets this many idle vehicles of a type, and one more for so many of its routes or of its missed
    // customers.
    private const int FewestSpare = 2, RoutesPerSpare = 16, MissedPerSpare = 4;

    private readonly ProblemData data;
    private readonly List<RoutePart> parts;

    /// <param name="data">The problem.</param>
    /// <param name="routes">The plan.</param>
    /// <param name="size">The customers in a region, from the mean number in a part of a route.</param>
    /// <param name="random">Decides where to cut.</param>
    public Partition(ProblemData data, VehicleRoute[] routes, Func<int, int> size, RandomStream random)
    {
        this.data = data;
        parts = RoutePart.Split(data, routes, ref random);
        int perPart = data.Instance.CustomerCount / Math.Max(1, parts.Count(part => !part.IsLeftOut));
        Regions = [.. new RecursiveBisection(data.Instance, size(perPart), random).Group(parts)
            .Select(group => new Region(data, group))];
        Idle = Array.ConvertAll(data.Types, type => type.Count);
        foreach (VehicleRoute route in routes)
            Idle[route.Type]--;
    }

    public Region[] Regions { get; }

    /// <summary>For each type, the vehicles that no region has.</summary>
    public int[] Idle { get; }

    public VehicleRoute[] Join() =>
        [.. RoutePart.JoinSegments(data, parts), .. Regions.SelectMany(region => region.Routes)];

    /// <summary>Hands out the idle vehicles, first where customers are missed.</summary>
    public void ShareFleet()
    {
        bool areNeeded = Array.Exists(Regions, region => region.Missed > 0);
        foreach (Region region in Regions.OrderByDescending(region => region.Missed))
        {
            int wanted = FewestSpare + region.Routes.Length / RoutesPerSpare + region.Missed / MissedPerSpare;
            int types = region.Missed > 0 ? Idle.Length : areNeeded ? 0 : Region.MostSpareTypes;
            foreach (int type in region.Nearest(types, type => Idle[type] > 0))
            {
                region.SpareVehicles[type] = Math.Min(Idle[type], wanted);
                Idle[type] -= region.SpareVehicles[type];
            }
        }
    }

    /// <summary>Asks the roomiest regions that miss nobody to give up a route each.</summary>
    public void Shrink(int count)
    {
        IEnumerable<Region> able = Regions.Where(region => region.Missed == 0 && region.ResidualWithOneFewer() >= 0);
        foreach (Region region in able.OrderByDescending(region => region.ResidualWithOneFewer()).Take(count))
            region.MustShrink = true;
    }
}
