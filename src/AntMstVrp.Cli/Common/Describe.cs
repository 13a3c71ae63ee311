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
        string duration = instance.MaxDuration is { } limit ? Invariant($", duration limit {limit} with service time {instance.ServiceTime}") : "";
        terminal.Field("Instance", Invariant($"{instance.Name}: {Count(instance.CustomerCount, "customer")}, capacity {instance.Capacity}{fleet}{duration}"));
        terminal.Field("Distances", $"{Distances(instance)}, rounding {Word(instance.Rounding)}");
    }

    /// <summary>The reference cost and the gap to it, where there is one.</summary>
    public static void Gap(Terminal terminal, FoundInstance found, double cost)
    {
        if (found.Reference is not { } reference)
            return;
        // The catalogue's costs have four decimals, so an equal cost may lie a hair below.
        double gap = Math.Round(100 * (cost / reference.Cost - 1), 2) + 0.0;
        string routes = reference.Vehicles is { } vehicles ? $", with {Count(vehicles, "route")}" : "";
        terminal.Field("Gap", Invariant($"{gap:F2}% to {SafeText.Cost(reference.Cost)} ({Word(reference.Kind)}{routes})"));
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
