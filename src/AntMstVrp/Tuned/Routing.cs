using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>An immutable, feasible solution of a search space: one route, possibly empty, for each frame.</summary>
internal sealed class Routing
{
    public Routing(int[][] routes, double cost, int customers)
    {
        (Routes, Cost) = (routes, cost);
        (Previous, Next, RouteOf) = (new int[customers + 1], new int[customers + 1], new int[customers + 1]);
        for (int route = 0; route < routes.Length; route++)
        {
            int last = 0;
            foreach (int customer in routes[route])
            {
                (Previous[customer], Next[last], RouteOf[customer]) = (last, customer, route);
                last = customer;
            }
        }
    }

    public int[][] Routes { get; }

    public double Cost { get; }

    public int[] RouteOf { get; }

    private int[] Previous { get; }

    private int[] Next { get; }

    /// <summary>Whether the customer lies between the same two stops in both, in either direction.</summary>
    [MethodImpl(Compile.Inline)]
    public bool Agrees(Routing other, int customer) =>
        (Previous[customer] == other.Previous[customer] & Next[customer] == other.Next[customer])
        | (Previous[customer] == other.Next[customer] & Next[customer] == other.Previous[customer]);

    public bool IsWithin(double radius, Routing other) => DistanceTo(other, radius) <= radius;

    /// <summary>The number of customers on which the two disagree. Counting stops above <paramref name="enough"/>.</summary>
    [MethodImpl(Compile.Hot)]
    public int DistanceTo(Routing other, double enough = double.MaxValue)
    {
        int distance = 0;
        for (int customer = 1; customer < Next.Length && distance <= enough; customer++)
            distance += Agrees(other, customer) ? 0 : 1;
        return distance;
    }
}
