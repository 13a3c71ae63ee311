using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>
/// A small, fast generator (SplitMix64 of Steele, Lea and Flood) that gives the same numbers on every machine.
/// It is a mutable struct: keep it in a field or pass it by reference.
/// </summary>
internal struct RandomStream
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong state;

    /// <summary>The stream named by a seed and two indices, such as an iteration and an ant.</summary>
    public RandomStream(long seed, long first = 0, long second = 0) =>
        state = Mix(Mix(Mix((ulong)seed + Increment) + (ulong)first + Increment) + (ulong)second + Increment);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits() => Mix(state += Increment);

    /// <summary>Uniform in 0 … <paramref name="count"/> − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count) => (int)((NextBits() >> 32) * (uint)count >> 32);

    /// <summary>Uniform in [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>A probability in the form that <see cref="NextOrZero"/> takes.</summary>
    public static long Odds(double probability) => (long)Math.Ceiling(probability * (1L << 53));

    /// <summary>
    /// <c>NextDouble() &lt; probability ? 0 : NextDouble()</c>, without a branch that no processor could predict.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextOrZero(long odds)
    {
        ulong drawsAgain = (ulong)((odds - 1 - (long)(NextBits() >> 11)) >> 63);
        state += Increment & drawsAgain;
        return (long)((Mix(state) & drawsAgain) >> 11) * (1.0 / (1L << 53));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
