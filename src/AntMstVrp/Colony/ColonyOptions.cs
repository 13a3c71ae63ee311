namespace AntMstVrp;

/// <summary>The parameters of the paper's algorithm.</summary>
public sealed record ColonyOptions
{
    /// <summary>The ants in each iteration.</summary>
    public int Ants { get; init; } = 10;

    internal void Validate() => ArgumentOutOfRangeException.ThrowIfLessThan(Ants, 1);
}
