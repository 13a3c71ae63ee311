using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Moves;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>Puts given routes on a workbench, and completes them.</summary>
internal sealed class Loader<TLanes>(Workbench<TLanes> bench, Inserter inserter, VehicleChoice<TLanes> vehicles)
    where TLanes : struct, ILanes<TLanes>
{
    private readonly WorkingRoutes<TLanes> routes = bench.Routes;
    private readonly int[] required = new int[bench.Space.Customers];

    /// <summary>
    /// A trip whose kind has run out gets another. Those that find no vehicle at all are left out, like the
    /// customers in none.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void Load(ReadOnlySpan<Trip> trips)
    {
        routes.Clear();
        foreach ((int wanted, int[] stops) in trips)
        {
            int kind = routes.Garage.Has(wanted) ? wanted : vehicles.CheapestFor(stops);
            if (kind == VehicleChoice<TLanes>.None || !routes.Garage.CanOpenRoute)
                continue;
            foreach (int stop in stops)
                routes.Recall(stop);
            routes.Open(kind, stops);
            routes.Keep();
        }
    }

    /// <summary>
    /// Inserts, in random order, the customers without a prize that are left out, and then those of
    /// <paramref name="optional"/>.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void Complete(Span<int> optional, float generosity = 1)
    {
        int count = 0;
        for (int customer = 1; count < routes.Score.Missed; customer++)
        {
            if (routes.RouteOf(customer) == Routing.Nowhere && bench.Space.Prizes[customer] == SearchSpace.Required)
                required[count++] = customer;
        }
        Insert(required.AsSpan(0, count), generosity);
        Insert(optional, generosity);
    }

    [MethodImpl(Compile.Hot)]
    private void Insert(Span<int> customers, float generosity)
    {
        bench.Dice.Shuffle(customers);
        foreach (int customer in customers)
        {
            if (routes.RouteOf(customer) != Routing.Nowhere)
                continue;
            routes.Recall(customer);
            inserter.Insert(new(in customer), double.PositiveInfinity, generosity, blinks: false);
            routes.Keep();
        }
    }
}
