using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Problem;

namespace AntMstVrp.Tuned;

/// <summary>
/// Great circles, from their chords. Scans use the stereographic projection, on which a chord is the straight line
/// times a factor for each end: so they need two coordinates, as on the plane, and short series in place of any sine.
/// </summary>
internal readonly struct GreatCircleDistance : IDistanceFunction
{
    private const double Diameter = 2 * Geometry.MeanEarthRadius;
    private const float PerSquaredDiameter = (float)(1 / (Diameter * Diameter));

    // The cosine of 20°. Within that angle of the centre, the scan's series are right to about five digits.
    private const double WidestCosine = 0.94;

    // Up to this square of a chord over the diameter, four terms of the arcsine are exact in a float.
    private const double LongestSeries = 0.01;

    private readonly Direction[] directions;

    private GreatCircleDistance(Direction[] directions) => this.directions = directions;

    public bool IsSymmetric => true;

    /// <summary>
    /// The distance function and the positions that its scans need; null if they lie too far apart for it.
    /// </summary>
    public static (GreatCircleDistance Metric, Vector2[] Points)? For(Point[] degrees)
    {
        Direction[] directions = Array.ConvertAll(degrees, Direction.Of);
        Direction up = directions.Aggregate((sum, next) => new(sum.X + next.X, sum.Y + next.Y, sum.Z + next.Z)).Unit();
        if (!Array.TrueForAll(directions, direction => direction.Dot(up) > WidestCosine))
            return null;
        Direction across = up.Cross(Math.Abs(up.Z) < 0.5 ? new(0, 0, 1) : new(1, 0, 0)).Unit(), along = up.Cross(across);
        Vector2 Project(Direction direction)
        {
            double scale = Diameter / (1 + direction.Dot(up));
            return new((float)(scale * direction.Dot(across)), (float)(scale * direction.Dot(along)));
        }
        return (new GreatCircleDistance(directions), Array.ConvertAll(directions, Project));
    }

    [MethodImpl(Compile.Inline)]
    public float Distance(int from, int to)
    {
        ref Direction a = ref directions[from], b = ref directions[to];
        var chord = new Direction(a.X - b.X, a.Y - b.Y, a.Z - b.Z);
        double square = chord.Dot(chord) * 0.25, sine = Math.Sqrt(square);
        if (square > LongestSeries)
            return (float)(Diameter * Math.Asin(sine));
        return (float)(sine * (Diameter + square * (Diameter / 6 + square * (Diameter * 3 / 40 + square * (Diameter * 15 / 336)))));
    }

    [MethodImpl(Compile.Inline)]
    public TLanes Outward<TLanes>(QueryNode query, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes>
    {
        TLanes line = stops.SquaredDistances<TLanes>(query.Point), xs = stops.Xs<TLanes>(), ys = stops.Ys<TLanes>();
        float own = (query.Point.X * query.Point.X + query.Point.Y * query.Point.Y) * PerSquaredDiameter;

        // The chord is the line over √(1 + stretch), and the arc is the chord times a series in its square.
        TLanes stretch = (xs * xs + ys * ys) * TLanes.Broadcast(PerSquaredDiameter * (1 + own)) + TLanes.Broadcast(own);
        TLanes shrink = TLanes.Broadcast(1) + stretch * (stretch * TLanes.Broadcast(0.36f) - TLanes.Broadcast(0.5f));
        TLanes square = line * TLanes.Broadcast(PerSquaredDiameter) * (shrink * shrink);
        TLanes bend = TLanes.Broadcast(1) + square * (square * TLanes.Broadcast(0.079f) + TLanes.Broadcast(1f / 6));
        return TLanes.Sqrt(line) * shrink * bend;
    }

    public TLanes Inward<TLanes>(QueryNode query, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes> => Outward<TLanes>(query, stops);

    private readonly record struct Direction(double X, double Y, double Z)
    {
        public static Direction Of(Point degrees)
        {
            (double north, double level) = double.SinCosPi(degrees.X / 180);
            (double east, double ahead) = double.SinCosPi(degrees.Y / 180);
            return new(level * ahead, level * east, north);
        }

        [MethodImpl(Compile.Inline)]
        public double Dot(Direction other) => X * other.X + Y * other.Y + Z * other.Z;

        public Direction Cross(Direction other) =>
            new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

        public Direction Unit()
        {
            double length = Math.Sqrt(Dot(this));
            return new(X / length, Y / length, Z / length);
        }
    }
}
