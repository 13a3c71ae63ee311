using System.Collections.Immutable;
using System.Runtime.InteropServices;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// What a file says, in its own order, before the caller's options and the rules of an instance apply.
/// </summary>
internal sealed class InstanceDraft
{
    public string? Name { get; set; }

    public Point[] Coordinates { get; set; } = [];

    public double[] Demands { get; set; } = [];

    public string[] NodeNames { get; set; } = [];

    /// <summary>Other labels by which a matrix may name the nodes.</summary>
    public string[] NodeIds { get; set; } = [];

    /// <summary>The line of each node's demand.</summary>
    public int[] Lines { get; set; } = [];

    /// <summary>The number that the file gives its first node, where it numbers the depot too.</summary>
    public int? FirstId { get; set; }

    /// <summary>The row of the first depot.</summary>
    public int Depot { get => Depots[0]; set => Depots = [value]; }

    /// <summary>The rows of the depots, which become the nodes 0, 1 and so on.</summary>
    public int[] Depots { get; set; } = [0];

    /// <summary>
    /// Each row's further rules; null in a plain file. Of a depot's, only the window counts. Names and positions are
    /// not taken from here, and empty deliveries stand for the row's entry in <see cref="Demands"/>. A shipment's
    /// <see cref="Stop.DeliverTo"/> is a row.
    /// </summary>
    public Stop[]? Stops { get; set; }

    /// <summary>
    /// The vehicle types, whose depots count along <see cref="Depots"/>; null for one type at each depot. Where a type
    /// has no capacities or no duration limit, <see cref="Capacity"/> and <see cref="MaxDuration"/> apply.
    /// </summary>
    public VehicleType[]? Fleet { get; set; }

    /// <inheritdoc cref="RichParts.TypeOfVehicle"/>
    public int[]? TypeOfVehicle { get; set; }

    /// <summary>Travel times, laid out like <see cref="Matrix"/>.</summary>
    public double[]? Times { get; set; }

    /// <inheritdoc cref="Travel.Speed"/>
    public double? Speed { get; set; }

    /// <inheritdoc cref="RichParts.TimesAreMinutes"/>
    public bool TimesAreMinutes { get; set; }

    /// <summary>Makes every route open.</summary>
    public bool IsOpen { get; set; }

    /// <inheritdoc cref="InstanceOptions.AllowUnserved"/>
    public bool AllowUnserved { get; set; }

    /// <inheritdoc cref="InstanceOptions.BackhaulsLast"/>
    public bool BackhaulsLast { get; set; }

    public Uncertainty? Uncertainty { get; set; }

    public Metric Metric { get; set; }

    public bool IsOnGlobe { get; set; }

    public double[]? Matrix { get; set; }

    public double? Capacity { get; set; }

    public int? Vehicles { get; set; }

    public double? MaxDuration { get; set; }

    /// <summary>The service time of each stop that has none of its own.</summary>
    public double ServiceTime { get; set; }

    /// <summary>The rounding, where the file leaves no doubt.</summary>
    public Rounding? StatedRounding { get; set; }

    /// <summary>How the published costs of this kind of problem round straight lines, where they agree.</summary>
    public Rounding? Convention { get; set; }

    /// <summary>Whether the layout's custom is to round, as TSPLIB's is.</summary>
    public bool RoundsByCustom { get; set; }

    /// <summary>Whether coordinates are spelled like 30.00000, even if they are whole.</summary>
    public bool SpellsDecimals { get; set; }

    public void SetNodes(List<(Point Position, double Demand, int Line)> nodes)
    {
        Coordinates = [.. nodes.Select(node => node.Position)];
        Demands = [.. nodes.Select(node => node.Demand)];
        Lines = [.. nodes.Select(node => node.Line)];
    }

    private bool IsRich => Depots.Length > 1 || Stops is not null || Fleet is not null || Times is not null || Speed is not null || IsOpen;

    public Instance Build(Source file)
    {
        ReadOptions options = file.Options;
        double? capacity = options.Capacity ?? Capacity;
        if (capacity is null && Fleet is null)
            throw file.Error(null, "the file gives no vehicle capacity; give one (--capacity)");
        Name = string.IsNullOrWhiteSpace(Name) ? Path.GetFileNameWithoutExtension(file.Name) : Name;
        int[]? rowOfNode = MoveDepotsFirst();
        double? maxDuration = options.MaxDuration ?? MaxDuration;
        var settings = new InstanceOptions
        {
            Name = Name,
            NodeNames = NodeNames,
            Rounding = options.Rounding ?? RoundingRule.Choose(this, file),
            Vehicles = options.Vehicles ?? Vehicles,
            MaxDuration = maxDuration > InstanceRules.MaxValue ? null : maxDuration,
            ServiceTime = options.ServiceTime ?? ServiceTime,
            AllowUnserved = AllowUnserved,
            BackhaulsLast = BackhaulsLast || options.BackhaulsLast,
            Uncertainty = options.Uncertainty ?? Uncertainty,
        };
        if (settings.Uncertainty?.Distribution != DemandDistribution.Normal
            && Stops?.Any(stop => stop.DemandDeviation > 0) == true)
            file.Warn("the deviations of the demands count only with --stochastic normal");
        ImmutableArray<Point> coordinates = ImmutableCollectionsMarshal.AsImmutableArray(Coordinates);
        ImmutableArray<double> demands = ImmutableCollectionsMarshal.AsImmutableArray(Demands);
        try
        {
            return IsRich
                ? new Instance(coordinates, Metric, Matrix, Parts(options), settings) { IsOnGlobe = IsOnGlobe }
                : new Instance(coordinates, Metric, Matrix, demands, capacity!.Value, settings) { IsOnGlobe = IsOnGlobe };
        }
        catch (ArgumentException error)
        {
            if (InstanceRules.NodeAtFault(error) is not { } node)
                throw file.Error(null, error.Message);
            int row = rowOfNode?[node] ?? node;
            string place = FirstId is null ? "" : Invariant($" (it is node {row + FirstId} of the file)");
            throw file.Error(Lines[row], error.Message + place);
        }
    }

    private RichParts Parts(ReadOptions options)
    {
        var blank = new Stop();
        Stop[] rows = [.. Demands.Select((demand, node) => Filled(Stops?[node] ?? blank, demand))];
        for (int depot = 0; depot < Depots.Length; depot++)
        {
            if (rows[depot].Deliveries.Concat(rows[depot].Pickups).FirstOrDefault(amount => amount != 0) is not 0 and double demand)
                throw InstanceRules.Fault(depot, Invariant($"a depot has demand {demand}, but a depot's must be 0"));
        }
        ImmutableArray<Depot> depots = [.. rows.Take(Depots.Length).Select(row => new Depot { Open = row.Open, Close = row.Close })];
        VehicleType[] fleet = Fleet ?? [.. depots.Select((_, depot) => new VehicleType { Start = depot })];
        var parts = new RichParts(depots, [.. rows.Skip(Depots.Length)], [.. fleet.Select(Filled)])
        {
            Times = Times,
            Speed = Speed,
            TimesAreMinutes = TimesAreMinutes,
            TypeOfVehicle = TypeOfVehicle,
        };
        if (options.Capacity is { } capacity)
            parts = parts.WithCapacity(capacity);
        if (options.MaxDuration is { } limit)
            parts = parts.WithMaxDuration(limit > InstanceRules.MaxValue ? null : limit);
        if (options.ServiceTime is { } time)
            parts = parts.WithServiceTime(time);
        return (options.Vehicles ?? Vehicles) is { } vehicles ? parts.WithVehicles(vehicles) : parts;
    }

    private Stop Filled(Stop stop, double demand) => stop with
    {
        Deliveries = stop.Deliveries.IsEmpty ? [demand] : stop.Deliveries,
        ServiceTime = stop.ServiceTime == 0 ? ServiceTime : stop.ServiceTime,
        DeliverTo = stop.DeliverTo - Depots.Length,
    };

    private VehicleType Filled(VehicleType type) => type with
    {
        Capacities = type.Capacities.IsEmpty && Capacity is { } capacity ? [capacity] : type.Capacities,
        MaxDuration = type.MaxDuration ?? (MaxDuration > InstanceRules.MaxValue ? null : MaxDuration),
        End = IsOpen ? null : type.End,
    };

    /// <summary>The row that each node came from; null when nothing moved.</summary>
    private int[]? MoveDepotsFirst()
    {
        if (Depots.SequenceEqual(Enumerable.Range(0, Depots.Length)))
            return null;
        HashSet<int> depots = [.. Depots];
        int[] rows = [.. Depots, .. Enumerable.Range(0, Demands.Length).Where(row => !depots.Contains(row))];
        Coordinates = Reordered(Coordinates, rows);
        Demands = Reordered(Demands, rows);
        NodeNames = Reordered(NodeNames, rows);
        int[] nodes = [.. Enumerable.Range(0, rows.Length).OrderBy(node => rows[node])];
        Stop Renumbered(Stop stop) => stop.DeliverTo is { } row ? stop with { DeliverTo = nodes[row] } : stop;
        Stops = Stops is null ? null : Array.ConvertAll(Reordered(Stops, rows), Renumbered);
        Reorder(Matrix, rows);
        if (Times != Matrix)
            Reorder(Times, rows);
        return rows;
    }

    private static T[] Reordered<T>(T[] items, int[] rows) => items.Length == 0 ? items : Array.ConvertAll(rows, row => items[row]);

    // In place, since a matrix can take gigabytes: each cycle of rows turns by one.
    private static void Reorder(double[]? matrix, int[] rows)
    {
        if (matrix is null)
            return;
        int nodes = rows.Length;
        bool[] done = new bool[nodes];
        double[] spare = new double[nodes];
        for (int first = 0; first < nodes; first++)
        {
            matrix.AsSpan(first * nodes, nodes).CopyTo(spare);
            for (int node = first; !done[node]; node = rows[node])
            {
                ReadOnlySpan<double> source = rows[node] == first ? spare : matrix.AsSpan(rows[node] * nodes, nodes);
                for (int column = 0; column < nodes; column++)
                    matrix[node * nodes + column] = source[rows[column]];
                done[node] = true;
            }
        }
    }
}
