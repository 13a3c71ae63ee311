using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Straight lines, as they are or rounded to the nearest integer.</summary>
internal readonly struct EuclideanDistance(Point[] positions, bool rounds) : IDistanceFunction
{
    // Adding and subtracting 2²³ rounds a float to an integer.
    private readonly float rounder = rounds ? 1 << 23 : 0;

    public bool IsSymmetric => true;

    /// <summary>
    /// Positions relative to the second, a customer, so that floats keep their precision far from the origin.
    /// </summary>
    public static Vector2[] Project(Point[] positions)
    {
        Point centre = positions[1];
        return Array.ConvertAll(positions, point => new Vector2((float)(point.X - centre.X), (float)(point.Y - centre.Y)));
    }

    [MethodImpl(Compile.Inline)]
    public static double Between(Point a, Point b) => Math.Sqrt((a.X - b.X) * (a.X - b.X) + (a.Y - b.Y) * (a.Y - b.Y));

    [MethodImpl(Compile.Inline)]
    public float Distance(int from, int to)
    {
        double distance = Between(positions[from], positions[to]);
        return (float)(rounds ? Math.Floor(distance + 0.5) : distance);
    }

    [MethodImpl(Compile.Inline)]
    public TLanes Outward<TLanes>(QueryNode query, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes> =>
        TLanes.Sqrt(stops.SquaredDistances<TLanes>(query.Point)) + TLanes.Broadcast(rounder) - TLanes.Broadcast(rounder);

    public TLanes Inward<TLanes>(QueryNode query, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes> => Outward<TLanes>(query, stops);
}
