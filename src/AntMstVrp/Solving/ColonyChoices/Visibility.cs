namespace AntMstVrp;

/// <summary>What η is in an arc's score.</summary>
public enum Visibility
{
    /// <summary>The paper's: 1 / distance.</summary>
    Distance,

    /// <summary>The distance that the arc saves over going by way of the depot.</summary>
    Savings,
}
