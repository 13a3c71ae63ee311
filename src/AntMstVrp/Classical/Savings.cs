using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Classical;

/// <summary>
/// Clarke and Wright's parallel savings: every customer starts on a route of its own, and routes are joined end to end
/// in the order of the distance saved. Each end queues only its next link, so the list of all savings is never stored.
/// </summary>
internal sealed class Savings
{
    private readonly Instance instance;
    private readonly LoadUnits loads;
    private readonly double[] outward, homeward;
    private readonly PriorityQueue<Link, Link> links = new();

    // The route that each customer begins or ends; null for the depot and for customers inside a route.
    private readonly Route?[] routeAt;
    private int routeCount;

    public Savings(Instance instance)
    {
        this.instance = instance;
        loads = new LoadUnits(instance);
        outward = [.. Enumerable.Range(0, instance.NodeCount).Select(node => instance.Distance(0, node))];
        homeward = [.. Enumerable.Range(0, instance.NodeCount).Select(node => instance.Distance(node, 0))];
        routeAt = new Route?[instance.NodeCount];
        routeCount = instance.CustomerCount;
        for (int customer = 1; customer < routeAt.Length; customer++)
            routeAt[customer] = new Route([customer], loads.Demands[customer], outward[customer] + homeward[customer]);
    }

    /// <summary>The routes keep the capacity. They may be too many, and a lone customer's may be too long.</summary>
    public Solution Build(SearchMonitor monitor)
    {
        for (int customer = 1; customer < routeAt.Length && !monitor.IsInterrupted; customer++)
            QueueNext(new Link(double.PositiveInfinity, customer, 0));

        // A link that lengthens the routes is taken only to fit the fleet.
        while (!monitor.IsInterrupted && links.TryDequeue(out Link link, out _)
            && (link.Saving >= 0 || routeCount > instance.Vehicles))
        {
            if (CanJoin(link.From, link.To, link.Saving))
                Join(link);
            QueueNext(link);
        }
        return new Solution(routeAt.OfType<Route>().Distinct().Select(route => route.Customers));
    }

    /// <summary>
    /// Queues the first possible link from the same customer that comes after <paramref name="last"/>.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void QueueNext(Link last)
    {
        int from = last.From;
        if (routeAt[from] is null)
            return;
        var best = new Link(double.NegativeInfinity, from, 0);
        for (int to = instance.IsSymmetric ? from + 1 : 1; to < routeAt.Length; to++)
        {
            if (routeAt[to] is null)
                continue;
            var link = new Link(homeward[from] + outward[to] - instance.Distance(from, to), from, to);
            if (link.Saving > best.Saving && link.CompareTo(last) > 0 && CanJoin(from, to, link.Saving))
                best = link;
        }
        if (best.To != 0)
            links.Enqueue(best, best);
    }

    private bool CanJoin(int from, int to, double saving)
    {
        if (routeAt[from] is not { } head || routeAt[to] is not { } tail || ReferenceEquals(head, tail))
            return false;
        // On one-way streets a route cannot be turned round.
        bool endsMeet = instance.IsSymmetric || (head.Customers[^1] == from && tail.Customers[0] == to);
        double service = (head.Customers.Count + tail.Customers.Count) * instance.ServiceTime;
        return endsMeet && head.Load + tail.Load <= loads.Capacity
            && head.Length + tail.Length - saving + service <= Network.DurationLimitOf(instance);
    }

    private void Join(Link link)
    {
        Route head = routeAt[link.From]!, tail = routeAt[link.To]!;
        if (head.Customers[^1] != link.From)
            head.Customers.Reverse();
        if (tail.Customers[0] != link.To)
            tail.Customers.Reverse();
        head.Customers.AddRange(tail.Customers);

        // Added up afresh: subtracting the saving would lose precision beside a closed road.
        double length = head.Customers.Prepend(0).Zip(head.Customers.Append(0), instance.Distance).Sum();
        routeAt[link.From] = routeAt[link.To] = null;
        routeAt[head.Customers[0]] = routeAt[head.Customers[^1]] = new Route(head.Customers, head.Load + tail.Load, length);
        routeCount--;
    }

    private sealed record Route(List<int> Customers, int Load, double Length);

    /// <summary>The larger saving comes first, and then the lower customers.</summary>
    private readonly record struct Link(double Saving, int From, int To) : IComparable<Link>
    {
        public int CompareTo(Link other) => (other.Saving, From, To).CompareTo((Saving, other.From, other.To));
    }
}
