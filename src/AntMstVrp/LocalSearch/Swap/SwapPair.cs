using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>A customer, and a partner that might swap places with it. Each has 16 bits.</summary>
internal readonly struct SwapPair
{
    private readonly uint bits;

    [MethodImpl(Compile.Inline)]
    public SwapPair(int customer, int partner) => bits = (uint)(customer << 16 | partner);

    [MethodImpl(Compile.Inline)]
    private SwapPair(uint bits) => this.bits = bits;

    public int Customer => (int)(bits >> 16);

    public int Partner => (ushort)bits;

    /// <summary>The pair with a later partner.</summary>
    [MethodImpl(Compile.Inline)]
    public static SwapPair operator +(SwapPair pair, int offset) => new(pair.bits + (uint)offset);
}
