using AntMstVrp.Experiments.Plans;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Data;

/// <summary>A user's reference costs: a CSV file with the columns <c>instance</c> and <c>cost</c>.</summary>
internal sealed class ReferenceTable
{
    private readonly Dictionary<string, double> costs = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="VrpFormatException">The file is not such a table.</exception>
    /// <exception cref="IOException">It cannot be read.</exception>
    public ReferenceTable(string path)
    {
        Location = path;
        TextFile file = TextFile.Load(path, new ReadOptions());
        (CsvRow[] rows, char separator, int name, int cost) = RowsOf(file);
        var numbers = new NumberReader(
            file, separator == ';' ? ',' : '.', reader => Array.ForEach(rows, row => reader.Observe(row[cost])));
        foreach (CsvRow row in rows)
        {
            double value = numbers.Read(row[cost], row.Line, $"the cost of {SafeText.Quote(row[name])}");
            if (row[name] == "" || value is not (> 0 and < double.PositiveInfinity))
                throw file.Error(row.Line, "each row needs an instance and a cost above 0");
            if (!costs.TryAdd(row[name], value) && costs[row[name]] != value)
                throw file.Error(row.Line, $"{SafeText.Quote(row[name])} is listed twice, with different costs");
        }
    }

    public string Location { get; }

    /// <summary>The cost listed for the instance's name or else its file's, with or without the extension.</summary>
    public Reference? Find(string name, string? file = null)
    {
        string?[] names = [name, file, Path.GetFileName(file), Path.GetFileNameWithoutExtension(file), $"{name}.vrp"];
        return names.OfType<string>().FirstOrDefault(costs.ContainsKey) is { } key
            ? new(costs[key], ReferenceKind.Given)
            : null;
    }

    /// <summary>The plan with these costs in place of its own.</summary>
    /// <exception cref="ExperimentException">
    /// The table names none of its instances, or costs do not rank its solutions.
    /// </exception>
    public Plan ApplyTo(Plan plan)
    {
        Require(plan.Instances, plan.Instances.Any(entry => Find(entry.Name) is not null));
        PlanInstance Referenced(PlanInstance entry) => entry with { Reference = Find(entry.Name) ?? entry.Reference };
        return plan with { Instances = [.. plan.Instances.Select(Referenced)] };
    }

    /// <inheritdoc cref="ApplyTo" path="/exception"/>
    public void Require(IReadOnlyList<PlanInstance> instances, bool isAnyListed)
    {
        if (instances.Any(entry => entry.FewestVehicles || entry.AllowUnserved))
            throw new ExperimentException(
                $"{Location}: a cost alone is no reference with --fewest-vehicles or --allow-unserved");
        if (!isAnyListed)
            throw new ExperimentException(
                $"{Location} lists none of the instances: {Phrases.List(instances.Select(entry => entry.Name))}");
    }

    private static (CsvRow[] Rows, char Separator, int Name, int Cost) RowsOf(TextFile file)
    {
        foreach (char separator in "\t;,")
        {
            string[] titles = CsvRow.ReadTop(file, separator).FirstOrDefault(row => !row.StartsWithHash).Cells ?? [];
            int ColumnOf(string title) =>
                Array.FindIndex(titles, cell => cell.Equals(title, StringComparison.OrdinalIgnoreCase));
            bool hasTitles = ColumnOf("instance") >= 0 && ColumnOf("cost") >= 0;
            if (!hasTitles && !(titles is [_, var second] && Numeral.IsNumber(second)))
                continue;
            CsvRow[] rows =
                [.. CsvRow.ReadAll(file, separator).SkipWhile(row => row.StartsWithHash).Skip(hasTitles ? 1 : 0)];

            // 5,848 would otherwise be a cost of 5.
            if (Array.FindIndex(rows, row => row.Width > titles.Length) is >= 0 and var wide)
                throw file.Error(rows[wide].Line, "this row has more cells than the first");
            return hasTitles ? (rows, separator, ColumnOf("instance"), ColumnOf("cost")) : (rows, separator, 0, 1);
        }
        throw file.Error(null, "a table of references must start with the line 'instance,cost'");
    }
}
