using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Writes the VRPLIB layout, so that reading it back gives the same data, rounding and constraints. A rule that
/// PyVRP knows is written in the form that it reads.
/// </summary>
internal sealed class TsplibWriter(TextWriter writer, Instance instance)
{
    private readonly VehicleType first = instance.VehicleTypes[0];
    private readonly OrderedDictionary<string, string> keys = [];

    /// <summary>Whether the keys cannot say all about the vehicles, so that each needs its rows.</summary>
    private bool ListsVehicles =>
        instance.Has(
            Features.MixedFleet | Features.SeveralDepots | Features.AllowedTypes | Features.SeveralCapacities | Features.Trips)
        || instance.VehicleTypes.Any(HasShift);

    /// <summary>Writes a whole file. <paramref name="arrange"/> may change the keys and their order first.</summary>
    public static void Write(
        TextWriter writer, Instance instance, string? comment = null,
        Action<OrderedDictionary<string, string>>? arrange = null)
    {
        var file = new TsplibWriter(writer, instance);
        file.Key("NAME", SafeText.Terminal(instance.Name));
        file.Key("COMMENT", comment is null ? null : SafeText.Terminal(comment));
        file.AddKeys();
        arrange?.Invoke(file.keys);
        foreach ((string name, string value) in file.keys)
            writer.WriteLine($"{name} : {value}");
        file.WriteNodes();
        if (file.ListsVehicles)
            file.WriteVehicles();
        writer.WriteLine("DEPOT_SECTION");
        for (int depot = 1; depot <= instance.DepotCount; depot++)
            writer.WriteLine(Invariant($"{depot}"));
        writer.WriteLine("-1");
        writer.WriteLine("EOF");
    }

    private static bool HasShift(VehicleType type) => type.ShiftStart > 0 || double.IsFinite(type.ShiftEnd);

    private static string Join(IEnumerable<double> values) => string.Join(' ', values.Select(value => Invariant($"{value}")));

    // Other solvers take no exponent, and no infinity.
    private static string Bound(double value) =>
        value < InstanceRules.MaxValue ? Invariant($"{value}") : Invariant($"{InstanceRules.MaxValue:F0}");

    private static string Window(double open, double close) => Invariant($"{open} {Bound(close)}");

    private void AddKeys()
    {
        Key("TYPE", TsplibType.Of(instance));
        Key("DIMENSION", instance.NodeCount);
        Key("EDGE_WEIGHT_TYPE", WeightType());
        Key("EDGE_WEIGHT_FORMAT", instance.Matrix is null ? null : "FULL_MATRIX");
        Key("ROUNDING", ImpliesRounding() ? null : instance.Rounding.Word().ToUpperInvariant());
        Key("CAPACITY", HasOneCapacity() ? Bound(first.Capacities[0]) : null);
        Key("VEHICLES", ListsVehicles ? instance.VehicleNumbering.Count : instance.Vehicles);
        Key("DISTANCE", instance.IsPlain ? instance.MaxDuration : null);
        Key("SERVICE_TIME", instance.ServiceTime > 0 ? instance.ServiceTime : null);
        Key("TRAVEL_SPEED", instance.Speed);
        Key("STOCHASTIC", instance.Uncertainty?.Distribution.ToString().ToUpperInvariant());
        Key("DEMAND_UNIT", instance.Uncertainty?.DemandUnit is not 1 and double unit ? unit : null);
        Key("RELIABILITY", instance.Uncertainty?.Reliability);

        // PyVRP passes over DISTANCE, so a plain instance has its limit under both names.
        foreach (TsplibFleet.VehicleSetting setting in TsplibFleet.Settings.Where(IsCommon))
            Key(setting.Key, setting.Get(first) == setting.Get(new VehicleType()) ? null : Bound(setting.Get(first)));
    }

    private void WriteNodes()
    {
        string Amounts(Func<int, int, double> amount, int node) =>
            Join(Enumerable.Range(0, instance.CapacityCount).Select(capacity => amount(node, capacity)));
        string Position(int node) => Invariant($"{instance.Coordinates[node].X} {instance.Coordinates[node].Y}");
        Matrix("EDGE_WEIGHT_SECTION", instance.Matrix);
        Matrix("TRAVEL_TIME_SECTION", instance.Times);
        string positions = keys.ContainsKey("DISPLAY_DATA_TYPE") ? "DISPLAY_DATA_SECTION" : "NODE_COORD_SECTION";
        Nodes(positions, !instance.Coordinates.IsEmpty, Position);
        Nodes("DEMAND_SECTION", true, node => instance.CapacityCount == 1 ? instance.Demands[node] : Amounts(instance.Delivery, node));
        Nodes("DEMAND_DEVIATION_SECTION", instance.Uncertainty?.Distribution == DemandDistribution.Normal, node =>
            instance.Deviation(node));
        Nodes(instance.Has(Features.Shipments) ? "PICKUP_SECTION" : "BACKHAUL_SECTION", instance.Has(Features.Pickups),
            node => Amounts(instance.Pickup, node));
        Nodes("SERVICE_TIME_SECTION", instance.Has(Features.ServiceTimes), node => instance.Service(node));
        Nodes("TIME_WINDOW_SECTION", instance.Has(Features.TimeWindows), WindowsOf);
        Nodes("RELEASE_TIME_SECTION", instance.Has(Features.Releases), node => instance.Release(node));
        Nodes("PRIZE_SECTION", instance.Has(Features.Prizes), node => instance.Prize(node) ?? 0);
        bool hasFreeStop = instance.Rich?.Stops.Any(stop => stop.Prize == 0) ?? false;
        Nodes("OPTIONAL_SECTION", hasFreeStop, node => instance.Prize(node) is null ? 0 : 1);
        if (!instance.Has(Features.Shipments))
            return;
        writer.WriteLine("SHIPMENT_SECTION");
        foreach (int pickup in Enumerable.Range(0, instance.NodeCount).Where(instance.IsShipmentPickup))
            writer.WriteLine(Invariant($"{pickup + 1} {instance.Partner(pickup) + 1}"));
    }

    private string WindowsOf(int node) => instance.Windows(node).IsEmpty
        ? Window(instance.Open(node), instance.Close(node))
        : string.Join(' ', instance.Windows(node).Select(window => Window(window.Open, window.Close)));

    private void WriteVehicles()
    {
        bool endsDiffer = instance.VehicleTypes.Any(type => type.End != type.Start)
            && instance.VehicleTypes.Any(type => type.End is not null);
        Vehicles("CAPACITY_SECTION", !HasOneCapacity(), (type, _) => string.Join(' ', type.Capacities.Select(Bound)));
        Vehicles("VEHICLES_DEPOT_SECTION", instance.DepotCount > 1, (type, _) => type.Start + 1);
        Vehicles("VEHICLES_END_DEPOT_SECTION", endsDiffer, (type, _) => type.End + 1 ?? TsplibFleet.NoDepot);
        Vehicles("VEHICLES_SHIFT_SECTION", instance.VehicleTypes.Any(HasShift), (type, _) => Window(type.ShiftStart, type.ShiftEnd));
        Vehicles("VEHICLES_RELOAD_DEPOT_SECTION", instance.Has(Features.Trips), (type, _) => type.ReloadsAt + 1);
        foreach (TsplibFleet.VehicleSetting setting in TsplibFleet.Settings)
            Vehicles($"{setting.Key}_SECTION", !IsCommon(setting), (type, _) => Bound(setting.Get(type)));
        IEnumerable<int> stops = Enumerable.Range(instance.DepotCount, instance.CustomerCount);
        Vehicles("VEHICLES_ALLOWED_CLIENTS_SECTION", instance.Has(Features.AllowedTypes),
            (_, type) => string.Join(' ', stops.Where(stop => instance.Allows(stop, type)).Select(stop => stop + 1)));
    }

    private bool IsCommon(TsplibFleet.VehicleSetting setting) =>
        instance.VehicleTypes.All(type => setting.Get(type) == setting.Get(first));

    private bool HasOneCapacity() =>
        instance.VehicleTypes.All(type => type.Capacities is [var only] && only == first.Capacities[0]);

    private void Key(string name, object? value)
    {
        if (value is not null)
            keys[name] = Invariant($"{value}");
    }

    private void Matrix(string name, double[]? matrix)
    {
        if (matrix is null)
            return;
        writer.WriteLine(name);
        foreach (double[] row in matrix.Chunk(instance.NodeCount))
            writer.WriteLine(Join(row));
    }

    private void Nodes(string name, bool isNeeded, Func<int, object> row) => Section(name, isNeeded ? instance.NodeCount : 0, row);

    private void Vehicles(string name, bool isNeeded, Func<VehicleType, int, object> row)
    {
        object[] rows = isNeeded ? [.. instance.VehicleTypes.Select(row)] : [];
        Section(name, isNeeded ? instance.VehicleNumbering.Count : 0, vehicle => rows[instance.VehicleNumbering.TypeOf(vehicle + 1)!.Value]);
    }

    private void Section(string name, int count, Func<int, object> row)
    {
        if (count > 0)
            writer.WriteLine(name);
        for (int index = 0; index < count; index++)
            writer.WriteLine(Invariant($"{index + 1} {row(index)}"));
    }

    private string WeightType() => instance.Metric switch
    {
        Metric.Euclidean => "EUC_2D",
        Metric.Manhattan => "MAN_2D",
        Metric.Maximum => "MAX_2D",
        Metric.Ceiling => "CEIL_2D",
        Metric.Att => "ATT",
        Metric.Geo => "GEO",
        Metric.GreatCircle => "GREAT_CIRCLE",
        _ => "EXPLICIT",
    };

    // The ROUNDING key is our own and some solvers refuse it, so it is written only where nothing else can say it.
    // EXACT_2D cannot: vrplib and LKH-3 take it to mean distances in thousandths.
    private bool ImpliesRounding()
    {
        ReadOnlySpan<Point> points = instance.Coordinates.AsSpan();
        if (instance.Metric != Metric.Euclidean)
            return instance.Rounding == (instance.Metric is Metric.Manhattan or Metric.Maximum ? Rounding.Nearest : Rounding.Exact);
        if (!instance.IsPlain)
            return instance.Rounding == new TsplibType(TsplibType.Of(instance)).Convention(points);
        return instance.Rounding == (RoundingRule.AreWhole(points) ? Rounding.Nearest : Rounding.Exact)
            && KnownInstances.WithData(instance).TrueForAll(entry => entry.Rounding == instance.Rounding);
    }
}
