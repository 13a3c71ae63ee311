using System.Collections.Immutable;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.External;

/// <summary>
/// Restates a problem in the terms that other solvers share: a plane or a matrix, time that equals distance, closed
/// routes and whole numbers. The nodes and vehicles keep their numbers, and solutions keep their order.
/// </summary>
internal static class PeerProblem
{
    /// <summary>The matrix of this many nodes is a file of about 150 MB.</summary>
    private const int MostMatrixNodes = 3000;

    /// <summary>HGS-CVRP refuses larger demands and distances.</summary>
    private const double LargestAmount = 100_000;

    /// <summary>A cost per distance that is still not whole at this size loses little by being rounded.</summary>
    private const double LargestRate = 10_000;

    /// <summary>The rules whose times, loads and costs are all converted here.</summary>
    private const Features Convertible = Features.TimeWindows | Features.ServiceTimes | Features.TravelTimes
        | Features.SeveralDepots | Features.OpenRoutes | Features.MixedFleet | Features.VehicleCosts
        | Features.DistanceLimits | Features.StopLimits | Features.AllowedTypes | Features.SeveralCapacities
        | Features.Pickups | Features.Prizes | Features.Releases | Features.Trips | Features.Backhauls;

    /// <summary>The rules that other solvers have no shared form for. A problem with any is left as it is.</summary>
    public static Features UnsharedRules(Instance instance) => instance.Features & ~Convertible;

    /// <summary>The instance itself when nothing needs restating.</summary>
    /// <param name="instance">The problem.</param>
    /// <param name="inIntegers">Whether the solver rounds every distance, so that small ones must be enlarged.</param>
    public static Instance Of(Instance instance, bool inIntegers)
    {
        if (UnsharedRules(instance) != Features.None)
            return instance;
        Instance restated = WithWholeLoads(WithWholeRates(WithoutShifts(WithSharedDistances(WithoutSpeed(instance)))));
        return inIntegers && restated is { Rounding: Rounding.Exact, Metric: Metric.Euclidean or Metric.Explicit }
            ? Enlarged(restated)
            : restated;
    }

    /// <summary>
    /// Whether the stops are put on a plane: HGS-CVRP and FILO2, which solve plain problems, read no matrix.
    /// </summary>
    public static bool IsProjected(Instance instance) =>
        instance.Metric == Metric.GreatCircle && (instance.IsPlain || instance.NodeCount > MostMatrixNodes);

    private static Instance WithoutSpeed(Instance instance) => instance is { Speed: { } speed, Times: null }
        ? With(instance, ScaleTimes(PartsOf(instance), speed) with { Speed = null })
        : instance;

    private static Instance WithSharedDistances(Instance instance)
    {
        if (IsProjected(instance))
        {
            ImmutableArray<Point> plane = Projection.Of(instance.Coordinates).Points;
            return new(plane, Metric.Euclidean, null, PartsOf(instance), OptionsOf(instance));
        }

        // An open route is a closed one whose way back is free. Only its shift's end then limits the return.
        bool isOpen = instance.VehicleTypes.All(type => type.End is null)
            && instance.Times is null
            && !instance.Has(Features.Trips)
            && ShiftsAreDepots(instance);
        int nodes = instance.NodeCount;
        bool isShared = !isOpen && (instance.Metric is Metric.Euclidean or Metric.Explicit);
        if (isShared || nodes > MostMatrixNodes)
            return instance;
        double[] matrix = new double[nodes * nodes];
        for (int from = 0; from < nodes; from++)
        {
            for (int to = isOpen ? instance.DepotCount : 0; to < nodes; to++)
                matrix[from * nodes + to] = instance.Distance(from, to);
        }
        RichParts parts = PartsOf(instance);
        if (isOpen)
        {
            parts = parts.WithEachType(type => type with { End = type.Start }) with
            {
                Depots = [.. parts.Depots.Select(depot => depot with { Close = double.PositiveInfinity })],
            };
        }
        return new(instance.Coordinates, Metric.Explicit, matrix, parts, OptionsOf(instance));
    }

    /// <summary>A shift that all the vehicles of a depot share becomes the depot's hours.</summary>
    private static Instance WithoutShifts(Instance instance)
    {
        bool hasShifts = instance.VehicleTypes.Any(type => type.ShiftStart > 0 || double.IsFinite(type.ShiftEnd));
        bool visitsOtherDepots = instance.VehicleTypes.Any(type => type.End != type.Start)
            || (instance.Has(Features.Trips) && instance.DepotCount > 1);
        if (!hasShifts || visitsOtherDepots || !ShiftsAreDepots(instance))
            return instance;
        Depot Narrowed(Depot depot, int node) =>
            instance.VehicleTypes.FirstOrDefault(type => type.Start == node) is { } type
                ? depot with { Open = Math.Max(depot.Open, type.ShiftStart), Close = Math.Min(depot.Close, type.ShiftEnd) }
                : depot;
        RichParts parts =
            PartsOf(instance).WithEachType(type => type with { ShiftStart = 0, ShiftEnd = double.PositiveInfinity });
        return With(instance, parts with { Depots = [.. parts.Depots.Select(Narrowed)] });
    }

    /// <summary>Whether each depot's vehicles have one shift, which overlaps its hours.</summary>
    private static bool ShiftsAreDepots(Instance instance) =>
        instance.VehicleTypes.DistinctBy(type => (type.Start, type.ShiftStart, type.ShiftEnd)).CountBy(type => type.Start)
            .All(depot => depot.Value == 1)
        && instance.VehicleTypes.All(type =>
            type.ShiftStart <= instance.Close(type.Start) && instance.Open(type.Start) <= type.ShiftEnd);

    /// <summary>PyVRP cuts a cost per distance of 0.76 to 0, so all costs are given in a smaller unit.</summary>
    private static Instance WithWholeRates(Instance instance)
    {
        double[] rates = [.. instance.VehicleTypes.Select(type => type.CostPerDistance).Where(rate => rate > 0)];
        if (rates.All(double.IsInteger))
            return instance;
        double scale = 1;
        while (!AreWhole(rates, scale) && rates.Min() * scale < LargestRate)
            scale *= 10;
        RichParts parts = ScaleCosts(PartsOf(instance), scale)
            .WithEachType(type => type with { CostPerDistance = Math.Round(type.CostPerDistance * scale) });
        return With(instance, parts);
    }

    /// <summary>FILO2 and AILS-II read only whole loads, and PyVRP rounds them.</summary>
    private static Instance WithWholeLoads(Instance instance)
    {
        double[] loads =
        [
            .. from node in Enumerable.Range(0, instance.NodeCount)
               from capacity in Enumerable.Range(0, instance.CapacityCount)
               from load in new[] { instance.Delivery(node, capacity), instance.Pickup(node, capacity) }
               select load,
        ];
        double[] amounts = [.. loads, .. instance.VehicleTypes.SelectMany(type => type.Capacities)];
        double scale = 1;
        while (!AreWhole(amounts, scale) && Math.Max(1, loads.Max()) * scale * 10 <= LargestAmount)
            scale *= 10;
        if (scale == 1 || !AreWhole(amounts, scale))
            return instance;
        ImmutableArray<double> Scaled(ImmutableArray<double> values) =>
            [.. values.Select(value => Math.Round(ScaleBound(value, scale)))];
        RichParts parts = PartsOf(instance).WithEachType(type => type with { Capacities = Scaled(type.Capacities) });
        parts = WithEachStop(parts, stop =>
            stop with { Deliveries = Scaled(stop.Deliveries), Pickups = Scaled(stop.Pickups) });
        return With(instance, parts);
    }

    /// <summary>The problem in a unit so small that rounding a distance to it loses next to nothing.</summary>
    private static Instance Enlarged(Instance instance)
    {
        // No two nodes of a plane are further apart than twice the furthest from one of them.
        double longest = 2 * Enumerable.Range(0, instance.NodeCount).Max(node => instance.Distance(0, node));
        double scale = Math.Pow(10, Math.Clamp(Math.Floor(Math.Log10(10 * LargestAmount / longest)), 0, 9));
        RichParts parts = ScaleCosts(ScaleTimes(PartsOf(instance), scale), scale)
            .WithEachType(type => type with { MaxDistance = type.MaxDistance * scale });
        return new(
            [.. instance.Coordinates.Select(point => new Point(point.X * scale, point.Y * scale))],
            instance.Metric,
            instance.Matrix?.Select(distance => Math.Round(distance * scale)).ToArray(),
            parts,
            OptionsOf(instance) with { Rounding = Rounding.Nearest });
    }

    private static RichParts ScaleTimes(RichParts parts, double scale)
    {
        parts = WithEachStop(parts, stop => stop with
        {
            Open = stop.Open * scale,
            Close = ScaleBound(stop.Close, scale),
            ServiceTime = stop.ServiceTime * scale,
            Release = stop.Release * scale,
        });
        Depot Scaled(Depot depot) => depot with { Open = depot.Open * scale, Close = ScaleBound(depot.Close, scale) };
        parts = parts.WithEachType(type => type with
        {
            LoadingTime = type.LoadingTime * scale,
            ShiftStart = type.ShiftStart * scale,
            ShiftEnd = ScaleBound(type.ShiftEnd, scale),
            MaxDuration = type.MaxDuration is { } limit ? ScaleBound(limit, scale) : null,
        });
        return parts with
        {
            Depots = [.. parts.Depots.Select(Scaled)],
            Times = parts.Times?.Select(time => time * scale).ToArray(),
        };
    }

    private static RichParts ScaleCosts(RichParts parts, double scale) =>
        WithEachStop(parts, stop => stop with { Prize = stop.Prize * scale })
            .WithEachType(type => type with { FixedCost = type.FixedCost * scale });

    /// <summary>A bound in another unit. One that stands for none stays none.</summary>
    private static double ScaleBound(double bound, double scale) =>
        bound >= InstanceRules.MaxValue ? bound : Math.Min(bound * scale, InstanceRules.MaxValue);

    private static bool AreWhole(double[] values, double scale) =>
        values.All(value => Math.Abs(value * scale - Math.Round(value * scale)) <= Tolerance.Relative * value * scale);

    private static RichParts WithEachStop(RichParts parts, Func<Stop, Stop> change) =>
        parts with { Stops = [.. parts.Stops.Select(change)] };

    private static RichParts PartsOf(Instance instance) =>
        instance.Rich ?? new(instance.Depots, [.. instance.Stops], instance.VehicleTypes);

    // The original has been screened, and a projection's slightly longer distances are no reason to refuse it.
    private static InstanceOptions OptionsOf(Instance instance) => instance.Options with { AllowUnserved = true };

    private static Instance With(Instance instance, RichParts parts) =>
        new(instance.Coordinates, instance.Metric, instance.Matrix, parts, OptionsOf(instance));
}
