using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;

namespace AntMstVrp.SavingsAnts;

/// <summary>Routes that grow by being joined end to end, each in constant time.</summary>
internal sealed class PartialRoutes(Network network)
{
    // Each customer's two neighbours. On one-way streets the first comes before it; otherwise they have no order.
    private readonly (int First, int Second)[] links = new (int, int)[network.NodeCount];
    private readonly End[] ends = new End[network.NodeCount];
    private readonly bool isSymmetric = network.Instance.IsSymmetric;

    public int Count { get; private set; }

    /// <summary>Gives each customer a route of its own.</summary>
    public void Reset()
    {
        Array.Clear(links);
        Count = network.NodeCount - 1;
        for (int customer = 1; customer <= Count; customer++)
            ends[customer] = new End(customer, network.Demands[customer], Customers: 1, Inside: 0);
    }

    [MethodImpl(Compile.Inline)]
    public bool IsEnd(int customer) => links[customer].First == 0 || links[customer].Second == 0;

    [MethodImpl(Compile.Inline)]
    public bool CanJoin(int from, int to)
    {
        bool endsMeet = isSymmetric ? IsEnd(from) && IsEnd(to) : links[from].Second == 0 && links[to].First == 0;
        return endsMeet && ends[from].Other != to && ends[from].Load + ends[to].Load <= network.Capacity
            && (!network.LimitsDuration || IsInTime(from, to));
    }

    [MethodImpl(Compile.Hot)]
    public void Join(int from, int to)
    {
        (End head, End tail) = (ends[from], ends[to]);
        var joined = new End(tail.Other, head.Load + tail.Load, head.Customers + tail.Customers, Inside(from, to));
        (ends[head.Other], ends[tail.Other]) = (joined, joined with { Other = head.Other });
        (links[from].Second == 0 ? ref links[from].Second : ref links[from].First) = to;
        (links[to].First == 0 ? ref links[to].First : ref links[to].Second) = from;
        Count--;
    }

    [MethodImpl(Compile.Hot)]
    public void CopyTo(Tour tour)
    {
        tour.Clear();
        for (int start = 1; start < links.Length; start++)
        {
            bool isStart = isSymmetric ? IsEnd(start) && start <= ends[start].Other : links[start].First == 0;
            if (!isStart)
                continue;
            for (int before = 0, at = start; at != 0; (before, at) = (at, links[at].First + links[at].Second - before))
                tour.Add(at);
            tour.Add(0);
        }
    }

    private bool IsInTime(int from, int to)
    {
        (End head, End tail, Instance instance) = (ends[from], ends[to], network.Instance);
        double length = instance.Distance(0, head.Other) + Inside(from, to) + instance.Distance(tail.Other, 0);
        return network.IsInTime(length, head.Customers + tail.Customers);
    }

    private double Inside(int from, int to) =>
        network.LimitsDuration ? ends[from].Inside + network.Instance.Distance(from, to) + ends[to].Inside : 0;

    /// <summary>A route as seen from one end: its other end, and its true length between the two.</summary>
    private readonly record struct End(int Other, int Load, int Customers, double Inside);
}
