using System.Numerics;
using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>
/// Routes as aligned slices of one flat array, laid out for vector scans and edits, with a second copy to undo to.
/// A route of m customers fills m + 1 slots, the last holding its end node. A slot has a node, its position and the arc
/// that arrives at it, and any labels that rules keep there. Slots beyond those hold leftovers, which no result
/// depends on. Callers keep the counts.
/// </summary>
internal sealed unsafe class RouteSlots<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Node = 0, X = 1, Y = 2, Arc = 3, FirstLabel = 4;
    private const int Block = 16;

    // The float 2²³ + i has i as its low bits, so one ramp serves both to compare positions and to tag costs with them.
    private const float RampStart = 1 << 23;
    private const float Unavailable = 1e30f;

    private readonly int routes, fields;
    private readonly int positionMask;
    private float[] storage = [];
    private float* live, saved, ramp;
    private int stride;

    public RouteSlots(int routes, int customers, int labels = 0)
    {
        this.routes = routes;
        fields = FirstLabel + labels;
        positionMask = (int)BitOperations.RoundUpToPowerOf2((uint)customers + 1) - 1;
        Reserve(0);
    }

    /// <summary>Makes every route able to hold <paramref name="count"/> customers.</summary>
    [MethodImpl(Compile.Inline)]
    public void Reserve(int count)
    {
        if (count + 1 >= stride)
            Grow(count + 1);
    }

    [MethodImpl(Compile.Inline)]
    public int NodeAt(int route, int position) => float.ConvertToIntegerNative<int>(Field(route, Node)[position]);

    [MethodImpl(Compile.Inline)]
    public ref float ArcAt(int route, int position) => ref Field(route, Arc)[position];

    /// <summary>
    /// A route's row of one label. It has room for a value after the end node's, and edits do not move it.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public Span<float> Labels(int route, int label) => new(Field(route, FirstLabel + label), stride);

    [MethodImpl(Compile.Inline)]
    public RouteNodes Nodes(int route) => new(Field(route, Node));

    [MethodImpl(Compile.Inline)]
    public void Set(int route, int position, int node, Vector2 point, float arc)
    {
        float* slot = Field(route, Node) + position;
        (slot[Node * stride], slot[X * stride], slot[Y * stride], slot[Arc * stride]) = (node, point.X, point.Y, arc);
    }

    /// <summary>The position of a node that is known to be in the route.</summary>
    [MethodImpl(Compile.Inline)]
    public int Find(int route, int node)
    {
        float* nodes = Field(route, Node);
        TLanes wanted = TLanes.Broadcast(node), half = TLanes.Broadcast(0.5f);
        for (int i = 0; ; i += TLanes.Count)
        {
            TLanes difference = TLanes.Load(in *nodes, i) - wanted;
            uint hits = TLanes.LessThan(difference * difference, half);
            if (hits != 0)
                return i + BitOperations.TrailingZeroCount(hits);
        }
    }

    /// <summary>
    /// Whole aligned vectors are rewritten, so that the next scan's loads are forwarded from these stores.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public void Insert(int route, int count, int position, int node, Vector2 point, float arcIn, float arcOut)
    {
        float* nodes = Field(route, Node), xs = nodes + stride, ys = xs + stride, arcs = ys + stride;
        TLanes here = TLanes.Broadcast(RampStart + position), next = TLanes.Broadcast(RampStart + position + 1);
        TLanes lastNodes = default, lastXs = default, lastYs = default, lastArcs = default;
        for (int i = position & -TLanes.Count; i <= count + 1; i += TLanes.Count)
        {
            TLanes at = TLanes.Load(in *ramp, i);
            lastNodes = InsertLane(nodes + i, lastNodes, at, here, node);
            lastXs = InsertLane(xs + i, lastXs, at, here, point.X);
            lastYs = InsertLane(ys + i, lastYs, at, here, point.Y);
            TLanes old = TLanes.Load(in *arcs, i);
            TLanes after = TLanes.SelectLess(next, at, TLanes.ShiftIn(lastArcs, old), TLanes.Broadcast(arcOut));
            TLanes.Store(TLanes.SelectLess(at, here, old, TLanes.SelectLess(here, at, after, TLanes.Broadcast(arcIn))), ref *arcs, i);
            lastArcs = old;
        }
    }

    /// <summary>Removes <paramref name="length"/> slots; <paramref name="bridge"/> is the arc across the gap.</summary>
    [MethodImpl(Compile.Inline)]
    public void Remove(int route, int count, int position, int length, float bridge)
    {
        float* nodes = Field(route, Node), xs = nodes + stride, ys = xs + stride, arcs = ys + stride;
        TLanes here = TLanes.Broadcast(RampStart + position);
        for (int i = position & -TLanes.Count; i <= count - length; i += TLanes.Count)
        {
            TLanes at = TLanes.Load(in *ramp, i);
            TLanes after = TLanes.SelectLess(here, at, TLanes.Load(in *arcs, i + length), TLanes.Broadcast(bridge));
            TLanes.Store(TLanes.SelectLess(at, here, TLanes.Load(in *nodes, i), TLanes.Load(in *nodes, i + length)), ref *nodes, i);
            TLanes.Store(TLanes.SelectLess(at, here, TLanes.Load(in *xs, i), TLanes.Load(in *xs, i + length)), ref *xs, i);
            TLanes.Store(TLanes.SelectLess(at, here, TLanes.Load(in *ys, i), TLanes.Load(in *ys, i + length)), ref *ys, i);
            TLanes.Store(TLanes.SelectLess(at, here, TLanes.Load(in *arcs, i), after), ref *arcs, i);
        }
    }

    [MethodImpl(Compile.Inline)]
    public void Save(int route, int count) => Copy(live, saved, route, count);

    [MethodImpl(Compile.Inline)]
    public void Restore(int route, int count) => Copy(saved, live, route, count);

    /// <summary>Makes one route a copy of another, without its labels.</summary>
    [MethodImpl(Compile.Inline)]
    public void CopyRoute(int from, int to, int count)
    {
        for (int field = Node; field < FirstLabel; field++)
        {
            float* source = Field(from, field), target = Field(to, field);
            for (int i = 0; i <= count; i += TLanes.Count)
                TLanes.Store(TLanes.Load(in *source, i), ref *target, i);
        }
    }

    /// <summary>
    /// The least detour to the query node, with its position in the low bits. Where arcs are the same both ways, one
    /// measure per stop prices both positions beside it.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public float CheapestDetour<TDistance>(in TDistance metric, int route, int count, QueryNode query, float fromStart)
        where TDistance : struct, IDistanceFunction
    {
        TDistance own = metric;
        float* nodes = Field(route, Node), arcs = nodes + Arc * stride;
        if (TDistance.IsTable)
            return CheapestDetour(own.RowOf(query.Node), nodes, arcs, count, fromStart);
        TLanes last = TLanes.Broadcast(RampStart + count), mask = TLanes.Broadcast(BitConverter.Int32BitsToSingle(positionMask));
        TLanes previous = TLanes.Broadcast(fromStart), least = TLanes.Broadcast(Unavailable);
        int i = 0;
        do
        {
            var stops = new SlotBlock(nodes + i, stride, count + 1 - i);
            TLanes at = TLanes.Load(in *ramp, i), outward = own.Outward<TLanes>(query, stops);
            TLanes inward = own.IsSymmetric ? outward : own.Inward<TLanes>(query, stops);
            TLanes detour = TLanes.ShiftIn(previous, inward) + (outward - TLanes.Load(in *arcs, i));
            least = TLanes.SelectLess(last, at, least, TLanes.Min(least, TLanes.Splice(mask, at, detour)));
            previous = inward;
        }
        while ((i += TLanes.Count) <= count);
        return TLanes.Least(least);
    }

    /// <summary>
    /// Writes the arcs to and from the query node at each position of a route. At an open end, none leaves it.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public void Measure<TDistance>(
        in TDistance metric, int route, int count, bool isOpen, QueryNode query, float fromStart, ref float arcsIn, ref float arcsOut)
        where TDistance : struct, IDistanceFunction
    {
        TDistance own = metric;
        float* nodes = Field(route, Node);
        int used = isOpen ? count : count + 1;
        TLanes beyond = TLanes.Broadcast(RampStart + used), previous = TLanes.Broadcast(fromStart);
        for (int i = 0; i <= count; i += TLanes.Count)
        {
            var stops = new SlotBlock(nodes + i, stride, used - i);
            TLanes outward = own.Outward<TLanes>(query, stops);
            TLanes inward = own.IsSymmetric ? outward : own.Inward<TLanes>(query, stops);
            TLanes.Store(TLanes.ShiftIn(previous, inward), ref arcsIn, i);
            TLanes.Store(TLanes.SelectLess(TLanes.Load(in *ramp, i), beyond, outward, default), ref arcsOut, i);
            previous = inward;
        }
    }

    /// <summary>The least of a route's costs, one for each position, with its position in the low bits.</summary>
    [MethodImpl(Compile.Inline)]
    public float Cheapest(in float costs, int count)
    {
        TLanes last = TLanes.Broadcast(RampStart + count), mask = TLanes.Broadcast(BitConverter.Int32BitsToSingle(positionMask));
        TLanes least = TLanes.Broadcast(float.MaxValue), most = TLanes.Broadcast(Unavailable);
        for (int i = 0; i <= count; i += TLanes.Count)
        {
            TLanes at = TLanes.Load(in *ramp, i), cost = TLanes.Min(most, TLanes.Load(in costs, i));
            least = TLanes.SelectLess(last, at, least, TLanes.Min(least, TLanes.Splice(mask, at, cost)));
        }
        return TLanes.Least(least);
    }

    [MethodImpl(Compile.Inline)]
    public int PositionOf(float tagged) => BitConverter.SingleToInt32Bits(tagged) & positionMask;

    /// <summary>The same from a table, one stop at a time: that is faster than the processor's gathers.</summary>
    [MethodImpl(Compile.Inline)]
    private float CheapestDetour(TableRow row, float* nodes, float* arcs, int count, float fromStart)
    {
        float inward = fromStart, least = Unavailable;
        int untagged = ~positionMask;
        for (nint i = 0; i <= count; i++)
        {
            nint node = (nint)float.ConvertToIntegerNative<long>(nodes[i]);
            float detour = inward + (row.To(node) - arcs[i]);
            int tagged = BitConverter.SingleToInt32Bits(detour) & untagged | (int)i;
            least = float.MinNative(least, BitConverter.Int32BitsToSingle(tagged));
            inward = row.From(node);
        }
        return least;
    }

    [MethodImpl(Compile.Inline)]
    private static TLanes InsertLane(float* values, TLanes previous, TLanes at, TLanes here, float value)
    {
        TLanes old = TLanes.Load(in *values, 0);
        TLanes shifted = TLanes.SelectLess(here, at, TLanes.ShiftIn(previous, old), TLanes.Broadcast(value));
        TLanes.Store(TLanes.SelectLess(at, here, old, shifted), ref *values, 0);
        return old;
    }

    [MethodImpl(Compile.Inline)]
    private float* Field(int route, int field) => live + (nint)(route * fields + field) * stride;

    [MethodImpl(Compile.Inline)]
    private void Copy(float* from, float* to, int route, int count)
    {
        int step = stride, i = route * fields * step, last = i + count;
        do
        {
            TLanes.Store(TLanes.Load(in *from, i), ref *to, i);
            TLanes.Store(TLanes.Load(in *from, i + step), ref *to, i + step);
            TLanes.Store(TLanes.Load(in *from, i + 2 * step), ref *to, i + 2 * step);
            TLanes.Store(TLanes.Load(in *from, i + 3 * step), ref *to, i + 3 * step);
        }
        while ((i += TLanes.Count) <= last);
        if (fields > FirstLabel)
            CopyLabels(from, to, route, count);
    }

    [MethodImpl(Compile.Apart)]
    private void CopyLabels(float* from, float* to, int route, int count)
    {
        for (int field = FirstLabel; field < fields; field++)
        {
            int first = (route * fields + field) * stride;
            for (int i = first; i <= first + count + 1; i += TLanes.Count)
                TLanes.Store(TLanes.Load(in *from, i), ref *to, i);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int count)
    {
        // An odd number of cache lines spreads the slices over the cache's sets.
        int wider = ((count * 3 / 2 / Block + 1) | 1) * Block, slices = 2 * routes * fields;
        float[] larger = GC.AllocateArray<float>((slices + 1) * wider + Block, pinned: true);
        float* start = (float*)(((nuint)Unsafe.AsPointer(ref larger[0]) + 63) & ~(nuint)63);
        for (int slice = 0; slice < slices && stride > 0; slice++)
            new Span<float>(live + slice * stride, stride).CopyTo(new Span<float>(start + slice * wider, wider));
        GC.KeepAlive(storage);

        (storage, stride) = (larger, wider);
        live = start;
        saved = live + routes * fields * stride;
        ramp = saved + routes * fields * stride;
        for (int i = 0; i < stride; i++)
            ramp[i] = RampStart + i;
    }
}

/// <summary>The nodes of one route, for loops that read them all.</summary>
internal readonly unsafe struct RouteNodes(float* nodes)
{
    public int this[int position]
    {
        [MethodImpl(Compile.Inline)]
        get => float.ConvertToIntegerNative<int>(nodes[position]);
    }
}
