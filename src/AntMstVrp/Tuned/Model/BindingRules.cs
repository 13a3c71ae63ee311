using System.Numerics.Tensors;
using AntMstVrp.Problem;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// An instance's rules without those that cannot bind, so that such a rule changes nothing in the search. The tightest
/// capacity bounds a route's stops, and they bound its other loads, its length and its end. A rule beyond those bounds
/// is dropped. The bounds are rough, so a rule that is kept may still never bind.
/// </summary>
internal sealed class BindingRules
{
    // More than rounding can add to an arc, against the triangle inequality.
    private const double RoundingAllowance = 3;

    /// <summary>With any of these, the clock matters whatever the windows are.</summary>
    private const Features AlwaysTimed =
        Features.Releases | Features.Breaks | Features.SeveralWindows | Features.TimeCosts;

    private static readonly (Features Feature, Traits Trait)[] AlwaysKept =
    [
        (Features.Shipments, Traits.Shipments), (Features.Trips, Traits.SeveralTrips),
            (Features.Releases, Traits.ReleaseTimes),
        (Features.Backhauls, Traits.Backhauls), (Features.Breaks, Traits.Breaks), (Features.TimeCosts, Traits.TimeCosts),
        (Features.SeveralWindows, Traits.SeveralWindows), (Features.UncertainDemand, Traits.UncertainDemand),
    ];

    private readonly Instance instance;
    private readonly Lazy<double> longestArc;
    private readonly int mostStops;

    public BindingRules(Instance instance)
    {
        this.instance = instance;
        longestArc = new(LongestArc);
        LoadUnits[] loads = [.. Enumerable.Range(0, instance.CapacityCount).Select(load => new LoadUnits(instance, load))];
        int[] stopsThatFit = Array.ConvertAll(loads, MostStopsWithin);
        mostStops = stopsThatFit.Min();
        LoadUnits tightest = loads[Array.IndexOf(stopsThatFit, mostStops)];
        Loads = Array.FindAll(loads, load => load == tightest || CanOverflow(load));

        Types = [.. instance.VehicleTypes.Select((_, type) => VehicleTypeData.Of(instance, type, Loads))];
        Types = Array.ConvertAll(Types, type => WithoutIdleLimits(WithDrivingAsDistance(type)));
        Traits = ReduceTimeRules() | OtherTraits();
    }

    public LoadUnits[] Loads { get; }

    public VehicleTypeData[] Types { get; private set; }

    public Traits Traits { get; }

    private IEnumerable<int> Customers => Enumerable.Range(instance.DepotCount, instance.CustomerCount);

    private bool HasOwnTimes => instance.Times is not null || instance is { Speed: not null, Rounding: Rounding.Dimacs };

    /// <summary>The most arcs on a route.</summary>
    private int MostArcs => (instance.Has(Features.Trips) ? 2 * mostStops : mostStops) + 1;

    private static Traits When(bool condition, Traits traits) => condition ? traits : Traits.None;

    private static double IfBelow(double limit, double bound) => limit < bound ? limit : double.PositiveInfinity;

    private static double Shift(VehicleTypeData type) => type.Return.Latest - type.Departure.Earliest;

    /// <summary>
    /// That of a vehicle that never waits. It keeps the slack that the end of the shift would have had.
    /// </summary>
    private static double DurationLimit(VehicleTypeData type) =>
        Math.Min(type.MaxDuration, type.Return.Latest * RouteEvaluator.Slack - type.Departure.Earliest);

    private static bool CanRise(LoadUnits load) =>
        load.Shipped is not null
            || (load.Pickups is { } pickups && pickups.Where((pickup, node) => pickup > load.Demands[node]).Any());

    private int MostStopsWithin(LoadUnits load)
    {
        // With no other rule to test, the sort would be wasted.
        if (instance is { IsPlain: true, MaxDuration: null } || instance.Has(Features.Trips))
            return instance.CustomerCount;
        int[] demands = load.Demands[instance.DepotCount..];
        Array.Sort(demands);
        long residual = load.Capacities.Max();
        return demands.TakeWhile(demand => (residual -= demand) >= 0).Count();
    }

    private bool CanOverflow(LoadUnits load) =>
        (long)mostStops * Math.Max(load.Demands.Max(),
            Math.Max(load.Pickups?.Max() ?? 0, load.Shipped?.Max() ?? 0)) > load.Capacities.Min();

    private VehicleTypeData WithDrivingAsDistance(VehicleTypeData type) => HasOwnTimes ? type : type with
    {
        MaxDistance = Math.Min(type.MaxDistance, type.MaxDriving * (instance.Speed ?? 1) / type.TimeFactor),
        MaxDriving = double.PositiveInfinity,
    };

    private VehicleTypeData WithoutIdleLimits(VehicleTypeData type) => type with
    {
        MaxStops = IfBelow(type.MaxStops, mostStops),
        MaxDistance = IfBelow(type.MaxDistance, double.IsFinite(type.MaxDistance) ? MostArcs * longestArc.Value : 0),
    };

    /// <summary>Drops the limits on time that cannot bind, and the clock itself where durations say as much.</summary>
    private Traits ReduceTimeRules()
    {
        bool limitsTime =
            instance.Has(Features.TimeWindows) || Array.Exists(Types, type => double.IsFinite(type.MaxDuration));
        bool limitsDriving = Array.Exists(Types, type => double.IsFinite(type.MaxDriving));
        // The bounds below know nothing of these rules.
        if (instance.Has(AlwaysTimed) || limitsDriving
            || (limitsTime && instance.Has(Features.VehicleSpeeds | Features.Trips)))
        {
            return When(instance.Has(Features.TimeWindows), Traits.TimeWindows) | When(HasOwnTimes, Traits.TravelTimes)
                | When(instance.Has(Features.VehicleSpeeds), Traits.VehicleSpeeds) | When(limitsDriving,
                    Traits.DrivingLimit);
        }
        if (!limitsTime)
            return Traits.None;

        double longestTravel =
            instance.Times is { } times ? TensorPrimitives.Max<double>(times) : longestArc.Value / (instance.Speed ?? 1);
        double mostWork = (mostStops + 1) * (longestTravel + Customers.Max(instance.Service));
        double lastOpening = Customers.Max(instance.Open);
        bool mayWait = Array.Exists(Types, type => Math.Max(lastOpening, type.Return.Earliest) > type.Departure.Earliest);
        double horizon =
            mostWork + Math.Max(lastOpening, Types.Max(type => Math.Max(type.Departure.Earliest, type.Return.Earliest)));

        double MostDuration(VehicleTypeData type) => mayWait ? horizon - type.Departure.Earliest : mostWork;
        bool HasLimit(VehicleTypeData type) => DurationLimit(type) < MostDuration(type);
        bool hasLimits = Array.Exists(Types, HasLimit);
        bool hasWindows = Customers.Min(instance.Close) < horizon || (mayWait && hasLimits);
        Types = Array.ConvertAll(Types, type => hasWindows
            ? type with { MaxDuration = IfBelow(type.MaxDuration, Math.Min(Shift(type), MostDuration(type))) }
            : type with
            {
                Departure = (0, double.PositiveInfinity),
                Return = (0, double.PositiveInfinity),
                MaxDuration = IfBelow(DurationLimit(type), MostDuration(type)),
            });

        return When(hasWindows, Traits.TimeWindows) | When(HasOwnTimes && (hasWindows || hasLimits), Traits.TravelTimes);
    }

    private Traits OtherTraits() =>
        When(Array.Exists(Types, type => double.IsFinite(type.MaxDuration)), Traits.DurationLimit)
        | When(Array.Exists(Types, type => double.IsFinite(type.MaxDistance)), Traits.DistanceLimit)
        | When(Array.Exists(Types, type => double.IsFinite(type.MaxStops)), Traits.StopLimit)
        | When(Array.Exists(Types, type => type.Capacities[0] != Types[0].Capacities[0]), Traits.MixedCapacities)
        | When(Loads.Length > 1, Traits.SeveralLoads)
        | When(Array.Exists(Loads, load => CanRise(load) && CanOverflow(load)), Traits.Pickups)
        | When(instance.Has(Features.AllowedTypes), Traits.AllowedVehicles)
        | When(instance.Has(Features.Prizes), Traits.Prizes)
        | When(instance.Has(Features.Sequences), Traits.Sequences)
        | When(instance.Has(Features.OpenRoutes), Traits.OpenRoutes)
        | When(instance.Has(Features.SeveralDepots), Traits.SeveralDepots)
        | When(instance.Has(Features.MixedFleet), Traits.SeveralVehicleTypes)
        | When(instance.Has(Features.VehicleCosts), Traits.VehicleCosts)
        | AlwaysKept.Aggregate(Traits.None, (traits, rule) => traits | When(instance.Has(rule.Feature), rule.Trait));

    private double LongestArc() => RoundingAllowance + (instance.Matrix is { } matrix
        ? TensorPrimitives.Max<double>(matrix)
        : 2 * Enumerable.Range(0, instance.NodeCount).Max(node => instance.Distance(0, node)));
}
