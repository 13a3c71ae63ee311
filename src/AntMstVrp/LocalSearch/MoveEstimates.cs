using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Eight moves put what starts at one position, the head, right after another, the anchor. They share most of their
/// arcs, so their prices are estimated together, one in each lane and without a branch. Overtime is left out.
/// </summary>
internal readonly struct MoveEstimates
{
    private const float Never = float.PositiveInfinity;

    /// <summary>Keeps the hard penalty within the range of a float.</summary>
    private const double HighestWeight = 1e28;

    private readonly Routes routes;
    private readonly FlatMatrix arcs;
    private readonly int[] demands;
    private readonly Cursor head;
    private readonly int before, first, second, third, capacity;
    private readonly float weight;
    private readonly Vector256<float> leaving;
    private readonly Vector256<int> loads;

    /// <param name="editor">The plan.</param>
    /// <param name="head">Where the strings start.</param>
    /// <param name="unwanted">From <see cref="AllBut"/>.</param>
    [MethodImpl(Compile.Inline)]
    public MoveEstimates(RouteEditor editor, Cursor head, Vector256<float> unwanted)
    {
        Network network = editor.Network;
        (routes, demands, capacity, this.head) = (editor.Routes, network.Demands, network.Capacity, head);
        arcs = head.Step > 0 ? network.From : network.To;
        weight = (float)double.MinNative(editor.Penalty.Overload, HighestWeight);
        Cursor at = head;
        before = routes.StopAt(head.Position - head.Step);
        (first, second, third) = (Read(ref at), Read(ref at), Read(ref at));
        int fourth = Read(ref at);

        float one = -arcs[first, second], two = Cut(second, third), three = Cut(third, fourth);
        leaving = unwanted - Vector256.Create(arcs[before, first]) + Vector256.Create(
            one + arcs[before, second], two + arcs[before, third], three + arcs[before, fourth], one, two, one, two, 0);
        int single = demands.At(first), pair = single + demands.At(second), triple = pair + demands.At(third);
        loads = Vector256.Create(single, pair, triple, single, pair, single, pair, TailLoad(head, before, first));
    }

    /// <summary>
    /// For each lane but the last, the customers that move and those that they replace. The last is the tails.
    /// </summary>
    private static ReadOnlySpan<byte> Moved => [1, 2, 3, 1, 2, 1, 2];

    private static ReadOnlySpan<byte> Replaced => [0, 0, 0, 1, 1, 2, 2];

    /// <summary>What to add to the estimates so that only these kinds of move are ever cheap.</summary>
    public static Vector256<float> AllBut(Moves kinds)
    {
        float Of(Moves kind) => kinds.HasFlag(kind) ? 0 : Never;
        float strings = Of(Moves.Strings);
        return Vector256.Create(
            Of(Moves.Relocate), strings, strings, Of(Moves.Swap), strings, strings, strings, Of(Moves.Tails));
    }

    /// <summary>Null if the move would overlap itself.</summary>
    [MethodImpl(Compile.Inline)]
    public Move? MoveOf(int lane, Cursor anchor) =>
        lane < Moved.Length ? head.Exchange(Moved[lane], anchor, Replaced[lane]) : head.Reconnect(anchor, routes);

    [MethodImpl(Compile.Inline)]
    public Vector256<float> At(Cursor anchor)
    {
        Cursor at = anchor.Next;
        int host = routes.StopAt(anchor.Position), next = Read(ref at), further = Read(ref at), beyond = Read(ref at);
        float crossing = arcs[before, next];
        float one = crossing + Cut(next, further), two = crossing + Cut(further, beyond);
        Vector256<float> arriving = Vector256.Create(arcs[host, first] - arcs[host, next]) + Vector256.Create(
            arcs[first, next],
            arcs[second, next],
            arcs[third, next],
            one + arcs[first, further] + arcs[next, second],
            one + arcs[second, further] + arcs[next, third],
            two + arcs[first, beyond] + arcs[further, second],
            two + arcs[second, beyond] + arcs[further, third],
            crossing);

        int single = demands.At(next), pair = single + demands.At(further);
        Vector256<int> returning = Vector256.Create(0, 0, 0, single, single, pair, pair, TailLoad(anchor, host, next));
        Vector256<float> shift = Vector256.ConvertToSingle(loads - returning);
        Vector256<float> overload = Overloading(anchor.Route, shift) + Overloading(head.Route, -shift);
        return leaving + arriving + overload * (anchor.Route == head.Route ? 0 : weight);
    }

    /// <summary>The change in a route's overload when it gains a load.</summary>
    [MethodImpl(Compile.Inline)]
    private Vector256<float> Overloading(int route, Vector256<float> gained)
    {
        Vector256<float> excess = Vector256.Create((float)(routes.LoadOf(route) - capacity)), none = Vector256<float>.Zero;
        return Vector256.MaxNative(excess + gained, none) - Vector256.MaxNative(excess, none);
    }

    /// <summary>Reads a stop and moves on, but never past the depot.</summary>
    [MethodImpl(Compile.Inline)]
    private int Read(ref Cursor at)
    {
        int stop = routes.StopAt(at.Position);
        at = at with { Position = at.Position + (at.Step & (-stop >> 31)) };
        return stop;
    }

    /// <summary>The change from cutting the arc after a string. No string ends in the depot.</summary>
    [MethodImpl(Compile.Inline)]
    private float Cut(int last, int after) => last == 0 ? Never : -arcs[last, after];

    /// <summary>The load of a route beyond an arc, in the cursor's direction.</summary>
    [MethodImpl(Compile.Inline)]
    private int TailLoad(Cursor cursor, int from, int to) =>
        cursor.Step > 0 ? routes.LoadOf(cursor.Route) - routes[from].Carried : routes[to].Carried;
}
