using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The words and tables of a report, and where each goes.</summary>
internal sealed record Contents
{
    public required string Verdict { get; init; }

    /// <summary>What limits trust in the stored runs. The caller has printed these already.</summary>
    public required IReadOnlyList<string> Notices { get; init; }

    /// <summary>Above the charts.</summary>
    public required IReadOnlyList<Table> Main { get; init; }

    /// <summary>Below the charts.</summary>
    public required IReadOnlyList<Table> Details { get; init; }

    /// <summary>What is printed on a terminal of a given width.</summary>
    public required Func<int, string> Terminal { get; init; }

    public required IReadOnlyList<(string Name, string Text)> Files { get; init; }

    /// <summary>Files that an earlier report may have left, and that would no longer match the runs.</summary>
    public IReadOnlyList<string> AbsentFiles { get; init; } = [];

    /// <summary>In a reproduction, the comparison within it; otherwise null.</summary>
    public Contents? Comparison { get; init; }

    public static Contents Of(Analysis analysis, Reproduction? reproduction)
    {
        if (reproduction is null)
        {
            // The paper's colony has been dropped from a reproduction, and its tables go with it.
            bool wasReproduction = analysis.Plan.Variants.Any(variant => variant.Role is not null);
            Contents whole = ComparisonContents.Of(analysis);
            IEnumerable<string> stale = wasReproduction ? PaperContents.FileNames : [];
            return whole with { AbsentFiles = [.. whole.AbsentFiles, .. stale] };
        }
        Contents paper = PaperContents.Of(reproduction);
        if (reproduction.Comparison is not { } compared)
            return paper with { AbsentFiles = [.. paper.AbsentFiles, .. ComparisonContents.FileNames] };
        Contents comparison = ComparisonContents.Of(compared);
        return paper with
        {
            Comparison = comparison,
            Terminal = analysis.Plan.Kind == ExperimentKind.Compare ? comparison.Terminal : paper.Terminal,
            Files = [.. paper.Files, .. comparison.Files],
            AbsentFiles = [.. paper.AbsentFiles, .. comparison.AbsentFiles],
        };
    }
}
