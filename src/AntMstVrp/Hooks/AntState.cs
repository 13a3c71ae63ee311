using AntMstVrp.Search;

namespace AntMstVrp;

/// <summary>An ant that has built its tour, for <see cref="ColonyRules.LocalSearch"/>.</summary>
public sealed class AntState
{
    private readonly RandomNumbers random;
    private readonly Action improve;
    private readonly Action<Solution> replace;

    internal AntState(ColonyState colony, RandomNumbers random, Action improve, Action<Solution> replace)
    {
        (Colony, this.random, this.improve, this.replace) = (colony, random, improve, replace);
        Tour = new AntTour(colony.Instance);
    }

    /// <summary>The run, to read.</summary>
    public ColonyState Colony { get; }

    /// <summary>The ant's tour as it now stands.</summary>
    public AntTour Tour { get; }

    /// <summary>Runs the built-in search, with the moves that the options name.</summary>
    public void Improve() => improve();

    /// <summary>Gives the ant other routes, which are checked and priced.</summary>
    /// <param name="routes">They must visit each customer once and keep the capacity.</param>
    public void Replace(Solution routes)
    {
        ArgumentNullException.ThrowIfNull(routes);
        replace(routes);
    }

    /// <summary>The next number of the ant's own random stream: at least 0, and below 1.</summary>
    public double NextDouble() => random.NextDouble();
}
