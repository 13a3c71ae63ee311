namespace AntMstVrp.Formats;

/// <summary>Decides whether distances are rounded, which EUC_2D does not say.</summary>
internal static class RoundingRule
{
    public static Rounding Choose(InstanceDraft draft, Source file)
    {
        if (draft.StatedRounding is { } stated)
            return stated;
        if (draft.Metric is not (Metric.Euclidean or Metric.Manhattan or Metric.Maximum))
            return Rounding.Exact;
        if (draft.Convention is { } convention)
            return convention;

        List<CatalogueEntry> known = KnownInstances.WithData(draft.Metric, draft.Coordinates, null, draft.Demands);
        if (known.Count == 0)
            return draft.RoundsByCustom && AreWhole(draft.Coordinates) ? Rounding.Nearest : Rounding.Exact;

        // Some data is published twice, as CMT1 unrounded and as E-n51-k5 rounded. The rest of the file tells them
        // apart.
        Narrow(known, entry => draft.RoundsByCustom || entry.Rounding == Rounding.Exact);
        Narrow(known, entry => entry.Name.Equals(draft.Name, StringComparison.OrdinalIgnoreCase));
        Narrow(known, entry => entry.HasLimits(draft.Capacity ?? file.Options.Capacity, draft.MaxDuration, draft.ServiceTime));
        CatalogueEntry chosen = known.Find(entry => entry.Rounding == Rounding.Exact == draft.SpellsDecimals) ?? known[0];
        if (known.Find(entry => entry.Rounding != chosen.Rounding) is { } twin)
        {
            file.Warn($"this data is published as both {chosen.Name} and {twin.Name}, which round differently; "
                + $"it is read as {chosen.Name} (see --rounding)");
        }
        return chosen.Rounding;
    }

    /// <summary>The benchmarks with time windows and whole coordinates follow the DIMACS challenge.</summary>
    public static Rounding ForWindows(ReadOnlySpan<Point> points) => AreWhole(points) ? Rounding.Dimacs : Rounding.Exact;

    public static bool AreWhole(ReadOnlySpan<Point> points)
    {
        foreach (Point point in points)
        {
            if (!double.IsInteger(point.X) || !double.IsInteger(point.Y))
                return false;
        }
        return true;
    }

    private static void Narrow(List<CatalogueEntry> entries, Predicate<CatalogueEntry> fits)
    {
        if (entries.Exists(fits))
            entries.RemoveAll(entry => !fits(entry));
    }
}
