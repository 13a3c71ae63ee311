using System.Globalization;

namespace AntMstVrp.Formats;

/// <summary>
/// Accounts for every column that is not read. One that holds a rule, or looks as if it did, is refused. A remark
/// passes, and any other gets a warning.
/// </summary>
internal static class UnreadColumns
{
    private static readonly Sense[] Remarks = [Sense.Remark, Sense.Address];

    private static readonly Sense[] Limits =
    [
        Sense.Max, Sense.Min, Sense.Allowed, Sense.Required, Sense.Rule, Sense.Window, Sense.Earliest,
        Sense.Latest, Sense.Break,
        Sense.Skill, Sense.Equipment, Sense.Penalty, Sense.Backhaul, Sense.Range,
    ];

    private static readonly Sense[] RulesOfStops =
    [
        Sense.Open, Sense.Close, Sense.Due, Sense.Before, Sense.After, Sense.Release, Sense.Pickup,
        Sense.Return, Sense.Per,
        Sense.Each, Sense.Ready, Sense.Day, Sense.Shift, Sense.Pair, Sense.Prize,
    ];

    private static readonly Sense[] RulesOfVehicles =
    [
        Sense.Capacity, Sense.Shift, Sense.Speed, Sense.Start, Sense.End, Sense.Return, Sense.Day, Sense.Trip,
        Sense.Reload, Sense.Zone,
    ];

    private static readonly Sense[] Descriptions =
    [
        Sense.Gross, Sense.Length, Sense.Date, Sense.Id, Sense.Code, Sense.Number, Sense.Name, Sense.Type, Sense.Value,
        Sense.Address,
    ];

    /// <summary>
    /// Refuses the columns whose rows in the table of columns say so, if their cells amount to a rule.
    /// </summary>
    public static void RefuseKnownRules(InputTable table)
    {
        Heading[] rules = Array.FindAll(table.Headings, heading =>
            RefusedAs(table, heading) is { } column && Binds(table, heading, column));
        if (rules.Length == 0)
            return;
        IEnumerable<string> reasons = rules
            .GroupBy(heading => RefusedAs(table, heading)!.Refusal)
            .Select(same =>
                $"there {(same.Count() == 1 ? "is a column" : "are columns")} {Heading.List(same)}, but {same.Key}");
        // One option should settle the whole table.
        Heading[] unknown =
            [.. table.Free.Where(heading => table.MeaningOf(heading) is null && MayHoldRule(table, heading))];
        reasons = unknown.Length > 0 ? reasons.Append(NotUnderstood(unknown)) : reasons;
        throw table.Error($"{string.Join("; ", reasons)}. {ToPlanWithout(table, [.. rules, .. unknown])}");
    }

    /// <summary>Call it once all roles are given.</summary>
    public static void Check(InputTable table)
    {
        foreach ((Role role, Heading heading) in table.Taken.ToArray())
        {
            if (table.ColumnOf(role).Refusal is not null)
                table.Release(heading);
        }
        Heading[] rules = [.. table.Free.Where(heading => MayHoldRule(table, heading))];
        if (rules.Length > 0)
            throw Refusal(table, rules);
        RequireValues(table);
        Heading[] unknown = [.. table.Free.Where(heading => !heading.Mentions(Remarks))];
        if (unknown.Length > 0)
            table.Sheet.Warn($"ignored the column{(unknown.Length > 1 ? "s" : "")} {Heading.List(unknown)}");
    }

    private static ColumnKind? RefusedAs(InputTable table, Heading heading)
    {
        ColumnKind? column = table.RoleOf(heading) is { } role ? table.ColumnOf(role)
            : table.Free.Contains(heading) ? table.MeaningOf(heading)?.Column
            : null;
        return column?.Refusal is null ? null : column;
    }

    private static bool Binds(InputTable table, Heading heading, ColumnKind column) =>
        column.Binds?.Invoke(table.Cells(heading), table.Sheet.Options) ?? table.IsFilled(heading);

    private static bool MayHoldRule(InputTable table, Heading heading)
    {
        bool isOfVehicles = table.Kind == TableKind.Fleet;
        if (table.MeaningOf(heading) is { } fit)
            return IsLostRule(table, heading, fit) && table.IsFilled(heading);
        bool isRemark = heading.Mentions(Sense.Remark, Sense.Record)
            || (!isOfVehicles && heading.Mentions(Sense.Value, Sense.Address));
        if (isRemark || !table.IsFilled(heading))
            return false;
        string[] sample = [.. table.Sample(heading)];
        static bool IsTimeOfDay(string cell) => CellContents.IsTime(cell) && Clock.Parse(cell) is not { Date: not "" };
        if (heading.Mentions(Limits) || Array.Exists(sample, IsTimeOfDay))
            return true;
        bool hasNumbers = Array.TrueForAll(sample, CellText.IsQuantity);
        bool isOpenToAll = heading.Mentions(Sense.Open, Sense.Ready) && !hasNumbers
            && table.Cells(heading).All(cell => Vocabulary.Says(Word.Yes, cell));
        if (isOpenToAll || Array.TrueForAll(sample, Clock.IsDate))
            return false;
        return isOfVehicles
            ? MayBindVehicles(heading, sample, hasNumbers)
            : MayBindStops(heading, hasNumbers) || (hasNumbers && MayBeEndOfWindow(table, heading));
    }

    // In any language, two columns side by side whose whole numbers never run backwards may be a window.
    private static bool MayBeEndOfWindow(InputTable table, Heading heading)
    {
        bool IsForeign(int column) => table.Headings.ElementAtOrDefault(column) is { Terms: [_, ..] } other
            && table.Free.Contains(other) && Array.TrueForAll(other.Terms, term => term.Is(Sense.Unknown));
        static int? Whole(string cell) => int.TryParse(cell, CultureInfo.InvariantCulture, out int whole) ? whole : null;
        bool Rises(int first) => IsForeign(first) && IsForeign(first + 1) && table.Rows.All(row =>
            row[first].Length + row[first + 1].Length == 0 || Whole(row[first]) < Whole(row[first + 1]));
        return Rises(heading.Column) || Rises(heading.Column - 1);
    }

    private static bool MayBindStops(Heading heading, bool hasNumbers)
    {
        bool isTime = heading.Mentions(Sense.Time, Sense.Service, Sense.Wait)
            && !heading.Mentions(Sense.Drive, Sense.Id, Sense.Type);
        return heading.Mentions(RulesOfStops) || (hasNumbers && (isTime || heading.Mentions(Sense.Capacity)));
    }

    // Nearly every number that is said of a vehicle limits it or prices it, so an unknown one is not safe either.
    private static bool MayBindVehicles(Heading heading, string[] sample, bool hasNumbers)
    {
        if (heading.Mentions(Sense.Cost) && sample.Any(CellText.IsQuantity))
            return true;
        if (heading.Mentions(Sense.Specification, Sense.Running))
            return false;
        bool isYear = heading.Terms is [{ } only] && only.Is(Sense.Period);
        return heading.Mentions(RulesOfVehicles) || (hasNumbers && !isYear && !heading.Mentions(Descriptions));
    }

    /// <summary>
    /// Whether a column that is understood, but lost its role to another, says something of its own.
    /// A load with no capacity limits nothing, and a role that the user gave is settled.
    /// </summary>
    private static bool IsLostRule(InputTable table, Heading heading, Fit fit)
    {
        bool mayBeOtherwise = !fit.IsSure && fit.Role != Role.CostPerDistance;
        if (fit.Column.Refusal is not null || table.IsChosen(fit.Role) || mayBeOtherwise)
            return false;
        bool isRule = fit.Column.Content switch
        {
            Content.Load => fit.Role == Role.Pickup,
            Content.Label => fit.Role is Role.Vehicles or Role.MaxTrips && table[fit.Role] is not null,
            Content.Key or Content.Angle or Content.Coordinate or Content.Pair => table.Kind == TableKind.Fleet,
            _ => true,
        };
        return isRule
            && !(table[fit.Role] is { } winner && table.Rows.All(row => row[winner.Column] == row[heading.Column]));
    }

    private static VrpFormatException Refusal(InputTable table, Heading[] rules)
    {
        Heading first = rules[0];
        Role? meant = table.MeaningOf(first)?.Role;
        if (meant is { } role && table[role] is { } winner && role != Role.Pickup)
            return table.Ambiguity(role, winner, first);
        string advice = meant == Role.Pickup ? "It needs a capacity of its own. " : RoleAdvice.For(table, first);
        return table.Error($"{NotUnderstood(rules)}. {advice}{ToPlanWithout(table, rules)}");
    }

    private static string NotUnderstood(Heading[] rules) => rules.Length == 1
        ? $"the column {rules[0].Quoted} looks like a limit, a cost or a rule, but is not understood"
        : $"the columns {Heading.List(rules)} look like limits, costs or rules, but are not understood";

    /// <summary>
    /// Refuses a formula that was never calculated, unless it is in a column that says nothing to the solver.
    /// </summary>
    public static void RequireValues(InputTable table)
    {
        HashSet<int> lines = table.Sheet.Uncalculated.Count == 0 ? [] : [.. table.Rows.Select(row => row.Line)];
        bool Matters(Heading heading) => table.RoleOf(heading) is { } role
            ? role is not (Role.Name or Role.Driver or Role.Registration)
            : table.Free.Contains(heading) && (table.MeaningOf(heading) is not null || heading.Mentions(Limits));
        CellAddress[] cells =
        [
            .. table.Sheet.Uncalculated.Where(cell =>
                lines.Contains(cell.Line) && cell.Column < table.Headings.Length && Matters(table.Headings[cell.Column])),
        ];
        if (cells.Length > 0)
        {
            throw table.Sheet.Error(cells[0].Line,
                $"the formulas in {SafeText.List(cells.Select(cell => cell.ToString()))} were never "
                + "calculated, so they have no value; open the workbook in a spreadsheet program, "
                + "calculate it and save it");
        }
    }

    private static string ToPlanWithout(InputTable table, Heading[] headings) =>
        $"To plan without {(headings.Length == 1 ? "it" : "them")}, add {table.AdviceToIgnore(headings)}";
}
