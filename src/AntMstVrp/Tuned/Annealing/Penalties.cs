using System.Runtime.CompilerServices;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>The price of one unit of overload and of overtime.</summary>
internal readonly record struct Penalties(double Load, double Time)
{
    private const double FeasibleShare = 0.2, Rate = 1.05;

    /// <summary>At first, a customer too many costs a few legs.</summary>
    public static Penalties For(SearchSpace space, double leg)
    {
        double meanDemand = space.Demands.Skip(1).Take(space.Customers).Average(demand => (double)demand);
        return new(Bounded(5 * leg / Math.Max(1, meanDemand)), 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Price(in Score score) => score.Distance + Load * score.Overload + Time * score.Overtime;

    /// <summary>Steers each penalty so that its constraint holds in a set share of the steps.</summary>
    public Penalties Adapt(double withinCapacity, double withinTime) => new(Adapt(Load, withinCapacity, 0), Math.Max(0.01, Adapt(Time, withinTime, 0)));

    public Penalties Raise(double factor) => new(Bounded(Load * factor), Bounded(Time * factor));

    private static double Adapt(double weight, double share, int _) => Bounded(share < FeasibleShare ? weight * Rate : weight / Rate);

    // Keeps every product that the scan forms within the range of a float.
    private static double Bounded(double weight) => Math.Clamp(weight, 1e-18, 1e12);
}
