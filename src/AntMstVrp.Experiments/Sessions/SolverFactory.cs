using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>Makes an experiment's solvers: each that was named, once for every point of the sweeps that apply to it.</summary>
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
        return
        [
            .. ours.SelectMany(plain => Swept(plain, sweeps, spec => new BuiltInSolver(spec, timedThreads))),
            .. others.SelectMany(plain => Swept(plain, sweeps, spec => new ExternalSolver(spec))),
        ];
    }

    private static List<ISolverAdapter> Swept<TSpec>(TSpec plain, IEnumerable<ParameterSweep> sweeps, Func<TSpec, ISolverAdapter> adapterOf)
        where TSpec : ISweepable<TSpec>
    {
        List<ISolverAdapter> all = [];
        foreach (OrderedDictionary<string, string> point in ParameterSweep.Grid(sweeps.Where(sweep => plain.Takes(sweep.Name))))
        {
            ISolverAdapter solver = adapterOf(point.Aggregate(plain, (spec, setting) => spec.With(setting.Key, setting.Value)));
            var swept = new Relabelled(solver, ParameterSweep.At(solver.Variant, point));
            if (all.Find(other => Difference.Between(other.Variant, swept.Variant) is null) is { } twin)
                throw new ExperimentException($"--sweep gives the same solver twice: {twin.Variant.Label} and {swept.Variant.Label}");
            all.Add(swept);
        }
        return all;
    }

    private sealed record Relabelled(ISolverAdapter Solver, Variant Variant) : ISolverAdapter
    {
        public void Admit(LoadedInstance loaded) => Solver.Admit(loaded);

        public RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation) => Solver.Run(loaded, seed, cancellation);
    }
}
