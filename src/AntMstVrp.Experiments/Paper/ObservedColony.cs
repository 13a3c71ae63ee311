using AntMstVrp.Colony;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Paper;

/// <summary>
/// The paper's algorithm in a reproduction. One run on each instance is watched and carries the instance's
/// <see cref="Evidence"/>, which so costs no run of its own and goes wherever the log goes. Watching changes no route.
/// </summary>
/// <param name="solver">The algorithm and its settings.</param>
/// <param name="watchedSeed">That of the last run, whose phases no longer include compiling the code.</param>
internal sealed class ObservedColony(BuiltInSolver solver, long watchedSeed) : ISolverAdapter
{
    public Variant Variant => solver.Variant;

    public void Admit(LoadedInstance loaded) => solver.Admit(loaded);

    public void WarmUp(LoadedInstance loaded, CancellationToken cancellation) => solver.WarmUp(loaded, cancellation);

    public RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation)
    {
        if (seed != watchedSeed)
            return solver.Run(loaded, seed, cancellation);

        var watcher = new BranchWatcher(loaded.Instance.NodeCount);
        var profile = new PhaseProfile(countsBytes: false);
        SolveOptions plain = solver.OptionsFor(loaded, seed);

        // The trees of a decomposed search are those of its parts, and say nothing of the instance's customers.
        bool isWhole = plain.Decomposition == DecompositionRule.None;
        ColonyOptions colony = isWhole ? plain.Colony with { OnBranches = watcher.Observe } : plain.Colony;
        SolveOptions watched = plain with { Profile = profile, Colony = colony };
        RunRecord record = BuiltInSolver.Run(loaded.Instance, watched, cancellation);
        var evidence = new Evidence
        {
            Phases = profile.Seconds(watched.Colony.LocalSearch),
            Branches = watcher.Points,
            Mates = Mates(loaded, watcher.Last, cancellation),
        };
        cancellation.ThrowIfCancellationRequested();
        return record with { Evidence = evidence };
    }

    private static MateTest? Mates(LoadedInstance loaded, int[]? learnt, CancellationToken cancellation)
    {
        Instance instance = loaded.Instance;
        if (GoodSolution.For(loaded, cancellation) is not { } solution)
            return null;
        var mates = new BranchMates(instance, solution);
        OrderedDictionary<string, MateShares> trees = [];
        foreach (BranchRule rule in Enum.GetValues<BranchRule>())
            Test(ColonyParameters.NameOf(rule), SpanningTree.Of(instance, rule).Branches);
        if (learnt is not null)
            Test(MateTest.Learnt, learnt);
        return new(Checker.Check(instance, solution).Cost, mates.Chance, trees);

        void Test(string name, int[] branches)
        {
            cancellation.ThrowIfCancellationRequested();
            if (mates.Of(branches) is { } shares)
                trees[name] = shares;
        }
    }
}
