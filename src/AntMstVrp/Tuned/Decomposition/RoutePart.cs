using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// A route, a job that is left out, or a segment of a long route between two customers that stay put for a round. The
/// segments of a route share out what its limits have to spare, so that changing them apart cannot make it infeasible.
/// </summary>
internal sealed class RoutePart(int type, int[] stops, VehicleTypeData? segment = null)
{
    private const int LeftOut = -1, Longest = 250;

    public int Type { get; } = type;

    public int[] Stops { get; set; } = stops;

    /// <summary>The ends and limits of a segment, in the instance's numbering.</summary>
    public VehicleTypeData? Segment { get; } = segment;

    public bool IsLeftOut => Type == LeftOut;

    public bool IsWholeRoute => !IsLeftOut && Segment is null;

    public static List<RoutePart> Split(ProblemData data, VehicleRoute[] routes, ref RandomStream random)
    {
        var parts = new List<RoutePart>(routes.Length);
        foreach (VehicleRoute whole in routes)
        {
            // Times and pickups tie every part of a route to the others.
            if (whole.Stops.Length <= Longest || !data.CanSegmentRoutes)
                parts.Add(new RoutePart(whole.Type, whole.Stops));
            else
                AddSegments(data, whole, parts, ref random);
        }
        foreach (int customer in data.Served(routes) < data.Instance.CustomerCount ? data.LeftOutOf(routes) : [])
        {
            int partner = data.Instance.Partner(customer);
            if (partner < customer)
                parts.Add(new RoutePart(LeftOut, partner == 0 ? [customer] : [partner, customer]));
        }
        return parts;
    }

    /// <summary>
    /// The routes that the segments among the parts form, in the order that <see cref="Split"/> gave them.
    /// </summary>
    public static IEnumerable<VehicleRoute> JoinSegments(ProblemData data, IEnumerable<RoutePart> parts)
    {
        List<int> route = [];
        foreach (RoutePart part in parts.Where(part => part.Segment is not null))
        {
            route.AddRange(part.Stops);
            if (part.Segment!.End != data.Types[part.Type].End)
            {
                route.Add(part.Segment.End);
                continue;
            }
            yield return new VehicleRoute(part.Type, [.. route]);
            route.Clear();
        }
    }

    private static void AddSegments(ProblemData data, VehicleRoute whole, List<RoutePart> parts, ref RandomStream random)
    {
        int[] route = whole.Stops;
        VehicleTypeData type = data.Types[whole.Type];
        double length = data.Length(type, route);
        double spareDistance = Math.Max(0, type.MaxDistance - length);
        double spareTime = Math.Max(0, type.MaxDuration - data.Duration(route, length));
        long[] spareLoads = [.. type.Capacities.Select((capacity, dimension) => capacity - data.Load(route, dimension))];
        for (int from = 0, to; from <= route.Length; from = to + 1)
        {
            to = Math.Min(route.Length, from + Longest / 4 + random.Next(Longest / 2));
            int[] stops = route[from..to];
            VehicleTypeData ends = type with
            {
                Start = from > 0 ? route[from - 1] : type.Start,
                End = to < route.Length ? route[to] : type.End,
            };
            // The half keeps the share of an infinite limit infinite. The stops between the segments make up for it.
            double share = (stops.Length + 0.5) / (route.Length + 1), own = data.Length(ends, stops);
            parts.Add(new RoutePart(whole.Type, stops, ends with
            {
                IsSegment = true,
                Count = 1,
                FixedCost = 0,
                Capacities = [.. spareLoads.Select((spare, dimension) => (int)(data.Load(stops, dimension) + (long)(share * spare)))],
                MaxDistance = own + share * spareDistance,
                MaxDuration = data.Duration(stops, own) + share * spareTime,
                MaxStops = stops.Length + Math.Floor(share * (type.MaxStops - route.Length)),
            }));
        }
    }
}
