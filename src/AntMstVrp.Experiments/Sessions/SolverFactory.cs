using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>
/// Makes an experiment's solvers: each that was named, once for every point of the sweeps that apply to it.
/// </summary>
internal static class SolverFactory
{
    /// <exception cref="ArgumentException">A sweep applies to no solver, or has a wrong or repeated value.</exception>
    public static ISolverAdapter[] Of(
        IReadOnlyList<VariantSpec> ours, IReadOnlyList<ExternalSpec> others, IReadOnlyList<ParameterSweep> sweeps, int timedThreads)
    {
        foreach ((string name, _) in sweeps)
        {
            if (!ours.Any(spec => spec.Takes(name)) && !others.Any(spec => spec.Takes(name)))
                throw new ExperimentException($"--sweep {name}: none of the solvers has that parameter, or each sets it itself");
        }
        ISolverAdapter[] all =
        [
            .. ours.SelectMany(plain => Swept(plain, sweeps, spec => new BuiltInSolver(spec, timedThreads))),
            .. others.SelectMany(plain => Swept(plain, sweeps, spec => new ExternalSolver(spec))),
        ];
        foreach ((string name, _) in sweeps)
        {
            if (!all.Any(solver => solver.Variant.Swept?.ContainsKey(name) == true))
                throw new ExperimentException($"--sweep {name}: it has no effect on the solvers as they are set");
        }
        return all;
    }

    private static IEnumerable<ISolverAdapter> Swept<TSpec>(
        TSpec plain, IEnumerable<ParameterSweep> sweeps, Func<TSpec, ISolverAdapter> adapterOf)
        where TSpec : ISweepable<TSpec>
    {
        // Copies that differ only in a setting without effect would be wasted runs, and would weaken Holm's correction.
        IEnumerable<OrderedDictionary<string, string>> points = ParameterSweep
            .Grid(sweeps.Where(sweep => plain.Takes(sweep.Name)))
            .Select(Effective)
            .DistinctBy(point => string.Join(',', point));
        Dictionary<string, string> labels = [];
        foreach (OrderedDictionary<string, string> point in points)
        {
            ISolverAdapter solver = adapterOf(At(point));
            Variant variant = ParameterSweep.At(solver.Variant, point);
            if (!labels.TryAdd(variant.SettingsId(), variant.Label))
            {
                string twin = labels[variant.SettingsId()];
                throw new ExperimentException($"--sweep gives the same solver twice: {twin} and {variant.Label}");
            }
            yield return new Relabelled(solver, variant);
        }

        TSpec At(OrderedDictionary<string, string> point) =>
            point.Aggregate(plain, (spec, setting) => spec.With(setting.Key, setting.Value));

        OrderedDictionary<string, string> Effective(OrderedDictionary<string, string> point)
        {
            TSpec spec = At(point);
            return new(point.Where(setting => spec.IsAffectedBy(setting.Key)));
        }
    }
}
