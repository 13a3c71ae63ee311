using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.External;

/// <summary>Where another solver may not have had the task that ours have. Each is a clause for the verdict.</summary>
internal static class PeerCaveats
{
    /// <summary>Routes that are best under distances so nearly right are as good as best under the true ones.</summary>
    private const double HarmlessError = 0.001;

    /// <summary>Null when there are none.</summary>
    public static string[]? Of(LoadedInstance loaded, ExternalCommand command, RunFiles files, double? seconds)
    {
        string?[] all =
        [
            Rules(files),
            RulesInType(files.Problem),
            Distances(loaded.Instance, files.Problem),
            UntoldRounding(command, files.Problem),
            loaded.Entry.FewestVehicles ? "nothing tells it that fewer vehicles come first" : null,
            loaded.Entry.AllowUnserved ? "nothing tells it that it may leave out stops" : null,
            command.Uses("whole-seconds") && seconds % 1 > 0 ? "its time limit was cut to whole seconds" : null,
        ];
        return all.OfType<string>().ToArray() is [_, ..] caveats ? caveats : null;
    }

    private static string? Rules(RunFiles files) =>
        PeerProblem.UnsharedRules(files.Problem) is not Features.None and var rules
            ? $"the problem has {rules.InWords()}, which other solvers do not read as we write them"
        : files.OwnKeys is [_, ..] ? $"its file has {Phrases.List(files.OwnKeys)}, which other solvers do not read"
        : null;

    // PyVRP looks at the type only to see whether it is exactly VRPB.
    private static string? RulesInType(Instance given)
    {
        string? rule = given.VehicleTypes.All(type => type.End is null) ? "routes are open"
            : given.Has(Features.Backhauls) && TsplibType.Of(given) != "VRPB" ? "deliveries come before pickups"
            : null;
        return rule is null ? null : $"only its file's TYPE says that {rule}, which other solvers do not read";
    }

    private static string? Distances(Instance original, Instance given)
    {
        if (given.Metric is not (Metric.Euclidean or Metric.Explicit))
            return "other solvers may take its coordinates for a plane with straight distances";
        return PeerProblem.IsProjected(original) && Projection.Of(original.Coordinates).Error > HarmlessError
            ? $"its stops were put on a plane, where a distance may be over {Numbers.Short(100 * HarmlessError)}% too long"
            : null;
    }

    private static string? UntoldRounding(ExternalCommand command, Instance given)
    {
        if (command.Uses("pyvrp-rounding"))
            return HasFinerTimes(given) ? "PyVRP rounds its times as it does distances" : null;
        bool isTold = command.Uses("rounding")
            || (given.Rounding == Rounding.Exact && (command.Uses("round") || command.Uses("rounded")));
        return isTold || given.Rounding == Rounding.Nearest || given.Matrix is not null
            ? null
            : $"its command does not tell it to use {given.Rounding.InWords()}";
    }

    private static bool HasFinerTimes(Instance given) => Enumerable.Range(0, given.NodeCount)
        .SelectMany(node => new[] { given.Open(node), given.Close(node), given.Service(node), given.Release(node) })
        .Any(time => Math.Abs(given.Rounding.Apply(time) - time) > Tolerance.Relative * time);
}
