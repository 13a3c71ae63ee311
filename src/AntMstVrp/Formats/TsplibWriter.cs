using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Writes the CVRPLIB layout, so that reading it back gives the same data, rounding and constraints.</summary>
internal static class TsplibWriter
{
    public static void Write(TextWriter writer, Instance instance, string? comment = null)
    {
        writer.WriteLine($"NAME : {SafeText.Terminal(instance.Name)}");
        if (comment is not null)
            writer.WriteLine($"COMMENT : {SafeText.Terminal(comment)}");
        writer.WriteLine($"TYPE : {(instance.IsSymmetric ? "CVRP" : "ACVRP")}");
        writer.WriteLine(Invariant($"DIMENSION : {instance.NodeCount}"));
        writer.WriteLine($"EDGE_WEIGHT_TYPE : {TypeOf(instance)}");
        if (instance.Matrix is not null)
            writer.WriteLine("EDGE_WEIGHT_FORMAT : FULL_MATRIX");
        if (!TypeImpliesRounding(instance))
            writer.WriteLine($"ROUNDING : {instance.Rounding.ToString().ToUpperInvariant()}");
        writer.WriteLine(Invariant($"CAPACITY : {instance.Capacity}"));
        if (instance.Vehicles is { } vehicles)
            writer.WriteLine(Invariant($"VEHICLES : {vehicles}"));
        if (instance.MaxDuration is { } limit)
            writer.WriteLine(Invariant($"DISTANCE : {limit}"));
        if (instance.ServiceTime > 0)
            writer.WriteLine(Invariant($"SERVICE_TIME : {instance.ServiceTime}"));

        int nodes = instance.NodeCount;
        if (instance.Matrix is { } matrix)
            Section("EDGE_WEIGHT_SECTION", node => string.Join(' ', matrix.Skip(node * nodes).Take(nodes).Select(distance => Invariant($"{distance}"))));
        if (!instance.Coordinates.IsEmpty)
            Section("NODE_COORD_SECTION", node => Invariant($"{node + 1} {instance.Coordinates[node].X} {instance.Coordinates[node].Y}"));
        Section("DEMAND_SECTION", node => Invariant($"{node + 1} {instance.Demands[node]}"));
        foreach (string line in (string[])["DEPOT_SECTION", "1", "-1", "EOF"])
            writer.WriteLine(line);

        void Section(string name, Func<int, string> row)
        {
            writer.WriteLine(name);
            for (int node = 0; node < nodes; node++)
                writer.WriteLine(row(node));
        }
    }

    private static string TypeOf(Instance instance) => instance.Metric switch
    {
        Metric.Euclidean => instance.Rounding == Rounding.Exact ? "EXACT_2D" : "EUC_2D",
        Metric.Manhattan => "MAN_2D",
        Metric.Maximum => "MAX_2D",
        Metric.Ceiling => "CEIL_2D",
        Metric.Att => "ATT",
        Metric.Geo => "GEO",
        Metric.GreatCircle => "GREAT_CIRCLE",
        _ => "EXPLICIT",
    };

    // The ROUNDING key is our own and other solvers refuse it, so it is written only where nothing else can say it.
    private static bool TypeImpliesRounding(Instance instance)
    {
        bool wouldRound = instance.Metric is Metric.Euclidean or Metric.Manhattan or Metric.Maximum && RoundingRule.AreWhole(instance.Coordinates.AsSpan());
        return instance.Rounding == Rounding.Exact ? instance.Metric == Metric.Euclidean || !wouldRound
            : instance.Rounding == Rounding.Nearest && wouldRound && KnownInstances.WithData(instance).TrueForAll(entry => entry.Rounding == Rounding.Nearest);
    }
}
