using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Store;

/// <summary>Releases 1.0 and 1.1 stored no roles, and told a reproduction's solvers apart by their labels.</summary>
internal static class ImpliedRoles
{
    /// <summary>The plan, with those roles if it is a reproduction that has none.</summary>
    public static Plan Added(Plan plan) =>
        plan.Kind == ExperimentKind.Reproduce && plan.Variants.All(variant => variant.Role is null)
            ? plan with { Variants = [.. plan.Variants.Select(variant => variant with { Role = RoleOf(variant) })] }
            : plan;

    private static SolverRole? RoleOf(Variant variant) => variant.Label switch
    {
        _ when variant.Parameters.ContainsKey("distances") => SolverRole.Reading,
        "aco-mst" => SolverRole.Colony,
        "aco" => SolverRole.Treeless,
        "tuned" => SolverRole.Tuned,
        _ => null,
    };
}
