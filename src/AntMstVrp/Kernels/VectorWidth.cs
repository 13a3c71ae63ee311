using System.Runtime.Intrinsics;

namespace AntMstVrp.Kernels;

/// <summary>The width at which kernels run. Every width gives the same results.</summary>
internal enum VectorWidth
{
    Scalar = 32,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

/// <summary>Work that is written once for every width.</summary>
internal interface ILanesJob<out TResult>
{
    TResult Run<TLanes>() where TLanes : struct, ILanes<TLanes>;
}

internal static class Hardware
{
    public static TResult Run<TResult>(this VectorWidth width, ILanesJob<TResult> job) => width switch
    {
        VectorWidth.Bits512 => job.Run<Lanes512>(),
        VectorWidth.Bits256 => job.Run<Lanes256>(),
        VectorWidth.Bits128 => job.Run<Lanes128>(),
        _ => job.Run<ScalarLane>(),
    };

    public static VectorWidth WidestVector =>
        Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.Scalar;
}
