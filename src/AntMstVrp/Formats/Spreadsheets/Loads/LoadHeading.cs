namespace AntMstVrp.Formats;

/// <summary>
/// What the heading of a load says that it is a measure of, by which demands are paired with capacities.
/// </summary>
internal static class LoadHeading
{
    public static Dimension[] Dimensions { get; } = [Dimension.Weight, Dimension.Volume, Dimension.Count];

    /// <summary>Such as weight, pallets or frozen; null where neither the heading nor a cell says.</summary>
    public static string? MeasureOf(InputTable table, Heading heading)
    {
        Term? goods = Array.Find(heading.Terms, term => term.Text == table.MeaningOf(heading)?.Goods)
            ?? Array.Find(heading.Terms, term => term.IsAny([Sense.One, Sense.Two]) && !term.IsInBrackets);
        Unit? unit = table.UnitOf(heading, Dimensions);
        return (goods is { IsInBrackets: false } ? goods.Text : null)
            ?? MeasureIn(heading) ?? unit?.Measure ?? (unit is null && heading.Note.Length > 0 ? heading.Note : null)
            ?? table.Sample(heading).Select(cell => Unit.Split(cell).Unit?.Measure).OfType<string>().FirstOrDefault();
    }

    /// <summary>The measure that a heading's words stand for: weight for Gewicht and for kg.</summary>
    public static string? MeasureIn(Heading heading) =>
        heading.Mentions(Sense.Weight)
            ? "weight"
            : heading.Mentions(Sense.Volume) ? "volume" : heading.UnitOf(Dimension.Count)?.Measure;
}
