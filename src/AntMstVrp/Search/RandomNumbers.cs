using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Search;

/// <summary>A search's random stream, shared by its moves.</summary>
internal sealed class RandomNumbers
{
    private const int Quantiles = 2048;

    private static readonly float[] ExponentialQuantiles =
        [.. Enumerable.Range(0, Quantiles).Select(i => (float)-Math.Log((i + 0.5) / Quantiles))];

    private readonly float[] exponential = ExponentialQuantiles;
    private RandomStream stream;

    public void Reset(RandomStream start) => stream = start;

    [MethodImpl(Compile.Inline)]
    public int Next(int count) => stream.Next(count);

    [MethodImpl(Compile.Inline)]
    public double NextDouble() => stream.NextDouble();

    /// <summary>Exponentially distributed with mean 1, without the cost of a logarithm.</summary>
    [MethodImpl(Compile.Inline)]
    public float NextExponential() => exponential[stream.Next(Quantiles)];

    public void Shuffle(Span<int> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }
}
