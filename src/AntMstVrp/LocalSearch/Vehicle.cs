using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>The vehicle that the greedy split is filling.</summary>
internal struct Vehicle(Network network)
{
    private int at, load, customers;
    private double distance;

    /// <summary>Makes an empty tour visit the customers in this order, with as many vehicles as that takes.</summary>
    [MethodImpl(Compile.Apart)]
    public static void Serve(Network network, ReadOnlySpan<int> order, Tour tour)
    {
        var vehicle = new Vehicle(network);
        foreach (int customer in order)
            vehicle.Visit(customer, tour);
        tour.Add(0);
    }

    /// <summary>
    /// Adds a customer to the tour, by way of the depot and a new vehicle when it does not fit in this one.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public void Visit(int customer, Tour tour)
    {
        if (at != 0 && !Fits(customer))
        {
            tour.Add(0);
            (at, load, customers, distance) = (0, 0, 0, 0);
        }
        tour.Add(customer);
        if (network.LimitsDuration)
            distance += network.Instance.Distance(at, customer);
        (at, load, customers) = (customer, load + network.Demands[customer], customers + 1);
    }

    [MethodImpl(Compile.Inline)]
    private readonly bool Fits(int customer) =>
        load + network.Demands[customer] <= network.Capacity && (!network.LimitsDuration
            || network.IsInTime(distance + network.Instance.Distance(at, customer) + network.Instance.Distance(customer, 0), customers + 1));
}
