using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>A position in a route, and the direction to read from it: a step of 1 or −1.</summary>
internal readonly record struct Cursor(int Route, int Position, int Step)
{
    public Cursor Next => this with { Position = Position + Step };

    [MethodImpl(Compile.Inline)]
    public static Cursor At(in Routes.Placement visit, int step) => new(visit.Route, visit.Position, step);

    /// <summary>The segment that starts here.</summary>
    [MethodImpl(Compile.Inline)]
    public Segment Take(int count) => new(Route, Step > 0 ? Position : Position - count + 1, count);

    /// <summary>The customers from here to the depot.</summary>
    [MethodImpl(Compile.Inline)]
    public int Remaining(Routes routes) =>
        Step > 0 ? routes.Whole(Route).End - Position : Position - routes.Whole(Route).Start + 1;

    /// <summary>
    /// The move that puts the string which starts here right after <paramref name="anchor"/>, in place of the
    /// customers there. Null if the two overlap or touch.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public Move? Exchange(int count, Cursor anchor, int replaced)
    {
        Segment own = Take(count), other = anchor.Next.Take(replaced);
        bool touch = own.Start <= other.End && other.Start <= own.End;
        return touch ? null : new Move(own, other, Reverses: Step != anchor.Step);
    }

    /// <summary>
    /// The move that puts all from here to the depot right after <paramref name="anchor"/>: 2-opt* between routes, and
    /// 2-opt within one. Null if that would split a route into loops, or change nothing.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public Move? Reconnect(Cursor anchor, Routes routes)
    {
        if (Route != anchor.Route)
            return Exchange(Remaining(routes), anchor, anchor.Next.Remaining(routes));
        int distance = (anchor.Position - Position) * Step;
        if (Step == anchor.Step || Math.Abs(distance) < 2)
            return null;
        return Move.Reversal(distance > 0 ? Take(distance) : (anchor with { Step = Step }).Take(-distance));
    }
}
