namespace AntMstVrp.Formats;

/// <summary>What a cell in the column of types makes of its row.</summary>
internal enum RowKind
{
    Delivery,
    Pickup,
    Depot,

    /// <summary>A rule that we cannot keep, such as a backhaul.</summary>
    Unsupported,
}

internal static class RowKinds
{
    public static RowKind Of(string cell)
    {
        var type = new Heading(cell, 0);
        return type.Mentions(Role.Pickup) ? type.Mentions(Role.Demand) ? RowKind.Unsupported : RowKind.Pickup
            : type.Mentions(Role.DepotWord) ? RowKind.Depot
            : type.Key.Contains("backhaul", StringComparison.Ordinal) ? RowKind.Unsupported
            : RowKind.Delivery;
    }

    public static RowKind[] Of(InputTable table, CsvRow[] rows)
    {
        var kinds = new RowKind[rows.Length];
        Dictionary<string, RowKind> known = [];
        for (int row = 0; table[Role.Type] is { } type && row < rows.Length; row++)
        {
            string cell = rows[row][type.Column];
            kinds[row] = known.TryGetValue(cell, out RowKind kind) ? kind : known[cell] = Of(cell);
            if (kinds[row] == RowKind.Unsupported)
            {
                const string Refusal = "backhauls and paired pickup and delivery are not supported";
                throw table.Sheet.Error(rows[row].Line, $"{type.Text} is {SafeText.Quote(cell)}, but {Refusal}");
            }
        }
        return kinds;
    }
}
