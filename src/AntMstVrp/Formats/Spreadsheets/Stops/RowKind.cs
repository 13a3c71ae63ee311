namespace AntMstVrp.Formats;

/// <summary>What a cell in the column of types makes of its row.</summary>
internal enum RowKind
{
    Delivery,
    Pickup,
    Depot,

    /// <summary>A word that is not known, such as "refill". The row is taken for an ordinary stop.</summary>
    Unknown,

    /// <summary>A pickup that must follow the deliveries.</summary>
    Backhaul,

    /// <summary>A pickup and a delivery at once, which one load cannot describe.</summary>
    Unsupported,
}

internal static class RowKinds
{
    public static RowKind Of(string cell)
    {
        var type = new Heading(cell, 0);
        bool isDelivery = type.Mentions(Sense.Delivery, Sense.Unload);
        if (type.Key.Contains("backhaul", StringComparison.Ordinal))
            return RowKind.Backhaul;
        if (type.Mentions(Sense.Pickup))
            return isDelivery ? RowKind.Unsupported : RowKind.Pickup;
        if (Vocabulary.Mentions(Word.Depot, cell) || type.Terms.Any(term => Vocabulary.Says(Word.Depot, term.Text)))
            return RowKind.Depot;
        if (type.Mentions(Sense.Return))
            return isDelivery ? RowKind.Unsupported : RowKind.Pickup;
        bool isOrdinary = isDelivery
            || type.Mentions(Sense.Customer, Sense.Stop, Sense.Place, Sense.Order, Sense.Backhaul);
        return isOrdinary || CellText.IsBlank(cell) || Vocabulary.Says(Word.OrdinaryStop, cell)
            ? RowKind.Delivery
            : RowKind.Unknown;
    }

    public static RowKind[] Of(InputTable table, CsvRow[] rows)
    {
        var kinds = new RowKind[rows.Length];
        Dictionary<string, RowKind> known = [];
        Heading? type = table[Role.Type];
        for (int row = 0; type is not null && row < rows.Length; row++)
        {
            string cell = rows[row][type.Column];
            kinds[row] = known.TryGetValue(cell, out RowKind kind) ? kind : known[cell] = Of(cell);
            if (kinds[row] == RowKind.Backhaul && table.Sheet.Options.BackhaulsLast)
                kinds[row] = RowKind.Pickup;
            if (kinds[row] is RowKind.Backhaul or RowKind.Unsupported)
            {
                string advice = kinds[row] == RowKind.Backhaul
                    ? "but backhauls follow all deliveries only with --backhauls-last; for any order, write pickup"
                    : "but a row has one load; use a column 'pickup' beside the demand, "
                        + "or two rows with one 'shipment' id";
                throw table.Fault(rows[row], type,
                    $"{advice}; to deliver to every stop, add {table.AdviceToIgnore(type)}");
            }
        }
        return kinds;
    }

    /// <summary>
    /// Says which stops the column of types makes pickups of, and which of its words mean nothing here.
    /// </summary>
    public static void Warn(InputTable table, CsvRow[] rows, RowKind[] kinds, Func<int, bool> isPassedOver)
    {
        if (table[Role.Type] is not { } type)
            return;
        int[] RowsOf(RowKind kind) =>
            [.. Enumerable.Range(0, rows.Length).Where(row => kinds[row] == kind && !isPassedOver(row))];
        string Words(int[] some) => SafeText.List(some.Select(row => rows[row][type.Column]).Distinct());
        if (RowsOf(RowKind.Pickup) is [_, ..] pickups && table[Role.Pickup] is null)
        {
            string finding = FormattableString.Invariant($"{type.Quoted} marks {pickups.Length} of the stops as pickups");
            table.Sheet.Warn($"{finding} ({Words(pickups)}): their demand is collected there and brought to the depot");
        }
        if (RowsOf(RowKind.Unknown) is [_, ..] unknown)
            table.Sheet.Warn(
                $"a row whose {type.Quoted} is {Words(unknown)} is taken for an ordinary stop, which must be visited");
    }
}
