using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>How costly it is to break a constraint.</summary>
internal enum Strictness
{
    /// <summary>The weights move until each constraint holds in a set share of the steps.</summary>
    Soft,

    /// <summary>They are fixed, and so high that a constraint is broken only for want of any other place.</summary>
    Strict,

    /// <summary>They are higher still, so that a customer is left out instead.</summary>
    Hard,
}

/// <summary>The penalty weight of a unit of excess over each rule and, last, over the first capacity.</summary>
internal sealed class Penalties
{
    // The share by which weights move at a time. It settles, since a restless weight acts like a higher temperature.
    private const double FirstPace = 0.1, SettledPace = 0.01, Settling = 0.98;

    // A weight that has not been needed for long must be able to come back soon.
    private const double LowestShare = 1e-3;

    // Keeps the products that a scan forms within the range of a float.
    private const double Lowest = 1e-30, Highest = 1e25;

    private readonly double[] initial;
    private readonly double feasibleShare;
    private double pace;

    /// <param name="initial">The weights to start from.</param>
    /// <param name="feasibleShare">The share of the steps in which each constraint should hold.</param>
    public Penalties(double[] initial, double feasibleShare)
    {
        this.feasibleShare = feasibleShare;
        this.initial = initial;
        Weights = [.. initial];
    }

    public double[] Weights { get; }

    public double Load { get; private set; }

    public void Reset(double factor, bool adapts)
    {
        initial.CopyTo(Weights, 0);
        Raise(factor);
        pace = adapts ? FirstPace : 0;
    }

    public void CopyFrom(Penalties other)
    {
        other.Weights.CopyTo(Weights, 0);
        Load = other.Load;
        pace = other.pace;
    }

    public Penalties Copy()
    {
        var copy = new Penalties(initial, feasibleShare);
        copy.CopyFrom(this);
        return copy;
    }

    /// <summary>Steers each weight by the number of <paramref name="steps"/> in which its constraint held.</summary>
    [MethodImpl(Compile.Hot)]
    public void Adapt(ReadOnlySpan<int> held, int steps)
    {
        double wanted = steps * feasibleShare;
        for (int i = 0; i < Weights.Length; i++)
        {
            double weight = held[i] < wanted ? Weights[i] * (1 + pace) : Weights[i] / (1 + pace);
            Weights[i] = Math.Clamp(Math.Max(LowestShare * initial[i], weight), Lowest, Highest);
        }
        Load = Weights[^1];
        if (pace > SettledPace)
            pace *= Settling;
    }

    public void Raise(double factor)
    {
        for (int i = 0; i < Weights.Length; i++)
            Weights[i] = Math.Clamp(Weights[i] * factor, Lowest, Highest);
        Load = Weights[^1];
    }
}
