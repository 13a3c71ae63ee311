namespace AntMstVrp;

/// <summary>How the distance between two nodes is found.</summary>
public enum Metric
{
    /// <summary>The straight line.</summary>
    Euclidean,

    /// <summary>The sum of the two coordinate differences.</summary>
    Manhattan,

    /// <summary>The larger of the two coordinate differences.</summary>
    Maximum,

    /// <summary>The straight line, rounded up (TSPLIB's <c>CEIL_2D</c>).</summary>
    Ceiling,

    /// <summary>The straight line over √10, rounded up (TSPLIB's <c>ATT</c>).</summary>
    Att,

    /// <summary>Whole kilometres between positions written as degrees.minutes (TSPLIB's <c>GEO</c>).</summary>
    Geo,

    /// <summary>Kilometres on the globe between positions in decimal degrees.</summary>
    GreatCircle,

    /// <summary>An entry of a given matrix.</summary>
    Explicit,
}
