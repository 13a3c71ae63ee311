using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>The best feasible solution that an anneal has passed through, stored without allocating.</summary>
internal sealed class BestRouting<TLanes>(Workbench<TLanes> bench)
    where TLanes : struct, ILanes<TLanes>
{
    // Keeps rounding errors in the running cost from passing as improvements.
    private const double LeastGain = 1e-10;

    private readonly SearchSpace space = bench.Space;
    private readonly WorkingRoutes<TLanes> routes = bench.Routes;
    private readonly int[] stops = new int[bench.Space.Customers], outer = new int[bench.Space.Customers];
    private readonly (int Kind, int First, int Count)[] trips = new (int, int, int)[bench.Space.Routes];
    private double toBeat;

    /// <summary>With the price of the customers that it misses.</summary>
    public double Cost { get; private set; }

    public int Missed { get; private set; }

    public bool Exists { get; private set; }

    /// <summary>Forgets the best; only solutions below <paramref name="bound"/> will count.</summary>
    public void Reset(double bound = double.PositiveInfinity)
    {
        Cost = bound;
        toBeat = bound * (1 - LeastGain);
        Exists = false;
    }

    [MethodImpl(Compile.Inline)]
    public void Consider()
    {
        if (bench.Cost < toBeat && routes.IsFeasible)
            Record();
    }

    /// <summary>Takes the present solution, which must be feasible, if it passes the audit.</summary>
    [MethodImpl(Compile.Apart)]
    public void Record()
    {
        for (int route = 0; routes.Rules.Count > 0 && route < trips.Length; route++)
        {
            if (!routes[route].IsIdle && !IsStored(route) && !PassesAudit(route))
                return;
        }
        for (int route = 0, first = 0; route < trips.Length; route++)
        {
            trips[route] = (routes[route].Kind, first, routes[route].Count);
            first += routes.Read(route, stops.AsSpan(first)).Length;
        }
        Cost = bench.Cost;
        Missed = routes.Score.Missed;
        toBeat = Cost - LeastGain * Math.Abs(routes.Score.Cost);
        Exists = true;
    }

    public Routing? ToRouting()
    {
        if (!Exists)
            return null;
        List<Trip> copy = [];
        foreach ((int kind, int first, int count) in trips)
        {
            if (kind >= 0)
                copy.Add(new Trip(kind, stops[first..(first + count)]));
        }
        return new Routing([.. copy], Cost, Missed, space.Customers);
    }

    /// <summary>A route that is stored has passed the audit before.</summary>
    [MethodImpl(Compile.Hot)]
    private bool IsStored(int route)
    {
        (int kind, int first, int count) = trips[route];
        return count > 0 && kind == routes[route].Kind && routes.Read(route, outer).SequenceEqual(stops.AsSpan(first, count));
    }

    /// <summary>Floats cannot decide for a route that is very close to a limit.</summary>
    [MethodImpl(Compile.Hot)]
    private bool PassesAudit(int route)
    {
        Span<int> customers = routes.Read(route, outer);
        foreach (ref int customer in customers)
            customer = space.Nodes[customer];
        VehicleKind kind = space.OuterKinds[routes[route].Kind];
        return Audit.Passes(space.Terms, kind, customers, space.Terms.Length(kind, customers));
    }
}
