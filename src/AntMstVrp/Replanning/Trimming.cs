using System.Runtime.InteropServices;
using AntMstVrp.Problem;
using AntMstVrp.Tuned;

namespace AntMstVrp.Replanning;

/// <summary>Takes as few stops out of a route as it can, until it is feasible. The rest keep their order.</summary>
internal sealed class Trimming(ProblemData data, VehicleTypeData type, Func<bool> isHurried)
{
    /// <summary>
    /// Trying every stop for every removal takes cubic time, which is about a tenth of a second here.
    /// </summary>
    private const int LongestTriedInFull = 250;

    /// <summary>The stops that may be visited in trying every smaller set of removals.</summary>
    private const long ProofBudget = 200_000;

    /// <summary>
    /// Where stops are linked, the route as it was given. The lists below then hold one stop for each job.
    /// </summary>
    private List<int>? whole;

    public List<int> Trim(List<int> route)
    {
        if (!data.HasLinkedStops)
            return TrimJobs(route);
        whole = route.ConvertAll(stop => data.IsReload(stop) ? type.Reload : stop);
        // A shipment goes by its pickup. One whose delivery does not follow is taken out.
        bool IsJob(int stop, int index) => !data.IsReload(stop)
            && (data.Instance.Partner(stop) == 0
                || (data.Instance.IsShipmentPickup(stop) && whole.IndexOf(data.Instance.Partner(stop), index) > 0));
        return StopsOf(TrimJobs([.. whole.Where(IsJob)]));
    }

    /// <summary>The route that some jobs leave, with their deliveries and the reloads between them.</summary>
    private List<int> StopsOf(List<int> jobs)
    {
        if (whole is null)
            return jobs;
        HashSet<int> kept = [.. jobs, .. jobs.Select(data.Instance.Partner)];
        return Reloads.BetweenStops(data.Instance, whole.FindAll(stop => data.IsReload(stop) || kept.Contains(stop)));
    }

    private List<int> TrimJobs(List<int> route)
    {
        if (Fits(route))
            return route;
        if (route.Count > LongestTriedInFull || isHurried())
            return WithoutSuspects(route);
        List<int> kept = PutBack(route, WithoutWorst(route));
        return WithFewerRemovals(route, route.Count - kept.Count) ?? kept;
    }

    /// <summary>
    /// Removes the stop that helps most, again and again. For one capacity alone, that removes the fewest.
    /// </summary>
    private List<int> WithoutWorst(List<int> route)
    {
        List<int> kept = [.. route];
        while (!Fits(kept))
            kept.RemoveAt(Enumerable.Range(0, kept.Count).MinBy(MeasureWithout));
        return kept;

        (double, double) MeasureWithout(int index)
        {
            int stop = kept[index];
            kept.RemoveAt(index);
            RouteEvaluation evaluation = Evaluate(kept);
            kept.Insert(index, stop);
            return (evaluation.Excess, evaluation.Length);
        }
    }

    /// <summary>A later removal may have made an earlier one needless.</summary>
    private List<int> PutBack(List<int> route, List<int> kept)
    {
        int index = 0;
        foreach (int stop in route)
        {
            if (index == kept.Count || kept[index] != stop)
            {
                kept.Insert(index, stop);
                if (!Fits(kept))
                    kept.RemoveAt(index--);
            }

            index++;
        }

        return kept;
    }

    private List<int>? WithFewerRemovals(List<int> route, int removals)
    {
        long visits = (long)route.Count * route.Count;
        for (int fewer = 2; fewer < removals; fewer++)
        {
            visits = visits * (route.Count - fewer + 1) / fewer;
            if (visits > ProofBudget)
                break;
            List<int> kept = [.. route];
            if (TryRemove(kept, 0, fewer))
                return kept;
        }

        return null;
    }

    private bool TryRemove(List<int> kept, int first, int removals)
    {
        if (removals == 0)
            return Fits(kept);
        for (int index = first; index + removals <= kept.Count; index++)
        {
            int stop = kept[index];
            kept.RemoveAt(index);
            if (TryRemove(kept, index, removals - 1))
                return true;
            kept.Insert(index, stop);
        }

        return false;
    }

    /// <summary>Finds by bisection how many of the suspects must go.</summary>
    private List<int> WithoutSuspects(List<int> route)
    {
        int[] suspects = Suspects(route);
        List<int> kept = [];
        int tooFew = 0;
        int enough = route.Count;
        while (enough - tooFew > 1)
        {
            int removals = (tooFew + enough) / 2;
            List<int> trial = [.. route.Except(suspects.Take(removals))];
            if (Fits(trial))
                (kept, enough) = (trial, removals);
            else
                tooFew = removals;
        }

        return kept;
    }

    /// <summary>
    /// A rough order for routes too long to evaluate without each stop: the likeliest at fault come first.
    /// </summary>
    private int[] Suspects(List<int> route)
    {
        bool IsOverloaded(int load) =>
            data.PeakLoad(CollectionsMarshal.AsSpan(StopsOf(route)), load) > type.TripCapacities[load];
        int[] overloaded = [.. Enumerable.Range(0, data.Loads.Length).Where(IsOverloaded)];
        return [.. Enumerable.Range(0, route.Count).OrderByDescending(Blame).Select(index => route[index])];

        (bool Barred, double Load, double Detour) Blame(int index)
        {
            int stop = route[index];
            int before = index > 0 ? route[index - 1] : type.Start;
            int after = index + 1 < route.Count ? route[index + 1] : type.End;
            double detour = data.Distance(before, stop) + data.Distance(stop, after) - data.Distance(before, after);
            double ShareOf(int load) => data.PeakLoad([stop], load) / (1.0 + type.Capacities[load]);
            return (!data.Instance.Allows(stop, type.InstanceType), overloaded.Sum(ShareOf), detour);
        }
    }

    private RouteEvaluation Evaluate(List<int> route) => data.Evaluate(type, CollectionsMarshal.AsSpan(StopsOf(route)));

    private bool Fits(List<int> route) => route.Count == 0 || Evaluate(route).IsFeasible;
}
