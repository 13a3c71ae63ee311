using AntMstVrp.Problem;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned.Basis;

/// <summary>
/// The run's best routes that keep every rule, though they may leave stops out. Any thread may offer some, and the order
/// of offers does not matter.
/// </summary>
internal sealed class BestPlan(Terms terms, SearchMonitor monitor)
{
    private readonly Lock gate = new();
    private Rank best = Rank.None;

    public Trip[]? Trips { get; private set; }

    public Rank Rank
    {
        get
        {
            lock (gate)
                return best;
        }
    }

    /// <summary>Whether the routes answer the question that was asked.</summary>
    public bool IsAnswer => Trips is not null && (Rank.Missed == 0 || terms.Options.AllowUnserved);

    /// <summary>Takes the trips if they are feasible and better. No stop may be in them twice.</summary>
    public void Offer(Trip[] trips)
    {
        trips = Array.FindAll(trips, trip => trip.Stops.Length > 0);
        if (RankOf(trips) is not { } rank)
            return;
        lock (gate)
        {
            if (!rank.IsBetterThan(best) && !(rank == best && ComesFirst(trips, Trips!)))
                return;
            Trips = trips;
            best = rank;
            if (IsAnswer)
                monitor.Found(rank);
        }
    }

    /// <summary>Breaks ties by content, since threads offer in any order.</summary>
    private static bool ComesFirst(Trip[] a, Trip[] b)
    {
        for (int i = 0; i < Math.Min(a.Length, b.Length); i++)
        {
            int order = a[i].Kind != b[i].Kind ? a[i].Kind - b[i].Kind : a[i].Stops.AsSpan().SequenceCompareTo(b[i].Stops);
            if (order != 0)
                return order < 0;
        }
        return a.Length < b.Length;
    }

    private Rank? RankOf(Trip[] trips)
    {
        int[] used = new int[terms.Kinds.Length];
        int missed = terms.Instance.CustomerCount;
        double cost = 0;
        foreach ((int index, int[] stops) in trips)
        {
            VehicleKind kind = terms.Kinds[index];
            double length = terms.Length(kind, stops);
            if (++used[index] > kind.Count || !Audit.Passes(terms, kind, stops, length))
                return null;
            cost += kind.FixedCost + kind.Rate * length;
            missed -= stops.Length;
        }
        foreach (int customer in terms.Instance.Has(Features.Prizes) ? terms.LeftOutOf(trips) : [])
        {
            if (terms.Instance.Prize(customer) is not { } prize)
                continue;
            cost += prize;
            missed--;
        }
        return Rank.Of(terms.Options, missed, trips.Length, cost);
    }
}
