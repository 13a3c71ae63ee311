using System.Globalization;
using AntMstVrp.Kernels;

namespace AntMstVrp.Experiments.Data;

/// <summary>The whole numbers that generated demands are drawn from, both ends included.</summary>
internal readonly record struct DemandRange(int Low, int High)
{
    public const int Largest = 1_000_000;

    public static DemandRange Usual { get; } = new(1, 40);

    /// <summary>Reads <c>5..10</c>, or one number; null when it is neither, or out of range.</summary>
    public static DemandRange? Parse(string text)
    {
        string[] ends = text.Split("..", 2);
        return int.TryParse(ends[0], CultureInfo.InvariantCulture, out int low)
            && int.TryParse(ends[^1], CultureInfo.InvariantCulture, out int high)
            && low >= 1 && low <= high && high <= Largest
                ? new(low, high)
                : null;
    }

    public double Draw(ref RandomStream random) => Low + random.Next(High - Low + 1);

    public override string ToString() => FormattableString.Invariant($"{Low}..{High}");
}
