using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>Makes one of our solvers again from what a plan keeps of it.</summary>
internal static class StoredSolver
{
    /// <summary>
    /// Today's code with the stored settings. Null for settings that this release lacks, and for another's solver: a
    /// command found in a folder is never run.
    /// </summary>
    public static ISolverAdapter? Of(Variant stored)
    {
        if (stored.Entry is not { } entry)
            return null;
        Setting[] settings =
        [
            .. from parameter in stored.Parameters
               where parameter.Key != Reading.Distances
               select new Setting(parameter.Key, parameter.Value),
        ];
        if (!settings.All(setting => entry.Find(setting.Name)?.Domain.Normalise(setting.Value) is not null))
            return null;
        SolveOptions options = entry.Apply(entry.Defaults, settings);
        var spec = new VariantSpec(stored.Label, options, stored.Limits) { Threads = stored.Threads };
        ISolverAdapter solver = stored.Parameters.TryGetValue(Reading.Distances, out string? distances)
            ? Reading.Of(spec, distances)
            : stored.Role is SolverRole.Heuristic or SolverRole.Metaheuristic ? new Rival(spec, stored.Threads)
            : new BuiltInSolver(spec);
        return new Relabelled(solver, stored with { Fingerprint = solver.Variant.Fingerprint });
    }
}
