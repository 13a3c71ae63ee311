using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// The run's best routes that keep every rule, though they may leave stops out. Any thread may offer some, and the
/// order of offers does not matter.
/// </summary>
internal sealed class BestSolution(ProblemData data, SearchMonitor monitor)
{
    private readonly Lock gate = new();
    private Rank best = Rank.None;

    public VehicleRoute[]? Routes { get; private set; }

    public Rank Rank
    {
        get
        {
            lock (gate)
                return best;
        }
    }

    /// <summary>Whether the routes answer the question that was asked.</summary>
    public bool IsAnswer => Routes is not null && (Rank.Missed == 0 || data.Options.AllowUnserved);

    /// <summary>An empty one for the same run.</summary>
    public BestSolution Apart() => new(data, monitor);

    /// <summary>Takes the routes if they are feasible and better. No stop may be in them twice.</summary>
    public void Offer(VehicleRoute[] routes)
    {
        routes = Array.FindAll(routes, route => route.Stops.Length > 0);
        if (RankOf(routes) is not { } rank)
            return;
        lock (gate)
        {
            if (!rank.IsBetterThan(best) && !(rank == best && ComesFirst(routes, Routes!)))
                return;
            Routes = routes;
            best = rank;
            if (IsAnswer)
                monitor.Found(rank);
        }
    }

    /// <summary>Breaks ties by content, since threads offer in any order.</summary>
    private static bool ComesFirst(VehicleRoute[] a, VehicleRoute[] b)
    {
        for (int i = 0; i < Math.Min(a.Length, b.Length); i++)
        {
            int order = a[i].Type != b[i].Type ? a[i].Type - b[i].Type : a[i].Stops.AsSpan().SequenceCompareTo(b[i].Stops);
            if (order != 0)
                return order < 0;
        }
        return a.Length < b.Length;
    }

    /// <summary>Null if the routes are infeasible.</summary>
    public Rank? RankOf(VehicleRoute[] routes)
    {
        int[] used = new int[data.Types.Length];
        int absent = data.Instance.CustomerCount - data.Served(routes), missed = 0;
        double cost = 0;
        foreach (VehicleRoute route in routes)
        {
            if (++used[route.Type] > data.Types[route.Type].Count || data.CostOf(route) is not { } routeCost)
                return null;
            cost += routeCost;
        }
        foreach (int customer in absent > 0 ? data.LeftOutOf(routes) : [])
        {
            if (data.Instance.Prize(customer) is { } prize)
                cost += prize;
            else
                missed += data.Instance.Priority(customer);
        }
        return Rank.Of(data.Options, missed, routes.Length, cost);
    }
}
