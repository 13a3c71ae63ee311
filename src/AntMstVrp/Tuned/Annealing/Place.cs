using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>A priced place in a route, packed into one integer that sorts by cost, so the cheaper of two needs no branch.</summary>
internal readonly struct Place
{
    public const int NewRoute = ushort.MaxValue;

    private readonly long bits;

    [MethodImpl(Compile.Inline)]
    public Place(float cost, int route, int position) =>
        bits = (long)Ordered(BitConverter.SingleToInt32Bits(cost)) << 32 | (uint)(route << 16 | position);

    private Place(long bits) => this.bits = bits;

    public static Place Nowhere => new(float.PositiveInfinity, NewRoute, 0);

    public float Cost => BitConverter.Int32BitsToSingle(Ordered((int)(bits >> 32)));

    public int Route => (ushort)(bits >> 16);

    public int Position => (ushort)bits;

    [MethodImpl(Compile.Inline)]
    public static Place Cheaper(Place a, Place b) => new(a.bits ^ ((a.bits ^ b.bits) & -(b.bits < a.bits ? 1L : 0L)));

    /// <summary>Maps a float's bits to an integer of the same order, and back.</summary>
    [MethodImpl(Compile.Inline)]
    private static int Ordered(int bits) => bits ^ (bits >> 31 >>> 1);
}
