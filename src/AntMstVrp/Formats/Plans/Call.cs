using System.Collections.Immutable;

namespace AntMstVrp.Formats;

/// <summary>What a row of a plan stands for.</summary>
internal enum CallKind
{
    /// <summary>The vehicle leaves its depot.</summary>
    Start,
    Stop,

    /// <summary>The vehicle is at a depot between two trips.</summary>
    Reload,

    /// <summary>The vehicle is in at its end depot.</summary>
    End,

    /// <summary>A stop that is on no route.</summary>
    Unserved,
}

/// <summary>A row of a plan, as every table of it has it. A time that does not apply to its kind is null.</summary>
internal sealed record Call(CallKind Kind, int Node)
{
    /// <summary>Null for a stop that is not served.</summary>
    public ScheduledRoute? Route { get; init; }

    /// <summary>The place on the route, from 0 for the start.</summary>
    public int Order { get; init; }

    public double? Arrival { get; init; }

    /// <summary>When service starts.</summary>
    public double? Start { get; init; }

    public double? Departure { get; init; }

    /// <summary>The distance from the call before.</summary>
    public double Leg { get; init; }

    /// <summary>The distance so far.</summary>
    public double Distance { get; init; }

    /// <summary>What is on board as the vehicle leaves.</summary>
    public ImmutableArray<double> Load { get; init; } = [];

    /// <summary>The driver's break, if it comes after the call before and before service here.</summary>
    public ScheduledBreak? Break { get; init; }

    public bool IsCustomer => Kind is CallKind.Stop or CallKind.Unserved;
}
