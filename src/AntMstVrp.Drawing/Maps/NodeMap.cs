using AntMstVrp.Problem;

namespace AntMstVrp.Drawing;

/// <summary>
/// Where an instance's nodes are, the depots first. On the globe, X is the latitude and Y the longitude.
/// </summary>
internal sealed record NodeMap(double[] X, double[] Y, bool Geographic)
{
    /// <summary>How many nodes are depots; null for one.</summary>
    public int? Depots { get; init; }

    /// <summary>Where routes start and end, by rising vehicle; null when all start and end at node 0.</summary>
    public RouteEnds[]? Ends { get; init; }

    public static NodeMap Of(Instance instance)
    {
        double Plain(double value) => instance.Metric == Metric.Geo ? Geometry.GeoDegrees(value) : value;
        double[] x = [.. instance.Coordinates.Select(point => Plain(point.X))];
        double[] y = [.. instance.Coordinates.Select(point => Plain(point.Y))];
        return new(x, y, instance.IsOnGlobe)
        {
            Depots = instance.DepotCount > 1 ? instance.DepotCount : null,
            Ends = instance.Has(Features.SeveralDepots | Features.OpenRoutes) ? [.. EndsIn(instance)] : null,
        };
    }

    /// <summary>The nodes that each vehicle passes in order, with its depots.</summary>
    public int[][] PathsOf(Solution solution) =>
        [.. solution.Routes.Zip(solution.RouteVehicles, (stops, vehicle) => PathOf(stops, vehicle))];

    private int[] PathOf(IEnumerable<int> stops, int vehicle)
    {
        RouteEnds ends = Ends?.LastOrDefault(ends => ends.FromVehicle <= vehicle) ?? Ends?.FirstOrDefault() ?? new RouteEnds(1, 0, 0);
        return ends.End is { } end ? [ends.Start, .. stops, end] : [ends.Start, .. stops];
    }

    private static IEnumerable<RouteEnds> EndsIn(Instance instance)
    {
        RouteEnds? last = null;
        int vehicles = instance.VehicleTypes.Length == 1 ? 1 : instance.VehicleNumbering.Count;
        for (int vehicle = 1; vehicle <= vehicles; vehicle++)
        {
            VehicleType type = instance.TypeOf(vehicle);
            if ((type.Start, type.End) != (last?.Start, last?.End))
                yield return last = new RouteEnds(vehicle, type.Start, type.End);
        }
    }
}

/// <summary>The depots of the vehicles from <paramref name="FromVehicle"/> on. An open route has no end.</summary>
internal sealed record RouteEnds(int FromVehicle, int Start, int? End = null);
