using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Spatial;

namespace AntMstVrp.Tuned.Space;

/// <summary>
/// Who is near whom in a search space. Customers at one address, or nearly, form a site; a list of neighbours holds only
/// a few from each site, so that it reaches other places however many orders share one.
/// </summary>
internal sealed class Neighbourhood
{
    private const int MostNeighbours = 64, SmallestSite = 3, NearestMates = 3, SamplesPerSite = 2;

    // Up to this share of local detours may be shortcuts in a matrix that still counts as one of roads.
    private const double MostShortcuts = 0.05;

    private readonly int[][] lists;
    private readonly List<int>?[] sites;
    private readonly bool[] sharesSite;

    public Neighbourhood(SearchSpace space, LegScale scale)
    {
        Scale = scale;
        NeighbourLists nearest = space.Map.Table is { } table
            ? NeighbourLists.InTable(table, space.Customers, MostNeighbours)
            : NeighbourLists.Among(space.Instance, space.Nodes.AsSpan(1, space.Customers), MostNeighbours, firstNumber: 1);
        lists = new int[space.Customers + 1][];
        for (int customer = 1; customer <= space.Customers; customer++)
            lists[customer] = nearest[customer].ToArray();
        IsMetric = space.Instance.Metric != Metric.Explicit && space.Instance.Times is null;
        IsNearlyMetric = IsMetric || ShareOfShortcuts(space) <= MostShortcuts;

        sites = new List<int>?[space.Customers + 1];
        SiteOf = [.. Enumerable.Range(0, space.Customers + 1)];
        FindSites(space);
        sharesSite = Array.ConvertAll(SiteOf, site => sites[site]?.Count >= SmallestSite);
        if (Array.Exists(sites, site => site?.Count > NearestMates + SamplesPerSite))
            ThinLists(space);
    }

    public LegScale Scale { get; }

    /// <summary>Each customer's site, named by its first member.</summary>
    public int[] SiteOf { get; }

    /// <summary>Whether a detour can never shorten a route by more than rounding does.</summary>
    public bool IsMetric { get; }

    /// <summary>Whether it seldom can.</summary>
    public bool IsNearlyMetric { get; }

    /// <summary>Nearest first.</summary>
    public ReadOnlySpan<int> this[int customer] => lists[customer];

    [MethodImpl(Compile.Inline)]
    public bool SharesSite(int customer) => sharesSite[customer];

    private void FindSites(SearchSpace space)
    {
        List<int> leaders = [];
        for (int customer = 1; customer <= space.Customers; customer++)
        {
            if (lists[customer].Length < SmallestSite - 1 || !AreTogether(customer, lists[customer][SmallestSite - 2]))
                continue;
            int leader = leaders.Find(leader => AreTogether(leader, customer));
            if (leader == 0)
                leaders.Add(leader = customer);
            SiteOf[customer] = leader;
            (sites[leader] ??= []).Add(customer);
        }

        bool AreTogether(int a, int b) => Math.Max(space.Distance(a, b), space.Distance(b, a)) <= Scale.SiteRadius;
    }

    private void ThinLists(SearchSpace space)
    {
        int[] leaders = [.. Enumerable.Range(1, space.Customers).Where(customer => SiteOf[customer] == customer)];
        var near = NeighbourLists.Among(space.Instance, Array.ConvertAll(leaders, leader => space.Nodes[leader]), MostNeighbours);
        List<int> list = [];
        for (int place = 0; place < leaders.Length; place++)
        {
            foreach (int customer in sites[leaders[place]] ?? [leaders[place]])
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

    /// <summary>Adds some of a site to a customer's list. Each customer gets others, spread over the site.</summary>
    private void Sample(int leader, int customer, List<int> list)
    {
        List<int>? site = sites[leader];
        for (int sample = 0; sample < (site is null ? 1 : SamplesPerSite) && list.Count < MostNeighbours; sample++)
        {
            int member = site is null ? leader : site[(customer + sample * site.Count / SamplesPerSite) % site.Count];
            if (member != customer && !list.Contains(member))
                list.Add(member);
        }
    }

    private double ShareOfShortcuts(SearchSpace space)
    {
        const int Tried = 6;
        const double Noticeable = 0.9;
        int tries = 0, shortcuts = 0;
        for (int customer = 1; customer <= space.Customers; customer++)
        {
            for (int rank = 0; rank < Math.Min(Tried, lists[customer].Length); rank++, tries++)
            {
                int from = rank == 0 ? 0 : lists[customer][rank - 1], to = lists[customer][rank];
                double through = space.Distance(from, customer) + space.Distance(customer, to);
                shortcuts += through < Noticeable * space.Distance(from, to) ? 1 : 0;
            }
        }
        return (double)shortcuts / Math.Max(1, tries);
    }
}
