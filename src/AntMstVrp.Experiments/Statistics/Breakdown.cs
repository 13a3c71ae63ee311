namespace AntMstVrp.Experiments.Statistics;

/// <summary>The difference between two variants on one group of instances.</summary>
internal sealed record GroupDifference(Pair Pair, InstanceGroup Group, Contrast Gaps)
{
    /// <summary>Null when there is no detectable difference.</summary>
    public VariantSummary? Winner => Gaps.Sign == 0 ? null : Gaps.Sign < 0 ? Pair.First : Pair.Second;
}

/// <summary>Every tested pair's difference in each group of instances, corrected as one family.</summary>
internal sealed class Breakdown
{
    public Breakdown(Grouping grouping, Analysis analysis)
    {
        Grouping = grouping;
        InstanceGroup[] groups = grouping.Groups(analysis.Plan.Instances);
        GroupDifference[] all =
        [
            .. from pair in analysis.Pairs
               from each in groups
               select new GroupDifference(pair, each, new Contrast(each.Members.Select(pair.DifferenceOn))),
        ];
        Contrast[] corrected = Contrast.Corrected([.. all.Select(each => each.Gaps)]);
        ByPair = all.Zip(corrected, (each, gaps) => each with { Gaps = gaps })
            .ToLookup<GroupDifference, Pair>(each => each.Pair, ReferenceEqualityComparer.Instance);
    }

    public Grouping Grouping { get; }

    /// <summary>For each of the analysis's pairs, the groups in order.</summary>
    public ILookup<Pair, GroupDifference> ByPair { get; }

    /// <summary>The p-value of the difference being the same in all groups; null with fewer than two.</summary>
    public double? Homogeneity(Pair pair) => KruskalWallis.P([.. ByPair[pair].Select(each => each.Gaps.Differences)]);
}
