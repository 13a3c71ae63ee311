using MathNet.Numerics;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>Friedman's test of whether several treatments differ, from their ranks within each block.</summary>
/// <param name="MeanRanks">For each treatment; 1 is the lowest value.</param>
/// <param name="Blocks">How many blocks were ranked.</param>
/// <param name="ChiSquared">The statistic, corrected for ties.</param>
/// <param name="P">From the chi-squared distribution, which is rough with few blocks.</param>
internal sealed record Friedman(double[] MeanRanks, int Blocks, double ChiSquared, double P)
{
    public int DegreesOfFreedom => MeanRanks.Length - 1;

    /// <summary>Takes one or more blocks, each with a value for every treatment.</summary>
    public static Friedman Test(IReadOnlyList<double[]> blocks)
    {
        int[][] doubled = [.. blocks.Select(Ranks.Doubled)];
        int treatments = blocks[0].Length;
        double middle = (treatments + 1) / 2.0;
        double[] means = [.. Enumerable.Range(0, treatments).Select(treatment => doubled.Average(block => block[treatment] / 2.0))];
        double between = means.Sum(mean => Math.Pow(blocks.Count * (mean - middle), 2));
        double within = doubled.Sum(block => block.Sum(rank => Math.Pow(rank / 2.0 - middle, 2)));
        double statistic = within == 0 ? 0 : (treatments - 1) * between / within;
        return new(means, blocks.Count, statistic, SpecialFunctions.GammaUpperRegularized((treatments - 1) / 2.0, statistic / 2));
    }
}
