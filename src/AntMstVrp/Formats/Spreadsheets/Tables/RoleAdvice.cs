namespace AntMstVrp.Formats;

/// <summary>
/// Proposes the roles that a refused column may have been meant for. Only the user can say that it was.
/// </summary>
internal static class RoleAdvice
{
    /// <summary>A sentence with the option for each role; nothing if none is likely.</summary>
    public static string For(InputTable table, Heading heading)
    {
        IEnumerable<string> options = Likely(table, heading)
            .Select(role => $"the {Columns.NameOf(role)} ({ColumnChoice.Advice(role, heading)})");
        return string.Join(" or ", options) is { Length: > 0 } roles ? $"Say so if {heading.Quoted} is {roles}. " : "";
    }

    /// <summary>
    /// Of the roles that are still to be had and that the cells allow, one that the heading resembles.
    /// </summary>
    private static IEnumerable<Role> Likely(InputTable table, Heading heading)
    {
        // Such a column would be misread in any role that it resembles.
        if (heading.Mentions(Sense.Per, Sense.Min, Sense.Period, Sense.Break, Sense.Rule) || heading.IsQuestion)
            return [];
        bool holdsTimes = table.Sample(heading).Any(cell => CellContents.IsTime(cell) && !CellText.IsQuantity(cell));
        bool IsPossible(ColumnKind column) => column.Refusal is null && table[column.Role] is null
            && column.Content is not (Content.Label or Content.Key or Content.Place or Content.Skills or Content.Group)
            && CellContents.Allow(new Fit(column, Grade.Doubtful, 0, null), table.Cells(heading));
        bool SuitsCells(ColumnKind column) => column.Role switch
        {
            Role.Window or Role.Open or Role.Close or Role.Shift or Role.ShiftStart or Role.ShiftEnd => holdsTimes,
            Role.ServiceTime or Role.MaxDuration => !holdsTimes && heading.Mentions(Sense.Time),
            Role.MaxDistance => heading.Mentions(Sense.Distance) && !heading.Mentions(Sense.Cost, Sense.Time),
            Role.FixedCost or Role.CostPerDistance => heading.Mentions(Sense.Cost) && !heading.Mentions(Sense.Time),
            Role.Pickup => heading.Mentions(Sense.Return),
            _ => false,
        };
        ColumnKind[] possible = [.. Columns.Of(table.Kind).Where(IsPossible)];
        return Array.Find(possible, column => column.Resembles(heading)) is { } alike
            ? [alike.Role]
            : possible.Where(SuitsCells).Select(column => column.Role).Distinct();
    }
}
