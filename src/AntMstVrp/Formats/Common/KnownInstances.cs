using System.Globalization;
using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>The embedded catalogue of public instances, which are recognised by their data.</summary>
internal static class KnownInstances
{
    public static IReadOnlyList<CatalogueEntry> All { get; } = Load();

    public static List<CatalogueEntry> WithData(Instance instance)
    {
        string? fingerprint = null;
        string Fingerprint() => fingerprint ??= InstanceHash.Fingerprint(instance);
        return [.. All.Where(entry => entry.Customers == instance.CustomerCount && entry.Fingerprint == Fingerprint())];
    }

    /// <summary>The plain instances with this data.</summary>
    public static List<CatalogueEntry> WithData(
        Metric metric, ReadOnlySpan<Point> coordinates, double[]? matrix, ReadOnlySpan<double> demands)
    {
        List<CatalogueEntry> matches = [];
        string? fingerprint = null;
        foreach (CatalogueEntry entry in All)
        {
            if (entry.Customers != demands.Length - 1)
                continue;
            fingerprint ??= InstanceHash.Fingerprint(metric, coordinates, matrix, demands);
            if (entry.Fingerprint == fingerprint)
                matches.Add(entry);
        }
        return matches;
    }

    private static List<CatalogueEntry> Load()
    {
        using var reader = new StreamReader(typeof(KnownInstances).Assembly.GetManifestResourceStream("catalog.tsv")!);
        string[] header = reader.ReadLine()!.Split('\t');
        List<CatalogueEntry> entries = [];
        while (reader.ReadLine()?.Split('\t') is { } cells)
        {
            string Text(string column) => cells[Array.IndexOf(header, column)];
            double? Number(string column) => Text(column) is { Length: > 0 } text ? double.Parse(text, CultureInfo.InvariantCulture) : null;
            entries.Add(new CatalogueEntry
            {
                Name = Text("name"),
                Set = Text("set"),
                Customers = (int)Number("customers")!,
                Capacity = Number("capacity"),
                MaxDuration = Number("max_duration"),
                ServiceTime = Number("service_time") ?? 0,
                Rounding = Roundings.Named(Text("distances")) ?? Rounding.Exact,
                BestKnown = (double)Number("best_known")!,
                Routes = (int?)Number("routes"),
                Fleet = (int?)Number("fleet"),
                IsProvenOptimal = Text("proven_optimal") == "yes",
                IsInPaper = Text("in_paper") == "yes",
                Uncertainty = Number("poisson_unit") is { } unit ? new Uncertainty { DemandUnit = unit } : null,
                Source = Text("source"),
                Date = Text("date"),
                Fingerprint = Text("fingerprint"),
                Url = Text("url"),
                Sha256 = Text("sha256"),
            });
        }
        // An instance with uncertain demand has the file and the name of a plain one, which keeps that name to itself.
        ILookup<string, CatalogueEntry> byName =
            entries.Where(entry => entry.Uncertainty is null)
                .ToLookup(entry => entry.Name, StringComparer.OrdinalIgnoreCase);
        return entries.ConvertAll(entry => entry.Uncertainty is null && byName[entry.Name].Count() == 1
            ? entry
            : entry with { Name = $"{entry.Set}-{entry.Name}", ShortName = entry.Name });
    }
}
