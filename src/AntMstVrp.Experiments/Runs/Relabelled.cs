using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Runs;

/// <summary>A solver under another entry of the plan.</summary>
internal sealed record Relabelled(ISolverAdapter Solver, Variant Variant) : ISolverAdapter
{
    public void Admit(LoadedInstance loaded) => Solver.Admit(loaded);

    public void WarmUp(LoadedInstance loaded, CancellationToken cancellation) => Solver.WarmUp(loaded, cancellation);

    public RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation) =>
        Solver.Run(loaded, seed, cancellation);
}
