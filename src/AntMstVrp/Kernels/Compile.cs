using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>Short names for what hot methods ask of the JIT.</summary>
internal static class Compile
{
    /// <summary>Optimise at the first call: a whole run can end before tiered compilation would.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>Hot, and never inlined, so that it and its caller each keep their registers.</summary>
    public const MethodImplOptions Apart = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization;
}
