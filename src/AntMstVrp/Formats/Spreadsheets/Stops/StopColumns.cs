using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Finds the header of a list of stops, and gives its columns their roles, but for the loads.</summary>
internal static class StopColumns
{
    public static Role[] Roles { get; } = [.. Enumerable.Range(0, (int)Role.Vehicles + 1).Select(role => (Role)role)];

    /// <summary>Whether a sheet has stops rather than vehicles or distances.</summary>
    public static bool AreIn(Sheet sheet) => Header.Find(sheet, Roles) is { HasData: true } header && (
        header.Has(Role.Lat) || header.Has(Role.X) || header.Has(Role.Position)
        || ((header.Has(Role.Demand) || header.Has(Role.Pickup)) && !FleetReader.IsIn(sheet)));

    /// <param name="header">The header.</param>
    /// <param name="takesCapacity">Whether the capacity may be among these columns, as it is not where there is a fleet.</param>
    public static InputTable Of(Header header, bool takesCapacity)
    {
        var table = new InputTable(header, takesCapacity ? Roles : [.. Roles.Except([Role.Capacity])]);
        if (table.Load().Length < 2)
            throw table.Error("the header must be followed by a depot and at least one stop");
        Positions.FindColumns(table);
        table.Find(Role.Name, heading => LoadHeading.Of(heading) is null);
        table.Find(Role.Id, heading => LoadHeading.Of(heading) is null && (heading.IsPlainly(Role.Id) || AreUnique(table, heading)));
        FindType(table);
        table.Find(Role.Depot, heading => heading.IsPlainly(Role.Depot) || table.Sample(heading).All(IsYesOrNo));
        foreach (Role role in (Role[])[Role.Open, Role.Close, Role.Window])
            table.Find(role, heading => IsTime(table, heading, role));
        bool MayHoldNumbers(Heading heading) =>
            !table.Sample(heading).Any() || table.Sample(heading).Any(cell => char.IsAsciiDigit(cell[0]));
        table.Find(Role.ServiceTime, MayHoldNumbers);
        table.Find(Role.Prize);
        foreach (Heading heading in takesCapacity && !table.IsChosen(Role.Capacity) ? table.Free.ToArray() : [])
        {
            if (LoadHeading.Of(heading)?.Role == Role.Capacity && table.IsFilled(heading))
                table.Take(Role.Capacity, heading);
        }
        return table;
    }

    /// <summary>
    /// Refuses a column that may hold a rule that would be lost, and warns of others that are not plainly remarks.
    /// </summary>
    public static void CheckOthers(InputTable table)
    {
        foreach (Heading heading in table.Free.Where(heading => HoldsRule(heading) && table.IsFilled(heading)))
        {
            string rule = heading.Mentions(Role.Pickup) ? "pickups are read only as an amount, not as paired pickup and delivery"
                : heading.Key.Contains("haul", StringComparison.Ordinal) ? "backhauls are not supported"
                : "a stop can have only one time window, and no release time or order of visits";
            throw table.Error($"there is a column {heading.Quoted}, but {rule}; to plan without it, add --columns ignore={heading.Quoted}");
        }
        WarnOfUnknown(table);
    }

    public static void WarnOfUnknown(InputTable table)
    {
        Heading[] unknown = [.. table.Free.Where(heading => !heading.Mentions(Role.Remark))];
        if (unknown.Length > 0)
            table.Sheet.Warn($"ignored the column{(unknown.Length > 1 ? "s" : "")} {Heading.List(unknown)}");
    }

    /// <summary>
    /// Leaves out a last row of sums.
    /// Neither its name nor its demand is proof alone: a filling station may be called Total.
    /// </summary>
    public static void DropTotals(InputTable table)
    {
        CsvRow[] rows = [.. table.Rows];
        if (rows.Length <= 2 || !rows[^1].Cells.Any(cell => Vocabulary.Says(Role.Total, cell)))
            return;
        bool IsSum(Heading heading, char mark)
        {
            double Value(CsvRow row) => row.ValueAt(heading.Column) ?? ValueOf(Unit.Split(row[heading.Column]).Number.Trim(), mark);
            return Math.Abs(rows.Sum(Value) / 2 - Value(rows[^1])) <= 1e-9 * Math.Abs(Value(rows[^1]));
        }
        bool IsSumOrBlank(Heading heading) => rows[^1][heading.Column].Length == 0 || IsSum(heading, '.') || IsSum(heading, ',');
        Role[] summed = [Role.Demand, Role.X, Role.Y, Role.Lat, Role.Lon];
        bool hasPlace = table[Role.Position] is { } place && rows[^1][place.Column].Length > 0;
        if (hasPlace || !table.Taken.Where(use => summed.Contains(use.Role)).All(use => IsSumOrBlank(use.Heading)))
            return;
        table.Sheet.Warn(Invariant($"{table.Sheet.Place(rows[^1].Line)} holds the totals, and is not taken for a stop"));
        table.Keep(rows[..^1]);
    }

    public static bool HasWindows(InputTable table) =>
        Array.Exists([Role.Open, Role.Close, Role.Window], role => table[role] is { } heading && table.IsFilled(heading));

    public static bool IsYesOrNo(string cell) => Vocabulary.Says(Role.Yes, cell) || Vocabulary.Says(Role.No, cell);

    private static bool HoldsRule(Heading heading) =>
        heading.Mentions(Role.OtherRule) || (heading.Core is [string word, [>= '0' and <= '9']] && IsEndOfWindow(word));

    private static bool IsEndOfWindow(string word) =>
        Vocabulary.Rank(Role.Open, word) < Vocabulary.Doubtful || Vocabulary.Rank(Role.Close, word) < Vocabulary.Doubtful;

    private static double ValueOf(string number, char mark) =>
        Numeral.TryParse(number, Numeral.IsAmbiguous(number) ? mark : Numeral.MarkOf(number), out double value) ? value : 0;

    // Of several columns such as Type and "Stop type", the one that marks a depot or a pickup matters.
    private static void FindType(InputTable table)
    {
        bool Matters(Heading heading) =>
            table.Rows.Select(row => row[heading.Column]).Distinct().Any(cell => RowKinds.Of(cell) != RowKind.Delivery);
        if (table.Find(Role.Type, heading => heading.Rank(Role.Vehicles) is null && Matters(heading)) is null)
            table.Find(Role.Type, heading => heading.IsPlainly(Role.Type));
    }

    // A column called From may hold a time or a place, and one called Open a time or a yes.
    private static bool IsTime(InputTable table, Heading heading, Role role) => heading.Rank(role) < Vocabulary.Doubtful
        ? !table.Sample(heading).Any(cell => char.IsLetter(cell[0]) && IsYesOrNo(cell))
        : CellTimes.HoldsClockTimes(table, heading);

    private static bool AreUnique(InputTable table, Heading heading)
    {
        HashSet<string> seen = [];
        return table.Rows.All(row => row[heading.Column].Length == 0 || seen.Add(row[heading.Column]));
    }
}
