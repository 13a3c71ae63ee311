using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>Puts given routes on a search state, and completes them.</summary>
internal sealed class RouteLoader<TLanes>(SearchState<TLanes> search, Inserter inserter, VehicleChoice<TLanes> vehicles)
    where TLanes : struct, ILanes<TLanes>
{
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly int[] required = new int[search.Problem.Customers];

    /// <summary>
    /// A route whose type has run out gets another. Those that find no vehicle at all are left out, like the
    /// customers in none.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void Load(ReadOnlySpan<VehicleRoute> given)
    {
        routes.Clear();
        foreach ((int wanted, int[] listed) in given)
        {
            int[] stops = search.Problem.Data.HasLinkedStops ? WholeJobs(listed) : listed;
            if (stops.Length == 0 && listed.Length > 0)
                continue;
            int type = routes.FreeVehicles.Has(wanted) ? wanted : vehicles.CheapestFor(stops);
            if (type == VehicleChoice<TLanes>.None || !routes.FreeVehicles.CanOpenRoute)
                continue;
            foreach (int stop in stops)
            {
                if (search.Problem.IsCustomer(stop))
                    routes.TakeUp(stop);
            }
            routes.Open(type, stops);
            routes.Keep();
        }
    }

    /// <summary>
    /// Inserts, in random order, the customers without a prize that are left out, and then those of
    /// <paramref name="optional"/>.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void Complete(Span<int> optional, float prizeFactor = 1)
    {
        int count = 0;
        for (int customer = 1, missed = 0; missed < routes.Score.Missed; customer++)
        {
            if (routes.RouteOf(customer) != FeasibleSolution.Unassigned
                || search.Problem.Prizes[customer] != Subproblem.Required)
                continue;
            required[count++] = customer;
            missed += search.Problem.Priorities[customer];
        }
        Insert(required.AsSpan(0, count), prizeFactor);
        Insert(optional, prizeFactor);
    }

    /// <summary>A crossover can leave half a shipment on a route, or nothing but reloads.</summary>
    private int[] WholeJobs(int[] stops)
    {
        int[] whole = Array.FindAll(stops, stop =>
            search.Problem.Partners[stop] is var partner && (partner == 0 || stops.Contains(partner)));
        return Array.Exists(whole, search.Problem.IsCustomer) ? whole : [];
    }

    [MethodImpl(Compile.Hot)]
    private void Insert(Span<int> customers, float prizeFactor)
    {
        search.Rng.Shuffle(customers);
        foreach (int customer in customers)
        {
            if (routes.RouteOf(customer) != FeasibleSolution.Unassigned)
                continue;
            routes.TakeUpJob(customer);
            inserter.Insert(new(in customer), double.PositiveInfinity, prizeFactor, blinks: false);
            routes.Keep();
        }
    }
}
