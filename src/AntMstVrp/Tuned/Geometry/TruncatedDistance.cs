using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Straight lines, cut down to whole marks, of which a unit has <paramref name="marks"/>.</summary>
internal readonly struct TruncatedDistance(Point[] positions, int marks) : IDistanceFunction
{
    // Adding and subtracting this rounds a float to an integer, a slightly negative one too.
    private const float Rounder = 3 << 22;

    // The nudge keeps a line that ends exactly on a mark from falling to the one below.
    private readonly float scale = marks * 1.0000002f;
    private readonly float mark = 1f / marks;

    public bool IsSymmetric => true;

    [MethodImpl(Compile.Inline)]
    public float Distance(int from, int to) =>
        (float)(Math.Floor(EuclideanDistance.Between(positions[from], positions[to]) * marks) / marks);

    [MethodImpl(Compile.Inline)]
    public TLanes Outward<TLanes>(QueryNode query, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes>
    {
        TLanes inMarks = TLanes.Sqrt(stops.SquaredDistances<TLanes>(query.Point)) * TLanes.Broadcast(scale);
        TLanes whole = inMarks - TLanes.Broadcast(0.5f) + TLanes.Broadcast(Rounder) - TLanes.Broadcast(Rounder);
        return whole * TLanes.Broadcast(mark);
    }

    public TLanes Inward<TLanes>(QueryNode query, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes> => Outward<TLanes>(query, stops);
}
