using System.Collections.Immutable;

namespace AntMstVrp;

/// <summary>A vehicle's stay at one stop, or a reload.</summary>
public sealed class Visit
{
    internal Visit()
    {
    }

    /// <summary>The stop's node number.</summary>
    public int Node { get; internal init; }

    /// <summary>
    /// Whether the node is a depot, where the vehicle unloads its pickups and loads for its next trip.
    /// </summary>
    public bool IsReload { get; internal init; }

    /// <summary>When the vehicle gets there.</summary>
    public double Arrival { get; internal init; }

    /// <summary>When service starts, after any wait for the stop to open.</summary>
    public double Start { get; internal init; }

    /// <summary>When service ends.</summary>
    public double Departure { get; internal init; }

    /// <summary>The distance from the start of the route to here.</summary>
    public double Distance { get; internal init; }

    /// <summary>What the vehicle carries as it leaves: a number for each capacity.</summary>
    public ImmutableArray<double> Load { get; internal init; }
}
