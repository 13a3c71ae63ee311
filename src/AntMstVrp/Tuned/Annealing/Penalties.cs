using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>The price of one unit of overload, and of one of overtime.</summary>
/// <param name="Load">Per unit of overload.</param>
/// <param name="Time">Per unit of overtime.</param>
/// <param name="Pace">The share by which they move at a time. It settles, since a restless price acts as heat.</param>
internal readonly record struct Penalties(double Load, double Time, double Pace = 0.1)
{
    private const double FeasibleShare = 0.2, SettledPace = 0.01, Settling = 0.98;

    /// <summary>At first, a customer too many costs a few legs.</summary>
    public static Penalties For(SearchSpace space, double leg)
    {
        double meanDemand = space.Demands.Skip(1).Take(space.Customers).Average(demand => (double)demand);
        return new(Bounded(5 * leg / Math.Max(1, meanDemand)), 3);
    }

    /// <summary>Prices so high, and fixed, that the constraints are as good as hard.</summary>
    public static Penalties Strict(SearchSpace space, double leg) => For(space, leg).Raise(1000) with { Pace = 0 };

    [MethodImpl(Compile.Inline)]
    public double Price(in Score score) => score.Distance + Load * score.Overload + Time * score.Overtime;

    /// <summary>Steers each penalty so that its constraint holds in a set share of the steps.</summary>
    public Penalties Adapt(double withinCapacity, double withinTime) =>
        new(Steer(Load, withinCapacity), Math.Max(0.05, Steer(Time, withinTime)), Pace > SettledPace ? Pace * Settling : Pace);

    public Penalties Raise(double factor) => this with { Load = Bounded(Load * factor), Time = Bounded(Time * factor) };

    // Keeps every product that the scan forms within the range of a float.
    private static double Bounded(double weight) => Math.Clamp(weight, 1e-18, 1e12);

    private double Steer(double weight, double share) => Bounded(share < FeasibleShare ? weight * (1 + Pace) : weight / (1 + Pace));
}
