using System.Collections.Immutable;
using AntMstVrp.Problem;
using CommunityToolkit.HighPerformance;

namespace AntMstVrp;

/// <summary>
/// An immutable routing problem. Nodes count from 0 with the depots first: with one depot, the customers count from 1.
/// </summary>
public sealed partial class Instance
{
    private readonly bool allowsUnserved;
    private readonly int[]? partners;

    /// <summary>
    /// Takes ownership of <paramref name="matrix"/>, which is row-major and given only with <see cref="Metric.Explicit"/>.
    /// </summary>
    internal Instance(
        ImmutableArray<Point> coordinates, Metric metric, double[]? matrix,
        ImmutableArray<double> demands, double capacity, InstanceOptions options)
        : this(coordinates, metric, matrix, demands, null, options,
            [new VehicleType { Capacities = [capacity], Count = options.Vehicles, MaxDuration = options.MaxDuration }])
    {
    }

    /// <summary>
    /// The limits and service times are those of <paramref name="parts"/>, not those of <paramref name="options"/>.
    /// </summary>
    internal Instance(ImmutableArray<Point> coordinates, Metric metric, double[]? matrix, RichParts parts, InstanceOptions options)
        : this(coordinates, metric, matrix, default, parts.Completed(), options, parts.WithAllCapacities().Types)
    {
    }

    private Instance(
        ImmutableArray<Point> coordinates, Metric metric, double[]? matrix, ImmutableArray<double> demands,
        RichParts? parts, InstanceOptions options, ImmutableArray<VehicleType> types)
    {
        if (parts is not null)
            RichRules.CheckCounts(Rich = parts with { Types = types });
        Matrix = matrix;
        Coordinates = coordinates;
        Metric = metric;
        Demands = parts?.FirstDeliveries() ?? demands;
        VehicleTypes = types;
        Name = options.Name;
        NodeNames = [.. options.NodeNames ?? []];
        Rounding = options.Rounding;
        allowsUnserved = options.AllowUnserved;
        BackhaulsLast = options.BackhaulsLast;
        Uncertainty = options.Uncertainty;
        InstanceRules.CheckShape(this);
        ClearDiagonal(Matrix);
        ClearDiagonal(Times);

        var unplaced = Rich?.Depots ?? [new Depot()];
        Depots = [.. unplaced.Select((depot, node) => depot with { Name = NameOf(node), Position = PositionOf(node) })];
        Features = Rich?.FindFeatures() ?? Features.None;
        Features |= BackhaulsLast && Has(Features.Pickups) ? Features.Backhauls : Features.None;
        Features |= Uncertainty is null ? Features.None : Features.UncertainDemand;
        partners = Has(Features.Shipments) ? Shipments.Partners(this) : null;
        VehicleNumbering = new VehicleNumbering(types, CustomerCount, Rich?.TypeOfVehicle);
        Capacity = types.Max(type => type.Capacities[0]);
        Vehicles = types.All(type => type.Count is not null) ? VehicleNumbering.Count : null;
        MaxDuration = types.All(type => type.MaxDuration.Equals(types[0].MaxDuration)) ? types[0].MaxDuration : null;
        ServiceTime = Rich is null ? options.ServiceTime : Rich.CommonServiceTime ?? 0;
        InstanceRules.Enforce(this);
        if (WasScreened)
            InstanceRules.RefuseUnsolvable(this);
        IsSymmetric = matrix is null || MatrixIsSymmetric();
    }

    /// <summary>The instance's name.</summary>
    public string Name { get; }

    /// <summary>The number of customers.</summary>
    public int CustomerCount => NodeCount - DepotCount;

    /// <summary>The position of each node; empty when only a matrix was given.</summary>
    public ImmutableArray<Point> Coordinates { get; }

    /// <summary>What each node is delivered of the first capacity; a depot's is 0.</summary>
    public ImmutableArray<double> Demands { get; }

    /// <summary>The name of each node; empty when the nodes have none.</summary>
    public ImmutableArray<string> NodeNames { get; }

    /// <summary>
    /// What each vehicle can carry. Where there are several capacities or types, the largest of the first capacity.
    /// </summary>
    public double Capacity { get; }

    /// <summary>The most routes that a solution may have, over all types; unlimited when null.</summary>
    public int? Vehicles { get; }

    /// <summary>
    /// The duration limit of every route; null when there is none, or the vehicle types differ in it.
    /// </summary>
    public double? MaxDuration { get; }

    /// <summary>The time spent at each customer; 0 when the stops differ in it.</summary>
    public double ServiceTime { get; }

    /// <summary>How distances are found.</summary>
    public Metric Metric { get; }

    /// <summary>What is done to each distance.</summary>
    public Rounding Rounding { get; }

    /// <summary>Whether every distance is the same in both directions.</summary>
    public bool IsSymmetric { get; }

    /// <inheritdoc cref="InstanceOptions.BackhaulsLast"/>
    public bool BackhaulsLast { get; }

    /// <inheritdoc cref="InstanceOptions.Uncertainty"/>
    public Uncertainty? Uncertainty { get; }

    /// <summary>The optional parts, to change and pass to <see cref="With"/>.</summary>
    public InstanceOptions Options => new()
    {
        Name = Name,
        NodeNames = NodeNames.IsEmpty ? null : NodeNames,
        Rounding = Rounding,
        Vehicles = Vehicles,
        MaxDuration = MaxDuration,
        ServiceTime = ServiceTime,
        AllowUnserved = allowsUnserved,
        BackhaulsLast = BackhaulsLast,
        Uncertainty = Uncertainty,
    };

    /// <summary>Whether it would have been refused if it plainly had no solution.</summary>
    internal bool WasScreened => IsPlain && !allowsUnserved;

    /// <summary>
    /// The given distances, row-major and before rounding; null unless the metric is explicit. Never write to it.
    /// </summary>
    internal double[]? Matrix { get; }

    /// <summary>
    /// Whether the coordinates are latitudes and longitudes, even where a matrix gives the distances.
    /// </summary>
    internal bool IsOnGlobe { get => field || Metric is Metric.GreatCircle or Metric.Geo; init; }

    /// <summary>Makes an instance whose distances are computed from positions, on demand.</summary>
    /// <param name="coordinates">The position of each node, the depot first.</param>
    /// <param name="demands">The demand of each node, the depot's 0 first.</param>
    /// <param name="capacity">What each vehicle can carry.</param>
    /// <param name="options">Further constraints, and names.</param>
    /// <param name="metric">The distance formula.</param>
    /// <exception cref="ArgumentException">The data is invalid, or plainly has no solution.</exception>
    public static Instance FromCoordinates(
        IEnumerable<Point> coordinates, IEnumerable<double> demands, double capacity,
        InstanceOptions? options = null, Metric metric = Metric.Euclidean)
    {
        ArgumentNullException.ThrowIfNull(coordinates);
        ArgumentNullException.ThrowIfNull(demands);
        return new([.. coordinates], metric, null, [.. demands], capacity, options ?? new());
    }

    /// <summary>Makes an instance from a distance matrix, which may be asymmetric.</summary>
    /// <param name="distances">
    /// The distance from each row's node to each column's, the depot first. The diagonal is ignored.
    /// </param>
    /// <param name="demands">The demand of each node, the depot's 0 first.</param>
    /// <param name="capacity">What each vehicle can carry.</param>
    /// <param name="options">Further constraints, and names.</param>
    /// <exception cref="ArgumentException">The data is invalid, or plainly has no solution.</exception>
    public static Instance FromMatrix(double[,] distances, IEnumerable<double> demands, double capacity, InstanceOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(distances);
        ArgumentNullException.ThrowIfNull(demands);
        if (distances.GetLength(0) != distances.GetLength(1))
            throw new ArgumentException("The distance matrix must be square.", nameof(distances));
        return new([], Metric.Explicit, distances.AsSpan().ToArray(), [.. demands], capacity, options ?? new());
    }

    /// <summary>
    /// Makes an instance with the same nodes and distances under other constraints.
    /// A changed value replaces that of every stop or type.
    /// </summary>
    /// <param name="options">
    /// The new optional parts, such as <c>instance.Options with { Vehicles = 5 }</c>; the same when null.
    /// </param>
    /// <param name="capacity">The new capacity; the same when null.</param>
    /// <exception cref="ArgumentException">A value is invalid, or plainly leaves no solution.</exception>
    public Instance With(InstanceOptions? options = null, double? capacity = null)
    {
        options ??= Options;
        if (Rich is null)
            return new(Coordinates, Metric, Matrix, Demands, capacity ?? Capacity, options) { IsOnGlobe = IsOnGlobe };
        RichParts parts = Overridden(capacity is null ? Rich : Rich.WithCapacity(capacity.Value), options, Options);
        return new(Coordinates, Metric, Matrix, parts, options) { IsOnGlobe = IsOnGlobe };
    }

    /// <summary>The same nodes and distances, with other rules at the stops and another fleet.</summary>
    internal Instance WithRules(ImmutableArray<Stop> stops, ImmutableArray<VehicleType> types)
    {
        RichParts parts = Rich is null ? new(Depots, stops, types) : Rich with { Stops = stops, Types = types, TypeOfVehicle = null };
        return new(Coordinates, Metric, Matrix, parts, Options with { AllowUnserved = true }) { IsOnGlobe = IsOnGlobe };
    }

    /// <summary>The distance from one node to another, after rounding.</summary>
    /// <param name="from">The node left.</param>
    /// <param name="to">The node reached.</param>
    public double Distance(int from, int to)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)from, (uint)NodeCount, nameof(from));
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)to, (uint)NodeCount, nameof(to));
        if (from == to)
            return 0;
        double distance = Matrix?[from * NodeCount + to] ?? Geometry.Distance(Metric, Coordinates[from], Coordinates[to]);
        return Rounding.Apply(distance);
    }

    private void ClearDiagonal(double[]? matrix)
    {
        for (int node = 0; matrix?.Length == (long)NodeCount * NodeCount && node < NodeCount; node++)
            matrix[node * NodeCount + node] = 0;
    }

    private bool MatrixIsSymmetric()
    {
        for (int i = 0; i < NodeCount; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (Distance(i, j) != Distance(j, i))
                    return false;
            }
        }
        return true;
    }
}
