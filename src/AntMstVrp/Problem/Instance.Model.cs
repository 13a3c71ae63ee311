using System.Collections;
using System.Collections.Immutable;
using AntMstVrp.Problem;
using CommunityToolkit.HighPerformance;

namespace AntMstVrp;

// Any instance as depots, stops and vehicle types. One made from demands and a capacity has one depot and one type.
public sealed partial class Instance
{
    /// <summary>The depots. They are the first nodes.</summary>
    public ImmutableArray<Depot> Depots { get; }

    /// <summary>The stops. Stop <c>i</c> is node <c>Depots.Length + i</c>.</summary>
    public IReadOnlyList<Stop> Stops => new StopsOnDemand(this);

    /// <summary>The fleet. Every type has a number for each capacity.</summary>
    public ImmutableArray<VehicleType> VehicleTypes { get; }

    /// <inheritdoc cref="Travel.Speed"/>
    public double? Speed => Rich?.Speed;

    /// <summary>
    /// Makes an instance with any of the rules. It may have no solution: <see cref="Solver"/> then says why, where that
    /// can be shown.
    /// </summary>
    /// <param name="depots">Where vehicles start and end.</param>
    /// <param name="stops">The customers.</param>
    /// <param name="vehicleTypes">The fleet.</param>
    /// <param name="travel">Distances and times; by default both are the straight line.</param>
    /// <param name="options">
    /// The name and the rounding. Any other value that is set replaces that of every stop or type.
    /// </param>
    /// <exception cref="ArgumentException">The data is invalid.</exception>
    public static Instance Create(
        IEnumerable<Depot> depots, IEnumerable<Stop> stops, IEnumerable<VehicleType> vehicleTypes,
        Travel? travel = null, InstanceOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(depots);
        ArgumentNullException.ThrowIfNull(stops);
        ArgumentNullException.ThrowIfNull(vehicleTypes);
        travel ??= new Travel();
        options ??= new InstanceOptions();
        var parts = new RichParts([.. depots], [.. stops], [.. vehicleTypes]) { Times = Flat(travel.Times), Speed = travel.Speed };
        InstanceRules.Require(
            !parts.Depots.Contains(null!) && !parts.Stops.Contains(null!) && !parts.Types.Contains(null!),
            "a depot, a stop or a vehicle type must not be null");

        Point?[] positions = [.. parts.Depots.Select(depot => depot.Position), .. parts.Stops.Select(stop => stop.Position)];
        ImmutableArray<Point> coordinates = [.. positions.OfType<Point>()];
        InstanceRules.Require(
            coordinates.Length == positions.Length || (coordinates.IsEmpty && travel.Distances is not null),
            "every depot and stop needs a position; with a distance matrix, all or none");
        string?[] names = [.. parts.Depots.Select(depot => depot.Name), .. parts.Stops.Select(stop => stop.Name)];
        if (options.NodeNames is null && names.Any(name => name is not null))
            options = options with { NodeNames = [.. names.Select(name => name ?? "")] };

        parts = Overridden(parts, options, new InstanceOptions());
        Metric metric = travel.Distances is null ? travel.Metric : Metric.Explicit;
        return new(coordinates, metric, Flat(travel.Distances), parts, options with { AllowUnserved = true })
        {
            IsOnGlobe = travel.Metric == Metric.GreatCircle,
        };
    }

    /// <summary>The time that the way from one node to another takes.</summary>
    /// <param name="from">The node left.</param>
    /// <param name="to">The node reached.</param>
    public double TravelTime(int from, int to)
    {
        double distance = Distance(from, to);
        if (from == to || !Has(Features.TravelTimes))
            return distance;
        double time = Times?[from * NodeCount + to] ?? distance / Speed!.Value;
        // 2.4 / 0.8 is a hair below 3 in doubles, and must not be cut to 2.9.
        return Rounding == Rounding.Dimacs ? Rounding.Apply(time * (1 + Tolerance.Relative)) : time;
    }

    /// <summary>The type of a vehicle.</summary>
    /// <param name="vehicle">Its number from 1, as in <see cref="Solution.RouteVehicles"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">There are several types, and none has this vehicle.</exception>
    public VehicleType TypeOf(int vehicle) =>
        VehicleTypes[VehicleNumbering.TypeOf(vehicle) ?? throw new ArgumentOutOfRangeException(nameof(vehicle))];

    /// <summary>
    /// Puts each option that differs from <paramref name="before"/> in place of every stop's or type's own.
    /// </summary>
    private static RichParts Overridden(RichParts parts, InstanceOptions options, InstanceOptions before)
    {
        if (options.Vehicles != before.Vehicles)
            parts = parts.WithVehicles(options.Vehicles);
        if (options.MaxDuration != before.MaxDuration)
            parts = parts.WithMaxDuration(options.MaxDuration);
        return options.ServiceTime == before.ServiceTime ? parts : parts.WithServiceTime(options.ServiceTime);
    }

    private static double[]? Flat(double[,]? matrix)
    {
        InstanceRules.Require(matrix?.GetLength(0) == matrix?.GetLength(1), "a matrix must be square");
        return matrix?.AsSpan().ToArray();
    }

    private string? NameOf(int node) => NodeNames.IsEmpty ? null : NodeNames[node];

    private Point? PositionOf(int node) => Coordinates.IsEmpty ? null : Coordinates[node];

    // Stops are made on demand, so that a million plain ones cost nothing more than their positions and demands.
    private sealed class StopsOnDemand(Instance instance) : IReadOnlyList<Stop>
    {
        public int Count => instance.CustomerCount;

        public Stop this[int index]
        {
            get
            {
                ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
                int node = instance.DepotCount + index;
                Stop stop = instance.Rich?.Stops[index]
                    ?? new Stop { Deliveries = [instance.Demands[node]], ServiceTime = instance.ServiceTime };
                return stop with { Name = instance.NameOf(node), Position = instance.PositionOf(node) };
            }
        }

        public IEnumerator<Stop> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
