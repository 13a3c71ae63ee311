using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>The best feasible solution that an anneal has passed through, stored without allocating.</summary>
internal sealed class BestFeasible<TLanes>(SearchState<TLanes> search)
    where TLanes : struct, ILanes<TLanes>
{
    // Keeps rounding errors in the running cost from passing as improvements.
    private const double LeastGain = 1e-10;

    private readonly Subproblem problem = search.Problem;
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly int[] stops = new int[search.Problem.MostStops], outer = new int[search.Problem.MostStops];
    private readonly (int Type, int First, int Count)[] stored = new (int, int, int)[search.Problem.MostRoutes];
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
        if (search.Cost < toBeat && routes.IsFeasible)
            Record();
    }

    /// <summary>Takes the present solution, which must be feasible, if it passes the exact evaluator.</summary>
    [MethodImpl(Compile.Apart)]
    public void Record()
    {
        for (int route = 0; routes.Rules.Count > 0 && route < stored.Length; route++)
        {
            if (!routes[route].IsIdle && !IsStored(route) && !IsExactlyFeasible(route))
                return;
        }
        for (int route = 0, first = 0; route < stored.Length; route++)
        {
            stored[route] = (routes[route].Type, first, routes[route].Count);
            first += routes.Read(route, stops.AsSpan(first)).Length;
        }
        Cost = search.Cost;
        Missed = routes.Score.Missed;
        toBeat = Cost - LeastGain * Math.Abs(routes.Score.Cost);
        Exists = true;
    }

    public FeasibleSolution? ToSolution()
    {
        if (!Exists)
            return null;
        List<VehicleRoute> copy = [];
        foreach ((int type, int first, int count) in stored)
        {
            if (type >= 0)
                copy.Add(new VehicleRoute(type, stops[first..(first + count)]));
        }
        return new FeasibleSolution([.. copy], Cost, Missed, problem.Customers);
    }

    /// <summary>A route that is stored has been evaluated before.</summary>
    [MethodImpl(Compile.Hot)]
    private bool IsStored(int route)
    {
        (int type, int first, int count) = stored[route];
        return count > 0 && type == routes[route].Type
            && routes.Read(route, outer).SequenceEqual(stops.AsSpan(first, count));
    }

    /// <summary>Floats cannot decide for a route that is very close to a limit.</summary>
    [MethodImpl(Compile.Hot)]
    private bool IsExactlyFeasible(int route)
    {
        Span<int> customers = routes.Read(route, outer);
        foreach (ref int customer in customers)
            customer = problem.Nodes[customer];
        return problem.Data.Evaluate(problem.InstanceTypes[routes[route].Type], customers).IsFeasible;
    }
}
