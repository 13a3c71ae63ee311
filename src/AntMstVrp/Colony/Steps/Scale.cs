using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Colony;

/// <summary>
/// The bounds that keep a score, and a sum of scores, a normal float at any scale of distances and with any exponents.
/// </summary>
internal static class Scale
{
    /// <summary>In 1/d and 1/L, a length counts as at least this many of the network's units.</summary>
    public const double Shortest = 1.0 / 4096;

    /// <summary>τ/τ0 and its power stay within this factor of 1.</summary>
    public const double PheromoneRange = 1L << 30;

    /// <summary>The weight, and the rest of a score, stay within this factor of 1.</summary>
    public const double HeuristicRange = PheromoneRange * (1L << 50);

    [MethodImpl(Compile.Inline)]
    public static double Closeness(float distance) => 1 / double.MaxNative(distance, Shortest);

    [MethodImpl(Compile.Inline)]
    public static float Within(double range, double value) => (float)double.MinNative(double.MaxNative(value, 1 / range), range);

    /// <summary>A power that is never zero or infinite, so that products of powers are never NaN.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Power(double value, double exponent) => exponent switch
    {
        0 => 1,
        1 => value,
        2 => value * value,
        _ => Math.Clamp(Math.Pow(value, exponent), 1e-150, 1e150),
    };
}
