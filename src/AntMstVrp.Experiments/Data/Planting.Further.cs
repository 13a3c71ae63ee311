using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Data;

// Draws a family's further rules around the rough routes.
internal sealed partial class Planting
{
    /// <summary>Stands among a rough route's stops where it reloads.</summary>
    private const int Reload = -1;

    private const int MostTrips = 3;

    private int NodeOf(int type, int stop) => stop == Reload ? types[type].Start : stop + depots.Length;

    private void ChangeTypes(Func<VehicleType, VehicleType> change) =>
        Array.ConvertAll(types, change.Invoke).CopyTo(types, 0);

    private bool IsTooRisky((int Type, List<int> Stops) route, int next)
    {
        if (family.Uncertainty is not { Reliability: { } reliability } uncertainty)
            return false;
        double[] means = [.. route.Stops.Append(next).Select(stop => stops[stop].Deliveries[0])];
        var total = new TotalDemand(means.Sum(), means.Sum(mean => Math.Pow(mean * uncertainty.Variation ?? 0, 2)));
        return total.Above(types[route.Type].Capacities[0], uncertainty) > 1 - reliability;
    }

    /// <summary>
    /// Gives the stops the rules that follow from their places on the rough routes, and joins those into days.
    /// </summary>
    private void ShapeRoutes()
    {
        foreach ((int type, List<int> route) in routes)
        {
            foreach (int stop in family.Has(Features.AllowedTypes) ? route.Where(_ => random.Next(3) == 0) : [])
                stops[stop] = stops[stop] with { Skills = types[type].Skills };
            foreach (int stop in family.Has(Features.Backhauls) ? route.TakeLast(route.Count / 3) : [])
                stops[stop] = stops[stop] with { Deliveries = [], Pickups = stops[stop].Deliveries };
            if (family.Has(Features.Shipments))
                DrawShipments(route);
        }
        if (!family.Has(Features.Trips))
            return;
        (int, List<int>)[] days =
        [
            .. from trips in routes.GroupBy(route => route.Type, route => route.Stops)
               from day in trips.Chunk(MostTrips)
               select (trips.Key, day.SelectMany(trip => trip.Prepend(Reload)).Skip(1).ToList()),
        ];
        routes.Clear();
        routes.AddRange(days);
    }

    /// <summary>
    /// A shipment takes the room that its pickup had as a delivery. A fifth of the stops stay as they are.
    /// </summary>
    private void DrawShipments(List<int> route)
    {
        int[] ends = [.. route.Index().OrderBy(_ => random.Next(int.MaxValue)).Take(route.Count * 4 / 5)
            .Select(stop => stop.Index)];
        foreach (int[] pair in ends.Chunk(2).Where(pair => pair.Length == 2))
        {
            (int pickup, int delivery) = (route[pair.Min()], route[pair.Max()]);
            stops[delivery] = stops[delivery] with { Deliveries = [], Pickups = [], Prize = null };
            stops[pickup] =
                stops[pickup] with { Deliveries = [], Pickups = stops[pickup].Deliveries, DeliverTo = delivery };
        }
    }

    /// <summary>Its window outlasts any service or reload, so a rough route can take it as soon as it may.</summary>
    private DriverBreak BreakIn(double day) =>
        new()
        {
            Duration = Math.Ceiling(day / 16),
            Earliest = Math.Floor(0.45 * day),
            Latest = Math.Ceiling(0.55 * day) + spacing
        };

    /// <param name="stop">One with its window.</param>
    /// <param name="loaded">When its rough trip is loaded.</param>
    /// <param name="day">The length of the day.</param>
    private Stop WithFurtherTimes(Stop stop, double loaded, double day)
    {
        if (family.Has(Features.Releases) && random.Next(2) == 0)
            stop = stop with { Release = Math.Floor(Fraction() * loaded) };
        if (!family.Has(Features.SeveralWindows) || random.Next(2) == 0)
            return stop;
        double other = Math.Floor((stop.Open + day / 2) % day);
        TimeWindow[] windows = [new(stop.Open, stop.Close), new(other, Math.Min(day, Math.Ceiling(other + day / 10)))];
        return stop with { Open = 0, Close = double.PositiveInfinity, Windows = [.. windows] };
    }

    private void LimitVehicles()
    {
        if (!family.Has(Features.DrivingLimits))
            return;
        double Driving(VehicleType type, List<int> route) =>
            Drive(type, route)[^1] - route.Sum(stop => stop == Reload ? type.LoadingTime : stops[stop].ServiceTime);
        double longest = routes.Max(route => Driving(types[route.Type], route.Stops));
        ChangeTypes(type => type with { MaxDrivingTime = Math.Floor(longest) + 1 });
    }
}
