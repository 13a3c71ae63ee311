namespace AntMstVrp.LocalSearch;

/// <summary>
/// Two segments take each other's place. That is a swap when each is one customer, a relocation when one is empty, and
/// 2-opt* when both are tails. In one route they must not touch, unless they are the same segment: that is 2-opt.
/// </summary>
/// <param name="A">One segment.</param>
/// <param name="B">The other.</param>
/// <param name="Reverses">Whether both are turned round, which needs symmetric distances.</param>
internal readonly record struct Move(Segment A, Segment B, bool Reverses = false)
{
    public bool IsReversal => A.Start == B.Start;

    public static Move Reversal(Segment segment) => new(segment, segment, Reverses: true);
}
