namespace AntMstVrp.Formats;

/// <summary>Tells which sheet of a workbook has the stops, and which of the others go with them.</summary>
internal static class WorkbookParts
{
    /// <summary>A file that the options name takes the place of the workbook's sheet.</summary>
    public static (Sheet Stops, Companions Companions) Of(Workbook workbook)
    {
        ReadOptions options = workbook.Options;
        Companions files = Companions.Of(options);
        bool hasMatrix = (files.Matrix ?? files.Durations) is not null || workbook.Has(Word.MatrixSheet)
            || workbook.Has(Word.DurationsSheet);
        Sheet[] lists = [.. workbook.Sheets.Where(StopColumns.AreIn)];
        lists = Preferring(lists, sheet => !DepotTable.IsIn(sheet));
        // Without a matrix, the stops are where the positions are, and a sheet with loads alone goes with them.
        lists = Preferring(lists, sheet => hasMatrix || Header.Find(sheet, TableKind.Stops)!.HasPlaces);
        Sheet stops = lists.Length == 0 && !workbook.Has(Word.StopsSheet) && workbook.Has(Word.MatrixSheet)
            ? workbook.Require(Word.MatrixSheet)
            : workbook.Require(Word.StopsSheet, lists.Contains);

        bool hasLoads = Header.Find(stops, TableKind.Stops) is { } header
            && (header.Has(Role.Demand) || header.Has(Role.Pickup));
        bool wantsLoads = !hasLoads && ColumnChoice.For(Role.Demand, options) != "";
        var all = new Companions(
            files.Fleet ?? workbook.Take(Word.FleetSheet, FleetTable.IsIn),
            files.Matrix ?? workbook.Take(Word.MatrixSheet),
            files.Durations ?? (options.Speed is null ? workbook.Take(Word.DurationsSheet) : null),
            files.Depots ?? workbook.TakeOnly(Word.DepotsSheet, DepotTable.IsIn),
            files.Loads ?? workbook.TakeOnly(Word.LoadsSheet, sheet => wantsLoads && LoadsTable.IsIn(sheet)));
        workbook.WarnOfUnusedSheets();
        return (stops, all with { DepotsAreGuessed = files.Depots is null && !workbook.IsChosen(Word.DepotsSheet) });
    }

    private static Sheet[] Preferring(Sheet[] sheets, Predicate<Sheet> isBetter) =>
        Array.FindAll(sheets, isBetter) is [_, ..] better ? better : sheets;
}
