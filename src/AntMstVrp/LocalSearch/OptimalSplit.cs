using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Cuts an order of the customers into the cheapest routes that keep it, as a shortest path (Beasley; Prins). It keeps
/// the capacity always, and the duration limit and the fleet wherever the order allows.
/// </summary>
internal sealed class OptimalSplit(Network network)
{
    private readonly Label[] labels = new Label[network.NodeCount];
    private readonly bool[] endsRoute = new bool[network.NodeCount];
    private readonly int[] giantTour = new int[network.NodeCount - 1];
    private readonly List<Label[]> layers = [];

    /// <summary>Keeps a tour's order of customers, and cuts it anew.</summary>
    public void Recut(Tour tour)
    {
        tour.CopyOrderTo(giantTour);
        Cut(giantTour, tour);
    }

    [MethodImpl(Compile.Hot)]
    public void Cut(ReadOnlySpan<int> order, Tour tour)
    {
        Reset(labels, start: true);
        AddRoute(order, labels, labels);
        Array.Clear(endsRoute);
        int routes = 0;
        for (int end = order.Length; end > 0; end = labels[end].Start, routes++)
            endsRoute[end] = true;
        if (network.Instance.Vehicles is { } fleet && routes > fleet)
            CutWithin(fleet, order);

        tour.Clear();
        for (int served = 1; served <= order.Length; served++)
        {
            tour.Add(order[served - 1]);
            if (endsRoute[served])
                tour.Add(0);
        }
    }

    /// <summary>The same path, in one layer for each number of routes.</summary>
    private void CutWithin(int fleet, ReadOnlySpan<int> order)
    {
        while (layers.Count <= fleet)
            layers.Add(new Label[network.NodeCount]);
        Reset(layers[0], start: true);
        int best = 0;
        for (int routes = 1; routes <= fleet; routes++)
        {
            Reset(layers[routes], start: false);
            AddRoute(order, layers[routes - 1], layers[routes]);
            if (layers[routes][order.Length].IsBetterThan(layers[best][order.Length]))
                best = routes;
        }
        if (best == 0)
            return;
        Array.Clear(endsRoute);
        for (int end = order.Length; end > 0; end = layers[best--][end].Start)
            endsRoute[end] = true;
    }

    /// <summary>Extends each path by one route in every possible way.</summary>
    [MethodImpl(Compile.Hot)]
    private void AddRoute(ReadOnlySpan<int> order, Label[] paths, Label[] extended)
    {
        for (int start = 0; start < order.Length; start++)
        {
            Label path = paths[start];
            if (!path.IsReached)
                continue;
            double outward = 0;
            for (int end = start, at = 0, load = 0; end < order.Length; at = order[end++])
            {
                load += network.Demands[order[end]];
                outward += Distance(at, order[end]);
                int customers = end - start + 1;
                if (customers > 1 && (load > network.Capacity || !network.IsInTime(outward, customers)))
                    break;
                double length = outward + Distance(order[end], 0);
                bool isLate = !network.IsInTime(length, customers);
                var label = new Label(path.LateRoutes + (isLate ? 1 : 0), path.Length + length, start);
                if (label.IsBetterThan(extended[end + 1]))
                    extended[end + 1] = label;
            }
        }
    }

    /// <summary>A duration limit is judged on the true distances.</summary>
    [MethodImpl(Compile.Inline)]
    private double Distance(int from, int to) =>
        network.LimitsDuration ? network.Instance.Distance(from, to) : network.From[from, to];

    private static void Reset(Label[] paths, bool start)
    {
        Array.Fill(paths, new Label(int.MaxValue, double.PositiveInfinity, 0));
        if (start)
            paths[0] = default;
    }

    /// <summary>The best way to serve the head of the order, and where its last route starts.</summary>
    private readonly record struct Label(int LateRoutes, double Length, int Start)
    {
        public bool IsReached => LateRoutes < int.MaxValue;

        [MethodImpl(Compile.Inline)]
        public bool IsBetterThan(Label other) =>
            LateRoutes != other.LateRoutes ? LateRoutes < other.LateRoutes : Length < other.Length;
    }
}
