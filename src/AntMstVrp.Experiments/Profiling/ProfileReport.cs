using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>All that a profile has to show.</summary>
/// <param name="Profiles">At least one case.</param>
/// <param name="Command">The command that does this work again.</param>
/// <param name="Regression">The comparison with a baseline, if any.</param>
internal sealed record ProfileReport(IReadOnlyList<CaseProfile> Profiles, string Command, Regression? Regression)
{
    public IReadOnlyList<GrowthCurve> Curves { get; } = Growth.Of(Profiles);

    public Table? GrowthTable => Curves.Count == 0 ? null : Growth.ToTable(Curves, Profiles);

    /// <summary>Those of all cases together.</summary>
    public IEnumerable<Table> Tables =>
        new[] { GrowthTable, CourseTable.Of(Profiles), RatioTable.Of(Profiles), Regression?.ToTable() }.OfType<Table>();

    public string ToCsv() => PhaseTable.ToCsv(Profiles, Command);
}
