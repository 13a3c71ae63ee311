namespace AntMstVrp.Replanning;

/// <summary>Takes as few stops out of a route as it can, until the checker passes it. The rest keep their order.</summary>
internal sealed class Trimming(Instance instance, int type, Func<bool> isHurried)
{
    /// <summary>Trying every stop for every removal takes cubic time, which is about a tenth of a second here.</summary>
    private const int LongestTriedInFull = 250;

    /// <summary>The stops that may be visited in trying every smaller set of removals.</summary>
    private const long ProofBudget = 200_000;

    private readonly Breach breach = new(instance, type);

    public List<int> Trim(List<int> route)
    {
        if (breach.Passes(route))
            return route;
        if (route.Count > LongestTriedInFull || isHurried())
            return WithoutSuspects(route);
        List<int> kept = PutBack(route, WithoutWorst(route));
        return WithFewerRemovals(route, route.Count - kept.Count) ?? kept;
    }

    /// <summary>Removes the stop that helps most, again and again. For one capacity alone, that removes the fewest.</summary>
    private List<int> WithoutWorst(List<int> route)
    {
        List<int> kept = [.. route];
        while (!breach.Passes(kept))
            kept.RemoveAt(Enumerable.Range(0, kept.Count).MinBy(MeasureWithout));
        return kept;

        (double, double) MeasureWithout(int index)
        {
            int stop = kept[index];
            kept.RemoveAt(index);
            (double, double) measure = breach.Measure(kept);
            kept.Insert(index, stop);
            return measure;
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
        int[] suspects = breach.Suspects(route);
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

    // The measure is much the quicker, so it goes first.
    private bool Fits(List<int> route) => breach.Measure(route).Size == 0 && breach.Passes(route);
}
