using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Diagnosis;

/// <summary>Says what to try when not every required stop is served.</summary>
internal static class Advice
{
    /// <summary>The share of the fleet's room from which packing alone is hard.</summary>
    private const double TightFill = 0.95;

    private const int MostRemedies = 4;

    public static string For(
        Instance instance, SolveOptions options, IReadOnlyList<Obstacle> obstacles, IReadOnlyList<int> unserved)
    {
        int unexplained = CountUnexplained(instance, obstacles, unserved);
        List<string> remedies =
            [.. obstacles.Select(obstacle => obstacle.Remedy ?? Remedy(obstacle)).Distinct().Take(MostRemedies)];
        if (obstacles.Count == 0 || unexplained > 0)
            remedies = [.. remedies.Union(Guesses(instance, options, unexplained))];
        if (!options.AllowUnserved)
        {
            string solver = options.Algorithm == Algorithm.Tuned ? "" : "tuned with ";
            remedies.Add($"{solver}--allow-unserved for the best plan that leaves out the fewest stops");
        }
        string rest = unexplained > 0 ? $", but no reason is known for {unexplained} of those left out" : "";
        string finding = obstacles.Count > 0
            ? $"no plan can serve every stop{rest}"
            : $"no reason is known, and a plan that serves every stop may still exist{Fill(instance)}";
        string choices = remedies.Count > 1 ? $"{string.Join(", ", remedies[..^1])}, or {remedies[^1]}" : remedies[0];
        return $"{finding}; try {choices}";
    }

    /// <summary>The required stops left out that no obstacle concerns.</summary>
    private static int CountUnexplained(
        Instance instance, IReadOnlyList<Obstacle> obstacles, IReadOnlyList<int> unserved) =>
        obstacles.Any(obstacle => obstacle.Stops.IsEmpty) ? 0
        : unserved.Except(obstacles.SelectMany(obstacle => obstacle.Stops)).Count(stop => instance.Prize(stop) is null);

    private static string Remedy(Obstacle obstacle) => obstacle.Stops.Length != 1 ? "more vehicles" : obstacle.Rule switch
    {
        Rule.AllowedTypes => "allowing a vehicle type",
        Rule.Capacity => "a larger vehicle or a split order",
        Rule.TimeWindow => "a later closing time or an earlier start",
        Rule.Shift => "longer shifts or depot hours",
        Rule.Duration => "a higher duration limit",
        Rule.DrivingTime => "a higher limit on driving time",
        Rule.Reliability => "a larger vehicle or a lower --reliability",
        Rule.Break => "a shorter break or a wider window for it",
        Rule.Shipment => "a shipment whose two ends suit one vehicle's day",
        _ => "a higher distance limit",
    };

    private static List<string> Guesses(Instance instance, SolveOptions options, int unexplained)
    {
        bool isTuned = options.Algorithm == Algorithm.Tuned;
        List<string> remedies = isTuned ? ["a longer --time-limit", "another --seed"] : ["--algorithm tuned"];
        if (instance.VehicleTypes.Any(type => type.Count is not null))
            remedies.Insert(0, unexplained > 1 ? "more vehicles" : "one more vehicle");
        if (instance.Has(Features.TimeWindows))
            remedies.Add("wider time windows");
        if (instance.VehicleTypes.Any(type => type.MaxDuration is not null || type.MaxDistance is not null))
            remedies.Add("a higher limit on each route");
        return remedies;
    }

    private static string Fill(Instance instance)
    {
        double load = instance.Demands.Where((_, node) => instance.Prize(node) is null).Sum();
        double room = instance.VehicleTypes.Sum(type => (type.Count ?? double.PositiveInfinity) * type.Capacities[0]);
        return load >= TightFill * room ? Invariant($", but the demand fills {100 * load / room:0.#}% of the fleet") : "";
    }
}
