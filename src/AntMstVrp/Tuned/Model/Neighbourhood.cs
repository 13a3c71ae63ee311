using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Who is near whom in a subproblem. Customers at one address, or nearly, form a cluster; a list of neighbours holds
/// only a few from each cluster, so that it reaches other places however many orders share one.
/// </summary>
internal sealed class Neighbourhood : INeighbours
{
    private const int MostNeighbours = 64, SmallestCluster = 3, NearestMates = 3, SamplesPerCluster = 2;

    // Up to this share of local detours may be shortcuts in a matrix that still counts as one of roads.
    private const double MostShortcuts = 0.05;

    private readonly List<int>?[] clusters;
    private readonly bool[] sharesCluster;
    private int[][] lists;

    public Neighbourhood(Subproblem problem, ArcScale scale)
    {
        Scale = scale;
        NeighbourLists nearest = problem.Distances.Table is { } table
            ? NeighbourLists.InTable(table, problem.Customers, MostNeighbours)
            : NeighbourLists.Among(problem.Instance, problem.Nodes.AsSpan(1, problem.Customers), MostNeighbours, firstNumber: 1);
        lists = new int[problem.Customers + 1][];
        for (int customer = 1; customer <= problem.Customers; customer++)
            lists[customer] = nearest[customer].ToArray();
        bool hasFormula = problem.Instance.Metric != Metric.Explicit && problem.Times is null;
        // A delivery can put a route of pickups right, and a stop can move a refill nearer to the depot.
        IsMetric = hasFormula && !problem.Data.Has(Traits.Backhauls | Traits.UncertainDemand);
        IsNearlyMetric = hasFormula || ShareOfShortcuts(problem) <= MostShortcuts;

        clusters = new List<int>?[problem.Nodes.Length];
        ClusterOf = [.. Enumerable.Range(0, problem.Nodes.Length)];
        FindClusters(problem);
        sharesCluster = Array.ConvertAll(ClusterOf, cluster => clusters[cluster]?.Count >= SmallestCluster);
        if (Array.Exists(clusters, cluster => cluster?.Count > NearestMates + SamplesPerCluster))
            ThinLists(problem);
    }

    public ArcScale Scale { get; }

    /// <summary>Each customer's cluster, named by its first member.</summary>
    public int[] ClusterOf { get; }

    /// <summary>Whether a detour can never shorten a route by more than rounding does.</summary>
    public bool IsMetric { get; }

    /// <summary>Whether it seldom can.</summary>
    public bool IsNearlyMetric { get; }

    /// <summary>Nearest first.</summary>
    public ReadOnlySpan<int> this[int customer] => lists[customer];

    [MethodImpl(Compile.Inline)]
    public bool SharesCluster(int customer) => sharesCluster[customer];

    /// <summary>
    /// The same neighbours, with those first whose windows let one follow the other (Vidal et al., 2013).
    /// </summary>
    public Neighbourhood RankedByTime(Subproblem problem)
    {
        const double WaitingWeight = 0.2;
        Instance instance = problem.Instance;
        var ranked = (Neighbourhood)MemberwiseClone();
        ranked.lists = [[], .. Enumerable.Range(1, problem.Customers)
            .Select(customer => Rank(problem.Nodes[customer], lists[customer]))];
        return ranked;

        int[] Rank(int node, int[] list) =>
            [.. list.OrderBy(other => Math.Min(Gap(node, problem.Nodes[other]), Gap(problem.Nodes[other], node)))];

        double Gap(int from, int to)
        {
            double travel = instance.TravelTime(from, to), busy = instance.Service(from) + travel;
            double waiting = Math.Max(0, instance.Open(to) - busy - instance.Close(from));
            return travel + WaitingWeight * waiting + Math.Max(0, instance.Open(from) + busy - instance.Close(to));
        }
    }

    private void FindClusters(Subproblem problem)
    {
        List<int> leaders = [];
        for (int customer = 1; customer <= problem.Customers; customer++)
        {
            if (lists[customer].Length < SmallestCluster - 1
                || !AreTogether(customer, lists[customer][SmallestCluster - 2]))
                continue;
            int leader = leaders.Find(leader => AreTogether(leader, customer));
            if (leader == 0)
                leaders.Add(leader = customer);
            ClusterOf[customer] = leader;
            (clusters[leader] ??= []).Add(customer);
        }

        bool AreTogether(int a, int b) => Math.Max(problem.Distance(a, b), problem.Distance(b, a)) <= Scale.ClusterRadius;
    }

    private void ThinLists(Subproblem problem)
    {
        int[] leaders = [.. Enumerable.Range(1, problem.Customers).Where(customer => ClusterOf[customer] == customer)];
        var near = NeighbourLists.Among(problem.Instance, Array.ConvertAll(leaders, leader => problem.Nodes[leader]), MostNeighbours);
        List<int> list = [];
        for (int place = 0; place < leaders.Length; place++)
        {
            foreach (int customer in clusters[leaders[place]] ?? [leaders[place]])
            {
                list.Clear();
                list.AddRange(lists[customer].AsSpan(0, NearestMates));
                Sample(leaders[place], customer, list);
                foreach (int other in near[place])
                    Sample(leaders[other], customer, list);
                lists[customer] = [.. list];
            }
        }
    }

    /// <summary>
    /// Adds some of a cluster to a customer's list. Each customer gets others, spread over the cluster.
    /// </summary>
    private void Sample(int leader, int customer, List<int> list)
    {
        List<int>? cluster = clusters[leader];
        for (int sample = 0; sample < (cluster is null ? 1 : SamplesPerCluster) && list.Count < MostNeighbours; sample++)
        {
            int member = cluster is null
                ? leader
                : cluster[(customer + sample * cluster.Count / SamplesPerCluster) % cluster.Count];
            if (member != customer && !list.Contains(member))
                list.Add(member);
        }
    }

    private double ShareOfShortcuts(Subproblem problem)
    {
        const int Tried = 6;
        const double Noticeable = 0.9;
        int tries = 0, shortcuts = 0;
        for (int customer = 1; customer <= problem.Customers; customer++)
        {
            for (int rank = 0; rank < Math.Min(Tried, lists[customer].Length); rank++, tries++)
            {
                int from = rank == 0 ? 0 : lists[customer][rank - 1], to = lists[customer][rank];
                double through = problem.Distance(from, customer) + problem.Distance(customer, to);
                shortcuts += through < Noticeable * problem.Distance(from, to) ? 1 : 0;
            }
        }
        return (double)shortcuts / Math.Max(1, tries);
    }
}
