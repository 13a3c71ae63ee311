using System.Globalization;

namespace AntMstVrp.Experiments.Data;

/// <summary>The best costs that were published for an earlier metaheuristic, in unrounded distances.</summary>
/// <param name="Method">Its authors and kind.</param>
/// <param name="Costs">By the instance's name in the catalogue. One that could not be read is absent.</param>
/// <param name="Citation">A short name for the source.</param>
/// <param name="Source">The book that they were read from.</param>
/// <param name="Table">Its table; empty when that is not known.</param>
internal sealed record PublishedCosts(
    string Method, IReadOnlyDictionary<string, double> Costs, string Citation, string Source, string Table)
{
    public static IReadOnlyList<PublishedCosts> All => field ??= Read();

    private static List<PublishedCosts> Read()
    {
        using var reader = new StreamReader(typeof(PublishedCosts).Assembly.GetManifestResourceStream("published.tsv")!);
        string[] instances = reader.ReadLine()!.Split('\t')[1..^3];
        List<PublishedCosts> methods = [];
        while (reader.ReadLine()?.Split('\t') is [var method, .. var cells, var citation, var source, var table])
        {
            Dictionary<string, double> costs = instances.Zip(cells)
                .Where(cell => cell.Second != "")
                .ToDictionary(cell => cell.First, cell => double.Parse(cell.Second, CultureInfo.InvariantCulture));
            methods.Add(new(method, costs, citation, source, table));
        }
        return methods;
    }
}
