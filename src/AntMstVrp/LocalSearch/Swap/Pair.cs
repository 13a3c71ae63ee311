using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>A customer, and a partner that might swap places with it. Each has 16 bits.</summary>
internal readonly struct Pair
{
    private readonly uint bits;

    [MethodImpl(Compile.Inline)]
    public Pair(int customer, int partner) => bits = (uint)(customer << 16 | partner);

    [MethodImpl(Compile.Inline)]
    private Pair(uint bits) => this.bits = bits;

    public int Customer => (int)(bits >> 16);

    public int Partner => (ushort)bits;

    /// <summary>The pair with a later partner.</summary>
    [MethodImpl(Compile.Inline)]
    public static Pair operator +(Pair pair, int offset) => new(pair.bits + (uint)offset);
}
