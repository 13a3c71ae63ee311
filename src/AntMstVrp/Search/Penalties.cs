using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Search;

/// <summary>The penalty weight of a unit of excess over each rule and, last, over the first capacity.</summary>
internal sealed class Penalties
{
    private const double Settling = 0.98;

    // A weight that has not been needed for long must be able to come back soon.
    private const double LowestShare = 1e-3;

    // Keeps the products that a scan forms within the range of a float.
    private const double Lowest = 1e-30, Highest = 1e25;

    private readonly double[] initial;
    private readonly double feasibleShare;
    private readonly Pace schedule;
    private double pace;

    /// <param name="initial">The weights to start from.</param>
    /// <param name="feasibleShare">The share of the steps in which each constraint should hold.</param>
    /// <param name="schedule">How fast they move; by default <see cref="Pace.Settling"/>.</param>
    public Penalties(double[] initial, double feasibleShare, Pace? schedule = null)
    {
        this.schedule = schedule ?? Pace.Settling;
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
        pace = adapts ? schedule.First : 0;
    }

    public void CopyFrom(Penalties other)
    {
        other.Weights.CopyTo(Weights, 0);
        Load = other.Load;
        pace = other.pace;
    }

    public Penalties Copy()
    {
        var copy = new Penalties(initial, feasibleShare, schedule);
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
        if (pace > schedule.Last)
            pace *= Settling;
    }

    public void Raise(double factor)
    {
        for (int i = 0; i < Weights.Length; i++)
            Weights[i] = Math.Clamp(Weights[i] * factor, Lowest, Highest);
        Load = Weights[^1];
    }

    /// <summary>The share by which a weight moves at a time, at first and in the end.</summary>
    public readonly record struct Pace(double First, double Last)
    {
        /// <summary>For annealing, where a restless weight acts like a higher temperature.</summary>
        public static Pace Settling => new(0.1, 0.01);
    }
}
