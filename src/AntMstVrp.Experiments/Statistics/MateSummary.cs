using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>How well one kind of tree predicts routes, over all instances. Shares are percentages.</summary>
/// <param name="Tree">A rule for branches, applied to the first tree; or <see cref="MateTest.Learnt"/>.</param>
/// <param name="Shares">One for each instance on which the tree has a branch of two customers.</param>
internal sealed record MateSummary(string Tree, IReadOnlyList<MateShares> Shares)
{
    public double Groups => Shares.Average(shares => shares.Groups);

    public double Branches => 100 * Shares.Average(shares => shares.Branches);

    public double Clusters => 100 * Shares.Average(shares => shares.Clusters);

    /// <summary>Null unless every instance has coordinates, since a mean over some would not be comparable.</summary>
    public double? Sectors => Shares.Any(shares => shares.Sectors is null) ? null : 100 * Shares.Average(shares => shares.Sectors);

    /// <summary>The mean share of the better of the two groupings that use no tree.</summary>
    public double Control => Math.Max(Clusters, Sectors ?? 0);

    /// <summary>The branches' share less that grouping's, on each instance.</summary>
    public Contrast Advantage { get; private init; } = new([]);

    /// <summary>One for each kind of tree, corrected as one family.</summary>
    public static MateSummary[] Of(Reproduction reproduction)
    {
        MateSummary[] summaries = [.. reproduction.Watched
            .Select(watched => watched.Evidence.Mates).OfType<MateTest>()
            .SelectMany(test => test.Trees)
            .GroupBy(tree => tree.Key, tree => tree.Value)
            .Select(tree => new MateSummary(tree.Key, [.. tree]))];
        Contrast[] advantages = Contrast.Corrected([.. summaries.Select(summary => summary.OverControl())]);
        return [.. summaries.Zip(advantages, (summary, advantage) => summary with { Advantage = advantage })];
    }

    private Contrast OverControl()
    {
        bool bySectors = Sectors > Clusters;
        return new(Shares.Select(shares => 100 * (shares.Branches - (bySectors ? shares.Sectors : shares.Clusters))));
    }
}
