using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Formats;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>The lines that <c>solve</c> and <c>verify</c> share.</summary>
internal static class Describe
{
    public static string Word(Rounding rounding) => rounding.Word();

    public static string Word(ReferenceKind kind) => kind switch
    {
        ReferenceKind.Optimum => "optimum",
        ReferenceKind.BestKnown => "best known",
        _ => "our best found",
    };

    public static string Count(long count, string thing) => Invariant($"{count} {thing}{(count == 1 ? "" : "s")}");

    public static void Field(this Terminal terminal, string label, string value) => terminal.Line($"{label,-10} {value}");

    public static void Problem(Terminal terminal, Instance instance)
    {
        string fleet = instance.Vehicles is { } vehicles ? $", at most {Count(vehicles, "vehicle")}" : "";
        string service = instance.Has(Features.ServiceTimes) ? "" : Invariant($" with service time {instance.ServiceTime}");
        string duration = instance.MaxDuration is { } limit ? Invariant($", duration limit {limit}{service}") : "";
        string depots = instance.DepotCount > 1 ? $", {Count(instance.DepotCount, "depot")}" : "";
        string customers = Count(instance.CustomerCount, "customer");
        terminal.Field("Instance", $"{instance.Name}: {customers}{depots}{Capacities(instance)}{fleet}{duration}");
        // One type at each depot is no mixed fleet to a reader.
        bool isMixed = instance.VehicleTypes.Length > instance.VehicleTypes.DistinctBy(type => type.Start).Count();
        if (!instance.IsPlain)
            terminal.Field("Rules", (isMixed ? instance.Features : instance.Features & ~Features.MixedFleet).InWords());
        terminal.Field("Distances", $"{Distances(instance)}, rounding {Word(instance.Rounding)}");
    }

    /// <summary>Names the required stops that are left out, and counts the optional ones.</summary>
    public static void Unserved(Terminal terminal, Instance instance, IReadOnlyList<int> unserved)
    {
        int[] missed = [.. unserved.Where(stop => instance.Prize(stop) is null)];
        if (missed.Length > 0)
            terminal.Field("Unserved", $"{Count(missed.Length, "stop")}: {instance.Nodes(missed)}");
        double prizes = unserved.Sum(stop => instance.Prize(stop) ?? 0);
        if (unserved.Count > missed.Length)
        {
            string optional = Count(unserved.Count - missed.Length, "optional stop");
            terminal.Field("Left out", $"{optional}, whose prizes add {SafeText.Cost(prizes)} to the cost");
        }
    }

    /// <summary>The reference cost and the gap to it, where there is one.</summary>
    public static void Gap(Terminal terminal, FoundInstance found, double cost, int routeCount)
    {
        if (found.Reference is not { } reference)
            return;
        if (found.ReferenceFor(routeCount, fewestVehicles: false) is null)
        {
            string best = $"{SafeText.Cost(reference.Cost)} with {Count(reference.Vehicles ?? 0, "route")}";
            terminal.Field("Best known", $"{best}; in this set the fewest vehicles come first (--fewest-vehicles)");
            return;
        }
        // The catalogue's costs have four decimals, so an equal cost may lie a hair below.
        double gap = Math.Round(100 * (cost / reference.Cost - 1), 2) + 0.0;
        string routes = reference.Vehicles is { } vehicles ? $", with {Count(vehicles, "route")}" : "";
        terminal.Field("Gap", Invariant($"{gap:F2}% to {SafeText.Cost(reference.Cost)} ({Word(reference.Kind)}{routes})"));
    }

    private static string Capacities(Instance instance)
    {
        string Range(int capacity)
        {
            double[] sizes = [.. instance.VehicleTypes.Select(type => type.Capacities[capacity]).Distinct().Order()];
            return sizes is [double only] ? Invariant($"{only}") : Invariant($"{sizes[0]} to {sizes[^1]}");
        }
        bool isUnlimited = instance.Rich is not null
            && instance.VehicleTypes.All(type => type.Capacities.All(size => size == InstanceRules.MaxValue));
        bool isTour = instance is { IsPlain: true, Capacity: 1, Vehicles: 1 } && instance.Demands.All(demand => demand == 0);
        if (isUnlimited || isTour)
            return "";
        return $", capacity {string.Join(" and ", Enumerable.Range(0, instance.CapacityCount).Select(Range))}";
    }

    private static string Distances(Instance instance) => instance.Metric switch
    {
        Metric.Explicit => instance.IsSymmetric ? "from the matrix" : "from the matrix, asymmetric",
        Metric.GreatCircle => "great-circle km",
        Metric.Ceiling => "Euclidean rounded up (CEIL_2D)",
        Metric.Att => "pseudo-Euclidean (ATT)",
        Metric.Geo => "whole km (GEO)",
        Metric.Maximum => "largest coordinate difference",
        _ => instance.Metric.ToString(),
    };
}
