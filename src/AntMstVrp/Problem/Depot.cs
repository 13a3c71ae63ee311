namespace AntMstVrp;

/// <summary>A place where vehicles start or end.</summary>
public sealed record Depot
{
    /// <summary>The name, for output only.</summary>
    public string? Name { get; init; }

    /// <summary>Where it is. Only a distance matrix can do without.</summary>
    public Point? Position { get; init; }

    /// <summary>No vehicle leaves before this time, and one that comes in earlier waits.</summary>
    public double Open { get; init; }

    /// <summary>No vehicle leaves or comes in after this time.</summary>
    public double Close { get; init; } = double.PositiveInfinity;
}
