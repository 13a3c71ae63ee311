using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Search;

namespace AntMstVrp.Colony;

/// <summary>
/// Step 2 from a kept plan: an ant takes routes from another ant's plan, or frees some customers, and fills the holes.
/// </summary>
internal sealed class Reconstruction(
    KeptPlans plans, RouteEditor editor, Focus focus, RouteExchange exchange, Reinsertion reinsertion,
    ColonyOptions options, RandomNumbers random)
{
    private readonly List<int> changed = [];

    /// <summary>The customers at which the last tour differs from the plan that it came from.</summary>
    public ReadOnlySpan<int> Changed => CollectionsMarshal.AsSpan(changed);

    /// <summary>The cost of that plan.</summary>
    public double CostBefore { get; private set; }

    /// <summary>Returns false if the ant is to build a whole tour.</summary>
    [MethodImpl(Compile.Hot)]
    public bool TryBuild(int ant, Tour tour)
    {
        if (plans.StartOf(ant) is not { } plan)
            return false;
        FeasibleSolution? other = plans.OfAnother(ant, random);
        bool crosses = random.NextDouble() < options.Crossover && other is not null && !plan.IsWithin(0, other);
        if (!crosses && options.Focus == 0)
            return false;

        CostBefore = plan.Cost;
        tour.Clear();
        List<int> missing = crosses ? Cross(plan, other!, tour) : Free(plan, other, tour);
        editor.Attach(tour);
        reinsertion.Insert(CollectionsMarshal.AsSpan(missing));
        ListChanges(plan);
        return true;
    }

    private List<int> Cross(FeasibleSolution plan, FeasibleSolution donor, Tour tour)
    {
        exchange.Cross(plan, donor);
        foreach (VehicleRoute route in exchange.Routes)
            tour.AddRoute(route.Stops);
        return exchange.Missing;
    }

    [MethodImpl(Compile.Hot)]
    private List<int> Free(FeasibleSolution plan, FeasibleSolution? other, Tour tour)
    {
        List<int> freed = focus.Choose(plan, other);
        foreach (VehicleRoute route in plan.Routes)
        {
            foreach (int customer in route.Stops)
            {
                if (!focus.Frees(customer))
                    tour.Add(customer);
            }
            if (tour.Stops[^1] != 0)
                tour.Add(0);
        }
        return freed;
    }

    [MethodImpl(Compile.Hot)]
    private void ListChanges(FeasibleSolution plan)
    {
        changed.Clear();
        for (int customer = 1; customer < editor.Network.NodeCount; customer++)
        {
            if (!plan.HasBetween(customer, editor.Routes[customer].Before, editor.Routes[customer].After))
                changed.Add(customer);
        }
    }
}
