using AntMstVrp.Search;

namespace AntMstVrp.LocalSearch;

/// <summary>Steers the prices of overload and overtime, so that a share of a search's plans keeps each limit.</summary>
internal sealed class AdaptivePenalty
{
    private readonly Penalties penalties;
    private readonly int period;
    private int steps, inTime, inCapacity;

    /// <param name="network">At first, a mean demand of overload costs the median distance from the depot.</param>
    /// <param name="feasibleShare">The share of the plans that should keep a limit.</param>
    /// <param name="period">The plans between two changes of the prices.</param>
    /// <param name="factor">By which a price then rises or falls.</param>
    public AdaptivePenalty(Network network, double feasibleShare, int period, double factor)
    {
        this.period = period;
        double demand = Math.Max(1, network.Demands.Skip(1).Average(each => (double)each));
        double overload = Network.MedianRadius(network.Instance) / network.Unit / demand;
        penalties = new Penalties([1, overload], feasibleShare, new Penalties.Pace(factor - 1, factor - 1));
        penalties.Reset(factor: 1, adapts: true);
    }

    public Penalty Current => new(penalties.Load, penalties.Weights[0]);

    public void Record(bool isOverloaded, bool isLate)
    {
        inCapacity += isOverloaded ? 0 : 1;
        inTime += isLate ? 0 : 1;
        if (++steps < period)
            return;
        penalties.Adapt([inTime, inCapacity], steps);
        (steps, inTime, inCapacity) = (0, 0, 0);
    }
}
