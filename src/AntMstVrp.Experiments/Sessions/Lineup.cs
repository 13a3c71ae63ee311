using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>Makes an experiment's solvers: each that was named, once for every point of the sweeps that apply to it.</summary>
internal static class Lineup
{
    /// <exception cref="ArgumentException">A sweep applies to no solver, or has a wrong or repeated value.</exception>
    public static IContestant[] Of(
        IReadOnlyList<VariantSpec> ours, IReadOnlyList<ExternalSpec> others, IReadOnlyList<Sweep> sweeps, int timedThreads)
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

    private static List<IContestant> Swept<TSpec>(TSpec plain, IEnumerable<Sweep> sweeps, Func<TSpec, IContestant> contestantOf)
        where TSpec : ISweepable<TSpec>
    {
        List<IContestant> all = [];
        foreach (OrderedDictionary<string, string> point in Sweep.Grid(sweeps.Where(sweep => plain.Takes(sweep.Name))))
        {
            IContestant solver = contestantOf(point.Aggregate(plain, (spec, setting) => spec.With(setting.Key, setting.Value)));
            var swept = new Relabelled(solver, Sweep.At(solver.Variant, point));
            if (all.Find(other => Difference.Between(other.Variant, swept.Variant) is null) is { } twin)
                throw new ExperimentException($"--sweep gives the same solver twice: {twin.Variant.Label} and {swept.Variant.Label}");
            all.Add(swept);
        }
        return all;
    }

    private sealed record Relabelled(IContestant Solver, Variant Variant) : IContestant
    {
        public void Admit(Subject subject) => Solver.Admit(subject);

        public RunRecord Run(Subject subject, long seed, CancellationToken cancellation) => Solver.Run(subject, seed, cancellation);
    }
}
