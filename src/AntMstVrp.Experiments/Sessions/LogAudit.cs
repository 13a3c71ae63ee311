using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>Turns what a log says into what a report may say. The log itself is never changed.</summary>
internal static class LogAudit
{
    /// <summary>Sums of the same distances differ in their last digits between machines.</summary>
    private const double CostTolerance = 1e-9;

    private const int MostNamed = 5;

    /// <summary>Checks the stored routes again, on the instances that are at hand, by hash.</summary>
    public static Experiment Of(
        Experiment stored, IReadOnlyDictionary<string, FoundInstance> atHand, CancellationToken cancellation = default)
    {
        List<string> disputes = [];
        List<RunRecord> records = [];
        List<string> notAtHand = [];
        foreach (PlanInstance entry in stored.Plan.Instances)
        {
            cancellation.ThrowIfCancellationRequested();
            RunRecord[] runs = [.. stored.Plan.Variants.SelectMany(variant => stored.RunsOf(entry, variant))];
            if (atHand.TryGetValue(entry.Hash, out FoundInstance? found))
                runs = Array.ConvertAll(runs, run => run.Feasible ? Checked(run, entry, found.Instance, disputes) : run);
            else if (runs.Any(run => run.Feasible))
                notAtHand.Add(entry.Name);
            records.AddRange(entry.FewestVehicles || entry.AllowUnserved ? Comparable(runs, entry) : runs);
        }

        int outranked = records.Count(run => run.Status == RunStatus.Outranked);
        PlanInstance[] corrected = [.. stored.Plan.Instances.Select(entry => Corrected(entry, atHand.GetValueOrDefault(entry.Hash)))];
        return new Experiment(stored.Plan with { Instances = corrected }, records, stored.Maps)
        {
            Unchecked = notAtHand,
            Caveats = [.. Disputed(disputes), .. Outranked(outranked), .. Builds.Mixtures(stored)],
        };
    }

    // A best known cost gives way to today's catalogue. A proven optimum stands, so that whatever contradicts it shows.
    private static PlanInstance Corrected(PlanInstance entry, FoundInstance? found) => found is null ? entry : entry with
    {
        Reference = entry.Reference?.Kind == ReferenceKind.BestKnown
            && found.Reference is { Kind: not ReferenceKind.OurBest }
            ? found.Reference
            : entry.Reference,
        Features = entry.Features ?? FeatureSurvey.Of(found),
    };

    private static RunRecord Checked(RunRecord run, PlanInstance entry, Instance instance, List<string> disputes)
    {
        Verdict verdict = Checker.Check(instance, run.ToSolution(), entry.AllowUnserved);
        double logged = run.Cost!.Value;
        if (verdict.IsFeasible && Math.Abs(verdict.Cost - logged) <= CostTolerance * verdict.Cost)
            return run;

        string below = entry.Reference is { Kind: ReferenceKind.Optimum } optimum && logged < optimum.Cost
            ? $", below the proven optimum of {SafeText.Cost(optimum.Cost)}"
            : "";
        string truth = verdict.IsFeasible ? $"its routes cost {SafeText.Cost(verdict.Cost)}" : $"it is infeasible: {verdict.Faults[0]}";
        disputes.Add($"{run.Key} is logged at {SafeText.Cost(logged)}{below}, but {truth}");
        if (!verdict.IsFeasible)
            return run.Failed(RunStatus.Infeasible, verdict.Faults[0]);
        var end = new TracePoint(run.Seconds, run.Iterations ?? 0, verdict.Cost);
        return run with { Cost = verdict.Cost, Trace = [.. run.Trace.Where(point => point.Cost > verdict.Cost), end] };
    }

    // Tables compare costs, and a run that serves fewer stops or takes more vehicles may well cost less than a better
    // one.
    private static IEnumerable<RunRecord> Comparable(RunRecord[] runs, PlanInstance entry)
    {
        (int Missed, int Vehicles) best = runs.Where(run => run.Feasible).Select(StandingOf).DefaultIfEmpty().Min();
        return runs.Select(run =>
            !run.Feasible ? run
            : StandingOf(run) == best ? run with { Trace = Array.FindAll(run.Trace, point => point.Cost >= run.Cost * (1 - CostTolerance)) }
            : run.Failed(RunStatus.Outranked, StandingOf(run).Missed > best.Missed
                ? $"it leaves out {Phrases.Count(StandingOf(run).Missed, "stop")}, and another run {best.Missed}"
                : $"it takes {Phrases.Count(run.Routes.Length, "vehicle")}, and another run {best.Vehicles}"));

        (int Missed, int Vehicles) StandingOf(RunRecord run) => (run.Missed ?? 0, entry.FewestVehicles ? run.Routes.Length : 0);
    }

    private static IEnumerable<string> Disputed(List<string> disputes) => disputes is [] ? [] :
    [
        $"{Phrases.Count(disputes.Count, "run does", "runs do")} not pass a second check, and the tables use what the checker found: "
            + $"{string.Join("; ", disputes.Take(MostNamed))}{(disputes.Count > MostNamed ? "; and more" : "")}.",
    ];

    private static IEnumerable<string> Outranked(int count) => count == 0 ? [] :
    [
        $"{Phrases.Count(count, "run serves fewer stops or takes", "runs serve fewer stops or take")} more vehicles than the best "
            + "on the same instance. Such runs count as failed, whatever they cost.",
    ];
}
