namespace AntMstVrp;

/// <summary>
/// A position. On the globe, <paramref name="X"/> is the latitude and <paramref name="Y"/> the longitude, as in TSPLIB.
/// </summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
public readonly record struct Point(double X, double Y);
