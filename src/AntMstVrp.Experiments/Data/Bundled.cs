using System.Globalization;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Data;

/// <summary>
/// The generated instances that ship inside the tool. A reference cost is the checker's price of the solution beside
/// each.
/// </summary>
internal static class Bundled
{
    public const string Set = "bundled", FamilySet = "families";

    /// <summary>Each name ends in the number of customers.</summary>
    public static IReadOnlyList<string> Names { get; } =
        ["uniform-50", "uniform-100", "uniform-150", "uniform-200", "clustered-75", "clustered-100", "clustered-150", "clustered-200"];

    /// <summary>One for each family beyond the plain problem, and one with every rule.</summary>
    public static IReadOnlyList<string> Families { get; } =
    [
        "windows-100", "depots-100", "fleet-100", "restricted-100", "open-100",
        "prizes-100", "pickups-100", "capacities-100", "everything-100",
    ];

    public static string SetOf(Instance instance) => instance.IsPlain ? Set : FamilySet;

    /// <summary>The name as we spell it; null when no bundled instance has it.</summary>
    public static string? Find(string name) =>
        Names.Concat(Families).FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static Instance Read(string name, ReadOptions? options = null)
    {
        using Stream stream = Open($"{name}.vrp");
        return InstanceFile.Read(stream, name, options);
    }

    public static string Text(string fileName)
    {
        using var reader = new StreamReader(Open(fileName));
        return reader.ReadToEnd();
    }

    public static Reference? ReferenceFor(Instance instance)
    {
        string size = string.Create(CultureInfo.InvariantCulture, $"-{instance.CustomerCount}");
        string? name = (instance.IsPlain ? Names : Families)
            .Where(known => known.EndsWith(size, StringComparison.Ordinal))
            .FirstOrDefault(known => InstanceHash.Of(Read(known)) == InstanceHash.Of(instance));
        if (name is null)
            return null;
        Solution best = SolutionFile.Parse(Text($"{name}.sol")).Solution;
        return new Reference(Checker.Check(instance, best).Cost, ReferenceKind.OurBest, best.Routes.Length);
    }

    private static Stream Open(string fileName) => typeof(Bundled).Assembly.GetManifestResourceStream($"bundled/{fileName}")!;
}
