using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>Changes a solution by removing and reinserting strings of customers, under simulated annealing. One per thread.</summary>
internal sealed class Ant<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int TailExchangeOdds = 5;
    private const int RepairRounds = 24, MostRepairSteps = 500;

    private readonly SearchSpace space;
    private readonly WorkingRoutes<TLanes> routes;
    private readonly StringRemoval<TLanes> removal;
    private readonly TailExchange<TLanes> tails;
    private readonly InsertionOrder<TLanes> order;
    private readonly CheapestInsertion<TLanes> insertion;
    private readonly int[] everyone, troubled;
    private Penalties penalties;

    public Ant(SearchSpace space)
    {
        this.space = space;
        routes = new(space);
        removal = new(space, routes, Dice);
        tails = new(space, routes, Dice);
        order = new(space, Dice);
        insertion = new(space, routes, Dice);
        Best = new(space, routes);
        everyone = [.. Enumerable.Range(1, space.Customers)];
        troubled = new int[space.Customers];
    }

    public Dice Dice { get; } = new();

    public BestRouting<TLanes> Best { get; }

    public Penalties Penalties { get => penalties; set => penalties = value; }

    /// <summary>The distance of the present solution, with its penalties.</summary>
    public double Price => penalties.Price(routes.Score);

    /// <summary>Takes up <paramref name="start"/> and inserts the customers that it lacks. Only costs below <paramref name="bound"/> count as best.</summary>
    public void Load(ReadOnlySpan<int[]> start, Span<int> missing, double bound = double.PositiveInfinity)
    {
        routes.Load(start);
        Dice.Shuffle(missing);
        foreach (int customer in missing)
        {
            insertion.Insert(customer, penalties);
            routes.Keep();
        }
        Best.Reset(bound);
        Best.Consider();
    }

    /// <summary>Does one iteration's steps, each starting at one of <paramref name="focus"/>, or anywhere if that is empty.</summary>
    [MethodImpl(Compile.Hot)]
    public void Iterate(double temperature, ReadOnlySpan<int> focus = default)
    {
        if (focus.IsEmpty)
            focus = everyone;
        removal.Calibrate();
        double withinCapacity = 0, withinTime = 0;
        for (int step = 0; step < Budget.StepsPerIteration; step++)
        {
            Step(focus[Dice.Next(focus.Length)], temperature);
            withinCapacity += routes.IsOverloaded ? 0 : 1;
            withinTime += routes.IsOvertime ? 0 : 1;
        }
        penalties = penalties.Adapt(withinCapacity / Budget.StepsPerIteration, withinTime / Budget.StepsPerIteration);
    }

    /// <summary>Works on the routes that break a constraint, at a rising price, until none does or hope runs out.</summary>
    [MethodImpl(Compile.Hot)]
    public void Repair(double temperature, Budget budget, int rounds = RepairRounds)
    {
        Penalties usual = penalties;
        for (int round = 0; round < rounds && !routes.IsFeasible && !budget.IsCutShort; round++)
        {
            penalties = penalties.Raise(1.5);
            int count = 0;
            for (int route = 0; route < routes.RouteCount; route++)
                count += routes.IsViolated(route) ? routes.Read(route, troubled.AsSpan(count)).Length : 0;
            for (int step = 0; step < Math.Min(2 * count, MostRepairSteps) && !routes.IsFeasible; step++)
                Step(troubled[Dice.Next(count)], temperature);
        }
        penalties = usual;
        routes.AssertScoreMatchesRoutes();
    }

    /// <summary>Makes the present solution the best one if it is feasible, however good earlier ones were.</summary>
    public void PreferPresent()
    {
        if (!routes.IsFeasible)
            return;
        Best.Reset(double.PositiveInfinity);
        Best.Consider();
    }

    [MethodImpl(Compile.Hot)]
    private void Step(int seed, double temperature)
    {
        double threshold = penalties.Price(routes.Score) + temperature * Dice.NextExponential();
        if (Dice.Next(TailExchangeOdds) == 0)
            tails.TryAt(seed);
        foreach (int customer in order.Sort(removal.RemoveAround(seed)))
        {
            // Where the triangle inequality holds, inserting only adds to the price.
            if (space.IsMetric && penalties.Price(routes.Score) > threshold)
            {
                routes.Undo();
                return;
            }
            insertion.Insert(customer, penalties);
        }
        Best.Consider();
        if (penalties.Price(routes.Score) <= threshold)
            routes.Keep();
        else
            routes.Undo();
    }
}
