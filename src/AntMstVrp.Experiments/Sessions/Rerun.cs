using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>
/// Repeats the stored runs that a seed decides, and says whether they come out the same. It logs nothing.
/// </summary>
internal sealed class Rerun(IProgressListener listener, CancellationToken cancellation)
{
    private const double CostTolerance = 1e-9;
    private const int MostNamed = 5;

    /// <returns>Whether all that were repeated agree.</returns>
    /// <exception cref="ExperimentException">No run can be repeated.</exception>
    public bool Confirm(Experiment stored, IReadOnlyDictionary<string, FoundInstance> atHand, int cores)
    {
        Dictionary<string, ISolverAdapter?> solvers =
            stored.Plan.Variants.ToDictionary(variant => variant.Label, StoredSolver.Of);
        Dictionary<string, Variant> variants = stored.Plan.Variants.ToDictionary(variant => variant.Label);
        Dictionary<string, LoadedInstance?> instances = stored.Plan.Instances.ToDictionary(
            entry => entry.Name,
            entry => atHand.TryGetValue(entry.Hash, out FoundInstance? found) ? LoadedInstance.Of(entry, found) : null);
        ILookup<string?, RunRecord> byObstacle = stored.Records.ToLookup(run =>
            !variants[run.Key.Variant].IsBuiltIn ? "of other solvers"
            : !variants[run.Key.Variant].IsRepeatable ? "timed"
            : solvers[run.Key.Variant] is null ? "with settings that this release lacks"
            : instances[run.Instance] is null ? "on instances that are not at hand"
            : null);
        string others = string.Join(
            ", ", byObstacle.Where(runs => runs.Key is not null).Select(runs => $"{runs.Count()} {runs.Key}"));
        RunRecord[] repeatable = [.. byObstacle[null]];
        if (repeatable is [])
            throw new ExperimentException(
                $"--rerun finds no run to repeat{(others == "" ? "" : $"; there are {others}")}");

        Dictionary<RunKey, string> differences = Repeat(repeatable, cores, (run, stop) =>
            solvers[run.Key.Variant]!.Run(
                WithTarget(instances[run.Instance]!, run, variants[run.Key.Variant]), run.Seed, stop));
        RunRecord[] differing = Array.FindAll(repeatable, run => differences.ContainsKey(run.Key));
        string all = Phrases.Count(repeatable.Length, "untimed run");
        Print(differing is []
            ? $"Repeated {all}: all agree with the log, in routes and in cost."
            : $"Repeated {all}: {Phrases.Count(differing.Length, "differs", "differ")} from the log.");
        foreach (RunRecord run in differing.Take(MostNamed))
            Print($"  {run.Key}: {differences[run.Key]}");
        string[] changed =
        [
            .. differing.Where(run => !Builds.IsOf(run, solvers[run.Key.Variant]!.Variant.Fingerprint))
                .Select(run => run.Key.Variant)
                .Distinct(),
        ];
        if (changed.Length > 0)
            Print($"The code of {Phrases.List(changed)} has changed since those runs, which may be the cause.");
        if (others != "")
            Print($"Not repeated: {others}.");
        return differing is [];
    }

    // A run with a target ended near the cost that was known then.
    private static LoadedInstance WithTarget(LoadedInstance loaded, RunRecord run, Variant variant) =>
        variant.Limits.TargetGap is not null && run.BestKnown is { } cost
            ? LoadedInstance.Of(loaded.Entry with { Reference = new(cost, ReferenceKind.Given) }, loaded.Source)
            : loaded;

    private static string? Difference(RunRecord logged, RunRecord today)
    {
        static string Cost(RunRecord run) => run.Cost is { } cost ? SafeText.Cost(cost) : "no solution";
        bool costsAgree = logged.Cost == today.Cost
            || Math.Abs((logged.Cost - today.Cost) ?? double.NaN) <= CostTolerance * today.Cost;
        bool routesAgree = logged.Routes.Length == today.Routes.Length
            && logged.Routes.Zip(today.Routes).All(pair => pair.First.SequenceEqual(pair.Second));
        return !costsAgree ? $"logged {Cost(logged)}, now {Cost(today)}"
            : !routesAgree ? "the same cost, by other routes"
            : null;
    }

    private Dictionary<RunKey, string> Repeat(
        RunRecord[] runs, int cores, Func<RunRecord, CancellationToken, RunRecord> repeat)
    {
        Dictionary<RunKey, string> differences = [];
        int done = 0;
        cores = Math.Min(cores, Environment.ProcessorCount);
        new Scheduler<RunRecord>(runs, run => Math.Clamp(run.Threads, 1, cores), cores).Run(
            (run, stop) =>
            {
                string? difference = Difference(run, repeat(run, stop));
                lock (differences)
                {
                    if (difference is not null)
                        differences[run.Key] = difference;
                    listener.Progress(++done, runs.Length);
                }
            },
            cancellation);
        listener.EndProgress();
        cancellation.ThrowIfCancellationRequested();
        return differences;
    }

    private void Print(string line) => listener.Results.WriteLine(SafeText.Terminal(line));
}
