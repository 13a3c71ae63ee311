using AntMstVrp.Colony;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Paper;

/// <summary>
/// The paper's algorithm under another reading of what its text leaves open. A run's cost is still the price of its
/// routes in the instance's own distances; what the search took it to be is the <see cref="RunRecord.ApparentCost"/>.
/// </summary>
internal sealed class Reading : ISolverAdapter
{
    /// <summary>The parameter that names the rounding that a reading searches with.</summary>
    public const string Distances = "distances";

    /// <summary>
    /// Its value when the instance's own distances are used. Those of the paper's instances are unrounded.
    /// </summary>
    public const string Own = "own";

    private static readonly Rounding[] ToIntegers = [Rounding.Nearest, Rounding.Truncate];

    private readonly BuiltInSolver solver;
    private readonly Rounding? rounding;

    private Reading(VariantSpec paper, Rounding? rounding, ColonyOptions colony, int timedThreads)
    {
        string distances = rounding?.Word() ?? Own;
        string relocate = colony.LocalSearch.HasFlag(Moves.Relocate) ? "-relocate" : "";
        string label = $"{distances}-{ColonyParameters.NameOf(colony.Branches)}{relocate}";
        VariantSpec spec =
            paper with { Label = label, Role = SolverRole.Reading, Options = paper.Options with { Colony = colony } };
        solver = new BuiltInSolver(spec, timedThreads);
        this.rounding = rounding;
        Variant = solver.Variant with
        {
            Parameters = new OrderedDictionary<string, string>(solver.Variant.Parameters) { [Distances] = distances },
        };
    }

    public Variant Variant { get; }

    private bool IsOptional { get; init; }

    /// <summary>Each integer rounding that the instances do not have already, with nothing else changed.</summary>
    public static IEnumerable<Reading> OfDistances(VariantSpec paper, int timedThreads) =>
        ToIntegers.Select(rounding =>
            new Reading(paper, rounding, paper.Options.Colony, timedThreads) { IsOptional = true });

    /// <summary>
    /// Each integer rounding and each other rule for branches, with and without relocate; and the other choice of
    /// relocate alone.
    /// </summary>
    public static IEnumerable<Reading> Beside(VariantSpec paper, int timedThreads)
    {
        ColonyOptions given = paper.Options.Colony;
        (Rounding? Rounding, BranchRule Rule)[] choices =
        [
            (null, given.Branches),
            .. ToIntegers.Select(rounding => ((Rounding?)rounding, given.Branches)),
            .. Enum.GetValues<BranchRule>().Where(rule => rule != given.Branches && given.UseTree).Select(rule => ((Rounding?)null, rule)),
        ];
        return
            from choice in choices
            from moves in new[] { given.LocalSearch & ~Moves.Relocate, given.LocalSearch | Moves.Relocate }
            let colony = given with { Branches = choice.Rule, LocalSearch = moves }
            where choice.Rounding is not null || colony != given
            select new Reading(paper, choice.Rounding, colony, timedThreads);
    }

    /// <summary>The reading that a plan has stored, with this value of <see cref="Distances"/>.</summary>
    public static Reading Of(VariantSpec spec, string distances) =>
        new(spec, Roundings.Named(distances), spec.Options.Colony, 1);

    public bool IsRedundantOn(LoadedInstance loaded) => IsOptional && loaded.Instance.Rounding == rounding;

    public void Admit(LoadedInstance loaded) => solver.Admit(loaded);

    public void WarmUp(LoadedInstance loaded, CancellationToken cancellation) => solver.WarmUp(loaded, cancellation);

    public RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation)
    {
        if (rounding is not { } other)
            return solver.Run(loaded, seed, cancellation);
        Instance rounded = loaded.Instance.With(loaded.Instance.Options with { Rounding = other });
        RunRecord apparent = BuiltInSolver.Run(rounded, solver.OptionsFor(loaded, seed), cancellation);
        RunRecord record = apparent with { Rounding = loaded.Instance.Rounding, ApparentCost = apparent.Cost, Trace = [] };
        if (!apparent.Feasible)
            return record;

        // Routes that keep a duration limit in shortened distances may break it in true ones.
        Verdict truth = loaded.Check(apparent.ToSolution());
        return truth.IsFeasible
            ? record with { Cost = truth.Cost, Trace = [apparent.Trace[^1] with { Cost = truth.Cost }] }
            : record.Failed(RunStatus.Infeasible, $"in the true distances, {truth.Faults[0]}");
    }
}
