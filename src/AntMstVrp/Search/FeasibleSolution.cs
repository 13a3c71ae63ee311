using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Search;

/// <summary>An immutable solution that breaks no rule, though it may leave customers out.</summary>
internal sealed class FeasibleSolution
{
    /// <summary>The route of a customer that is left out.</summary>
    public const int Unassigned = -1;

    private readonly int[] previous, next;

    public FeasibleSolution(VehicleRoute[] routes, double cost, int missed, int customers)
    {
        Routes = routes;
        Cost = cost;
        Missed = missed;
        RouteOf = new int[customers + 1];
        RouteOf.AsSpan().Fill(Unassigned);
        previous = [.. RouteOf];
        next = [.. RouteOf];
        for (int route = 0; route < routes.Length; route++)
        {
            int last = 0;
            foreach (int stop in routes[route].Stops)
            {
                // Any depot counts as node 0.
                int customer = stop <= customers ? stop : 0;
                previous[customer] = last;
                next[last] = customer;
                RouteOf[customer] = route;
                last = customer;
            }
            next[last] = 0;
        }
    }

    public VehicleRoute[] Routes { get; }

    /// <summary>With a penalty for each of the <see cref="Missed"/>.</summary>
    public double Cost { get; }

    /// <summary>The customers without a prize that are left out.</summary>
    public int Missed { get; }

    public int[] RouteOf { get; }

    /// <summary>Whether the customer lies between the same two stops in both, in either direction.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Agrees(FeasibleSolution other, int customer) =>
        HasBetween(customer, other.previous[customer], other.next[customer]);

    /// <summary>Whether the customer lies between these two stops, in either direction.</summary>
    [MethodImpl(Compile.Inline)]
    public bool HasBetween(int customer, int one, int other) =>
        (previous[customer] == one & next[customer] == other) | (previous[customer] == other & next[customer] == one);

    public bool IsWithin(double radius, FeasibleSolution other) => DistanceTo(other, radius) <= radius;

    /// <summary>
    /// The number of customers on which the two disagree. Counting stops above <paramref name="enough"/>.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public int DistanceTo(FeasibleSolution other, double enough = double.MaxValue)
    {
        int distance = 0;
        for (int customer = 1; customer < next.Length && distance <= enough; customer++)
            distance += Agrees(other, customer) ? 0 : 1;
        return distance;
    }
}
