using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Paper;

/// <summary>
/// A method that the colony is set against. The user did not name it, so an instance that it cannot take leaves a gap
/// in its column and does not stop the experiment.
/// </summary>
internal sealed class Rival(VariantSpec spec, int timedThreads) : ISolverAdapter
{
    private readonly BuiltInSolver solver = new(spec, timedThreads);

    public Variant Variant => field ??= solver.Variant with { Runs = spec.Entry.IsRandom ? null : 1 };

    public void Admit(LoadedInstance loaded)
    {
        if (Objection(loaded) is null)
            solver.Admit(loaded);
    }

    public RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation) =>
        Objection(loaded) is { } objection
            ? RunRecord.Blank(loaded, Variant, seed).Saying(objection)
            : solver.Run(loaded, seed, cancellation);

    private string? Objection(LoadedInstance loaded) =>
        spec.Entry.Objection(loaded.Instance, solver.OptionsFor(loaded, seed: 1));
}
