namespace AntMstVrp.Formats;

/// <summary>
/// Gathers all that is said of the depots: names and positions in the options, a table of their own, the fleet's starts
/// and ends, and the list of stops itself.
/// </summary>
internal sealed class DepotSources
{
    private readonly InputTable table;
    private readonly FleetTable? fleet;
    private readonly string[] names;
    private readonly GivenDepot[] positions;

    public DepotSources(InputTable table, Companions companions, FleetTable? fleet)
    {
        (this.table, this.fleet) = (table, fleet);
        IReadOnlyList<string> labels = table.Sheet.Options.Depots ?? [];
        StopList? alone = labels.Count > 0 || companions.Depots is not null ? new StopList(table, []) : null;
        positions = [.. labels.Where(label => alone!.RowCalled(label) is null).Select(PositionIn).OfType<GivenDepot>()];
        names = [.. labels.Where(label => alone!.RowCalled(label) is not null || PositionIn(label) is null)];
        Own = companions.Depots is { } source ? new DepotTable(source, table) : null;
        if (Own is not null && companions.DepotsAreGuessed && IsBeside(Own, alone!))
        {
            Own.Sheet.Warn("it is ignored, since the stops have another depot (see --sheet)");
            Own = null;
        }
        Own?.CheckOtherColumns();
    }

    /// <summary>The depots' own table, if they have one.</summary>
    public DepotTable? Own { get; }

    /// <summary>Lists the table's present rows, and finds the depots among them.</summary>
    public (StopList List, RowKind[] Kinds, int[] Depots, DepotFinder Finder) Find()
    {
        GivenDepot[] chosen = [.. Own?.Depots ?? [], .. positions];
        GivenDepot[] starts = [.. fleet?.Positions.Select(position => new GivenDepot("", "", position)) ?? []];
        if (positions.Length + starts.Length > 0 && !Positions.AreIn(table))
            throw table.Error(
                "the stops have no coordinates, so a depot cannot be given by its position; name it (--depot NAME)");
        var list = new StopList(table, [.. chosen, .. starts]);
        if (list.Rows.Length < 2)
            throw table.Error("the header must be followed by a depot and at least one stop");
        RowKind[] kinds = RowKinds.Of(table, list.Rows);
        var finder = new DepotFinder(table, list, kinds);
        int RowOf(string name) => list.RowCalled(name) ?? throw table.Sheet.Error(null,
            $"no row has the name or id {SafeText.Quote(name)}, and it is no position or file (--depot); "
            + $"the rows are {SafeText.List(Enumerable.Range(0, list.Rows.Length).Select(list.NameOf))}");
        IEnumerable<int> bases = (fleet?.Places ?? []).Distinct().Select(list.RowCalled).OfType<int>();
        int[] depots =
            finder.Find([.. list.GivenRows[..chosen.Length], .. names.Select(RowOf)], bases.Concat(list.GivenRows));
        return (list, kinds, depots, finder);
    }

    private GivenDepot? PositionIn(string text)
    {
        if (Angle.ParsePair(text) is not var (first, second) || first.IsEastOrWest || second.IsEastOrWest)
            return null;
        (first, second) = first.Axis == Axis.Longitude && Positions.AreOnGlobe(table) ? (second, first) : (first, second);
        return new GivenDepot("", "", new Point(first.Degrees, second.Degrees));
    }

    // A workbook may have a sheet of all the firm's depots beside a list that already has its own.
    private bool IsBeside(DepotTable depots, StopList alone) =>
        new StopList(table, depots.Depots).AddedCount > 0
        && (names.Length + positions.Length > 0
            || new DepotFinder(table, alone, RowKinds.Of(table, alone.Rows)).HasOwnDepot);
}
