namespace AntMstVrp.Formats;

/// <summary>Gives the columns of a list of stops their roles, but for the loads.</summary>
internal static class StopColumns
{
    public const string NoAddresses =
        "addresses are not looked up, so each stop needs its coordinates, or a matrix (--matrix)";

    /// <summary>Whether a sheet has stops rather than vehicles or distances.</summary>
    public static bool AreIn(Sheet sheet) => Header.Find(sheet, TableKind.Stops) is { HasData: true } header
        && (header.HasPlaces || ((header.Has(Role.Demand) || header.Has(Role.Pickup)) && !FleetTable.IsIn(sheet)));

    /// <param name="header">The header.</param>
    /// <param name="hasFleet">
    /// Whether there is a fleet, which then has the capacities, and whose vehicles stops may name.
    /// </param>
    public static InputTable Of(Header header, bool hasFleet)
    {
        var table = new InputTable(header, role => role == Role.Capacity && hasFleet);
        if (table.Load().Length == 0)
            throw table.Error("the header must be followed by a depot and at least one stop");
        Positions.FindColumns(table);
        FindType(table);
        FindHalfShipments(table);
        SkillList.FindColumns(table, Role.Skills);
        table.FindAllBut([.. Positions.Roles, Role.Demand, Role.Pickup, Role.Capacity, Role.Type, Role.Vehicles]);
        if (hasFleet)
        {
            table.Find(Role.Vehicles);
            Array.ForEach(table.All(Role.Capacity), table.Release);
        }
        else
        {
            CheckWithoutFleet(table);
        }
        Heading[] capacities = hasFleet || table.IsChosen(Role.Capacity) ? [] : table.Candidates(Role.Capacity);
        foreach (Heading heading in capacities.Where(table.IsFilled).OrderBy(heading => heading.Column))
            table.Take(Role.Capacity, heading);
        return table;
    }

    private static void CheckWithoutFleet(InputTable table)
    {
        if (Array.FindAll(table.All(Role.Skills), table.IsFilled) is [Heading first, ..] skills)
        {
            throw table.Error($"{first.Quoted} asks for skills, which needs a fleet (--fleet); "
                + $"to plan without, add {table.AdviceToIgnore(skills)}");
        }
        if (table[Role.Vehicles] is { } chosen)
            throw table.Error($"{chosen.Quoted} names vehicles, which needs a fleet (--fleet)");
        if (Array.Find(table.Candidates(Role.Vehicles), table.IsFilled) is { } named && table.MeaningOf(named)!.IsSure)
            table.Sheet.Warn($"{named.Quoted} limits nothing, as all vehicles are alike without a fleet (--fleet)");
    }

    // Labels that are all different are usually ids. Beside pickups, or on some stops only, they are shipments that
    // lack an end.
    private static void FindHalfShipments(InputTable table)
    {
        if (table.IsChosen(Role.Shipment)
            || table.Free.FirstOrDefault(heading => heading.Key == "shipment") is not { } column)
            return;
        bool hasPickups = table.Candidates(Role.Pickup).Length > 0
            || (table[Role.Type] is { } type && table.Cells(type).Any(cell => RowKinds.Of(cell) == RowKind.Pickup));
        if (hasPickups || table.Rows.Count() - table.Cells(column).Count() > 1)
            table.Take(Role.Shipment, column);
    }

    // Of several columns such as Type and "Stop type", the one that marks a depot or a pickup matters.
    // Cells that say nothing but delivery and pickup are types under any heading.
    private static void FindType(InputTable table)
    {
        const int MostTypes = 6;
        RowKind[] KindsIn(IEnumerable<string> cells) => [.. cells.Distinct().Select(RowKinds.Of).Distinct()];
        bool Matters(Heading heading) => KindsIn(table.Cells(heading)).Except([RowKind.Delivery, RowKind.Unknown]).Any();
        bool HoldsOnlyTypes(Heading heading) =>
            table.MeaningOf(heading) is null && !heading.Mentions(Sense.Remark, Sense.Address)
            && table.Cells(heading).Distinct().Take(MostTypes + 1).ToArray() is { Length: <= MostTypes } cells
            && KindsIn(cells) is var kinds && kinds.Contains(RowKind.Pickup) && !kinds.Contains(RowKind.Unknown);
        if (table.Find(Role.Type, Matters) is not null || table.IsChosen(Role.Type))
            return;
        if (table.Free.FirstOrDefault(HoldsOnlyTypes) is { } unnamed)
            table.Take(Role.Type, unnamed);
        else
            table.Find(Role.Type, heading =>
                heading.Key is not "category" && table.MeaningOf(heading)!.Grade <= Grade.Plain);
    }
}
