using AntMstVrp.Experiments.Plans;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Data;

/// <summary>The names, sets and reference costs of the public and the bundled instances.</summary>
internal static class Catalogue
{
    private static readonly string[] X10 =
    [
        "X-n125-k30", "X-n153-k22", "X-n200-k36", "X-n256-k16", "X-n327-k20",
        "X-n401-k29", "X-n469-k138", "X-n561-k42", "X-n749-k98", "X-n1001-k43",
    ];

    public static IEnumerable<string> SetNames
    {
        get
        {
            IEnumerable<string> published = KnownInstances.All.Select(entry => entry.Set);
            string[] names =
                ["paper", "christofides", "taillard", Bundled.Set, Bundled.FamilySet, "x10", .. published, "all", "rich"];
            return names.Distinct(StringComparer.OrdinalIgnoreCase);
        }
    }

    /// <summary>The instance called NAME, SET/NAME or SET-NAME; null when there is none, or several.</summary>
    public static CatalogueEntry? Find(string name) => Candidates(name) is [var only] ? only : null;

    /// <summary>Several where sets share the name.</summary>
    public static CatalogueEntry[] Candidates(string name)
    {
        return [.. KnownInstances.All.Where(IsCalledSo)];

        bool IsCalledSo(CatalogueEntry entry) => name.EndsWith(entry.ShortName, StringComparison.OrdinalIgnoreCase)
            && ((name.Length == entry.ShortName.Length && entry.Uncertainty is null)
                || Same(name, $"{entry.Set}/{entry.ShortName}")
                || Same(name, $"{entry.Set}-{entry.ShortName}"));
    }

    /// <summary>What to say of a name that several sets use; null for any other.</summary>
    public static string? Ambiguity(string name) => Candidates(name) is { Length: > 1 } entries
        ? $"several sets have an instance {name}; write {string.Join(" or ", entries.Select(entry => $"{entry.Set}/{entry.ShortName}"))}"
        : null;

    /// <summary>
    /// The names of a set's instances. <c>christofides</c> and <c>taillard</c> are the two halves of <c>paper</c>.
    /// <c>all</c> has those that every algorithm can solve, and <c>rich</c> the rest.
    /// </summary>
    /// <exception cref="ArgumentException">There is no such set.</exception>
    public static IReadOnlyList<string> Set(string name)
    {
        IReadOnlyList<string> names = name.ToLowerInvariant() switch
        {
            "paper" => Names(entry => entry.IsInPaper),
            "christofides" => Names(entry => entry.IsInPaper && entry.Set == "CMT"),
            "taillard" => Names(entry => entry.IsInPaper && entry.Set == "Taillard"),
            Bundled.Set => Bundled.Names,
            Bundled.FamilySet => Bundled.Families,
            "x10" => X10,
            "all" => Names(entry => entry.IsPlain),
            "rich" => Names(entry => !entry.IsPlain),
            _ => Names(entry => Same(entry.Set, name)),
        };
        if (names.Count == 0)
            throw new ArgumentException(Ambiguity(name) ?? $"there is no set '{name}'; the sets are {string.Join(", ", SetNames)}");
        return names;
    }

    /// <summary>
    /// The set and reference cost of the known instance with the same data, rounding and constraints, if there is one.
    /// </summary>
    public static (string Set, Reference Reference)? Recognise(Instance instance)
    {
        CatalogueEntry? known = KnownInstances.WithData(instance)
            .Where(entry => !instance.IsPlain || HasSameConstraints(entry))
            .Where(entry => entry.Rounding == instance.Rounding || instance.Metric == Metric.Explicit)
            .MinBy(entry => entry.BestKnown);
        if (known is null)
            return Bundled.ReferenceFor(instance) is { } ours ? (Bundled.SetOf(instance), ours) : null;
        ReferenceKind kind = known.IsProvenOptimal ? ReferenceKind.Optimum : ReferenceKind.BestKnown;
        return (known.Set, new Reference(known.BestKnown, kind, known.Routes));

        bool HasSameConstraints(CatalogueEntry entry) =>
            entry.HasLimits(instance.Capacity, instance.MaxDuration, instance.ServiceTime) && entry.Fleet == instance.Vehicles;
    }

    private static string[] Names(Func<CatalogueEntry, bool> belongs) => [.. KnownInstances.All.Where(belongs).Select(entry => entry.Name)];

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);
}
