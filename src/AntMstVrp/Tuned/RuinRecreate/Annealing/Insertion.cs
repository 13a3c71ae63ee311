using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// A priced position in a route, packed into one integer that sorts by cost, so the cheaper of two needs no branch.
/// </summary>
internal readonly struct Insertion
{
    /// <summary>As a route: a new one, whose vehicle type stands in for the position.</summary>
    public const int NewRoute = LeftOut - 1;

    /// <summary>As a route: none.</summary>
    public const int LeftOut = (1 << (32 - PositionBits)) - 1;

    private const int PositionBits = 18;

    private readonly long bits;

    [MethodImpl(Compile.Inline)]
    public Insertion(float cost, int route, int position) =>
        bits = (long)Ordered(BitConverter.SingleToInt32Bits(cost)) << 32 | (uint)(route << PositionBits | position);

    private Insertion(long bits) => this.bits = bits;

    public float Cost => BitConverter.Int32BitsToSingle(Ordered((int)(bits >> 32)));

    public int Route => (int)((uint)bits >> PositionBits);

    public int Position => (int)bits & ((1 << PositionBits) - 1);

    [MethodImpl(Compile.Inline)]
    public static Insertion Cheaper(Insertion a, Insertion b) =>
        new(a.bits ^ ((a.bits ^ b.bits) & -(b.bits < a.bits ? 1L : 0L)));

    /// <summary>Maps a float's bits to an integer of the same order, and back.</summary>
    [MethodImpl(Compile.Inline)]
    private static int Ordered(int bits) => bits ^ (bits >> 31 >>> 1);
}
