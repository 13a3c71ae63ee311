using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Editing;

/// <summary>How dear it is to break a constraint.</summary>
internal enum Strictness
{
    /// <summary>The prices move until each constraint holds in a set share of the steps.</summary>
    Soft,

    /// <summary>They are fixed, and so high that a constraint is broken only for want of any other place.</summary>
    Strict,

    /// <summary>They are higher still, so that a customer is left out instead.</summary>
    Hard,
}

/// <summary>The price of one unit of excess over each rule and, last, over the first capacity.</summary>
internal sealed class Penalties
{
    private const double FeasibleShare = 0.2, ShareAmongSeveral = 0.4;

    // The share by which prices move at a time. It settles, since a restless price acts as heat.
    private const double FirstPace = 0.1, SettledPace = 0.01, Settling = 0.98;

    // A price that has not been needed for long must be able to come back soon.
    private const double LowestShare = 1e-3;

    // Keeps the products that a scan forms within the range of a float.
    private const double Lowest = 1e-30, Highest = 1e25;

    private readonly double[] usual;
    private double pace;

    /// <param name="usual">The prices to start from.</param>
    public Penalties(double[] usual)
    {
        this.usual = usual;
        Prices = [.. usual];
    }

    public double[] Prices { get; }

    public double Load { get; private set; }

    public void Reset(double factor, bool adapts)
    {
        usual.CopyTo(Prices, 0);
        Raise(factor);
        pace = adapts ? FirstPace : 0;
    }

    public void CopyFrom(Penalties other)
    {
        other.Prices.CopyTo(Prices, 0);
        Load = other.Load;
        pace = other.pace;
    }

    public Penalties Copy()
    {
        var copy = new Penalties(usual);
        copy.CopyFrom(this);
        return copy;
    }

    /// <summary>Steers each price by the number of <paramref name="steps"/> in which its constraint held.</summary>
    [MethodImpl(Compile.Hot)]
    public void Adapt(ReadOnlySpan<int> held, int steps)
    {
        double wanted = steps * (Prices.Length == 1 ? FeasibleShare : ShareAmongSeveral);
        for (int i = 0; i < Prices.Length; i++)
        {
            double price = held[i] < wanted ? Prices[i] * (1 + pace) : Prices[i] / (1 + pace);
            Prices[i] = Math.Clamp(Math.Max(LowestShare * usual[i], price), Lowest, Highest);
        }
        Load = Prices[^1];
        if (pace > SettledPace)
            pace *= Settling;
    }

    public void Raise(double factor)
    {
        for (int i = 0; i < Prices.Length; i++)
            Prices[i] = Math.Clamp(Prices[i] * factor, Lowest, Highest);
        Load = Prices[^1];
    }
}
