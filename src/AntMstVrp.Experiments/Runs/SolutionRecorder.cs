using AntMstVrp.Experiments.Plans;
using AntMstVrp.Solving;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Runs;

/// <summary>
/// Checks and times the solutions that another's solver gives in one run, and keeps the best. Any thread may call.
/// </summary>
internal sealed class SolutionRecorder(LoadedInstance loaded, double? timeLimit)
{
    /// <summary>Far more than a chart can show. A longer trace loses every other point.</summary>
    private const int MostPoints = 10_000;

    private readonly Lock gate = new();
    private readonly List<TracePoint> trace = [];
    private Answer? inTime;
    private Answer? late;
    private (RunStatus Status, string Reason)? lastFault;
    private int faults;

    public bool HasAnswer => (inTime ?? late) is not null;

    /// <summary>
    /// Takes a solution that came at the given time. One that is only a glimpse, perhaps half-written, is no fault if
    /// wrong.
    /// </summary>
    public void Offer(Solution solution, TimeSpan elapsed, bool isGlimpse = false)
    {
        Verdict verdict = loaded.Check(solution);
        if (verdict.IsFeasible)
            Keep(new Answer(solution, loaded.RankOf(solution, verdict), RunRecord.Round(elapsed)));
        else if (!isGlimpse)
            NoteFault(RunStatus.Infeasible, verdict.Faults[0]);
    }

    public void NoteFault(RunStatus status, string reason)
    {
        lock (gate)
        {
            lastFault = (status, reason);
            faults++;
        }
    }

    /// <summary>
    /// The run with the best answer that came in time, or else the best late one, or else the reason for having none.
    /// </summary>
    /// <param name="run">The record so far.</param>
    /// <param name="silence">What to say if the solver gave nothing at all.</param>
    /// <param name="remark">What else to say of a run with an answer.</param>
    public RunRecord Close(RunRecord run, string silence, string? remark = null)
    {
        lock (gate)
        {
            if ((inTime ?? late) is not { } best)
                return run.Failed(lastFault?.Status ?? RunStatus.NoSolution, lastFault?.Reason ?? silence);
            string lateOne = inTime is null ? "it answered" : "a better answer does not count, as it came";
            string?[] remarks =
            [
                late is null ? null : Invariant($"{lateOne} after {late.Seconds:0.##} s, with a limit of {timeLimit} s"),
                remark,
                faults == 0 ? null : Invariant($"{faults} of its solutions failed the check: {lastFault?.Reason}"),
            ];
            return run.Saying(string.Join("; ", remarks.OfType<string>())) with
            {
                Status = inTime is null ? RunStatus.Late : RunStatus.Ok,
                Cost = best.Rank.Cost,
                LateCost = inTime is null ? null : late?.Rank.Cost,
                Routes = RunRecord.RoutesOf(best.Solution),
                RouteVehicles = [.. best.Solution.RouteVehicles],
                Missed = RunRecord.MissedOf(best.Rank.Missed),
                Trace = inTime is null ? [best.Point] : [.. trace],
            };
        }
    }

    private void Keep(Answer answer)
    {
        lock (gate)
        {
            if (!answer.Rank.IsBetterThan(inTime?.Rank ?? Rank.None))
                return;
            if (Limits.IsLate(answer.Seconds, timeLimit))
            {
                late = answer.Rank.IsBetterThan(late?.Rank ?? Rank.None) ? answer : late;
                return;
            }
            if (trace.Count == MostPoints)
                ThinTrace();
            inTime = answer with { Seconds = Math.Max(answer.Seconds, inTime?.Seconds ?? 0) };
            trace.Add(inTime.Point);
        }
    }

    private void ThinTrace()
    {
        TracePoint[] kept = [.. trace.Where((_, index) => index % 2 == 0)];
        trace.Clear();
        trace.AddRange(kept);
    }

    private sealed record Answer(Solution Solution, Rank Rank, double Seconds)
    {
        public TracePoint Point => new(Seconds, 0, Rank.Cost);
    }
}
