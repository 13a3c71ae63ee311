using AntMstVrp.Experiments.Plans;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Data;

/// <summary>A user's reference costs: a CSV file with the columns <c>instance</c> and <c>cost</c>.</summary>
internal sealed class ReferenceTable
{
    private readonly Dictionary<string, double> costs = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="VrpFormatException">The file is not such a table.</exception>
    /// <exception cref="IOException">It cannot be read.</exception>
    public ReferenceTable(string path, ReadOptions options)
    {
        Location = path;
        TextFile file = TextFile.Load(path, options);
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
            CsvRow[] top = [.. CsvRow.ReadTop(file, separator).Where(row => !row.StartsWithHash)];
            int titled = Array.FindIndex(top, row => ColumnOf(row, "instance") >= 0 && ColumnOf(row, "cost") >= 0);
            if (titled < 0 && !(top is [{ Cells: [_, var second] }, ..] && Numeral.IsNumber(second)))
                continue;
            CsvRow first = top[Math.Max(titled, 0)];
            CsvRow[] rows = [.. CsvRow.ReadAll(file, separator, first.Line).Skip(titled < 0 ? 0 : 1)];

            // 5,848 would otherwise be a cost of 5.
            if (Array.FindIndex(rows, row => row.Width > first.Cells.Length) is >= 0 and var wide)
                throw file.Error(rows[wide].Line, "this row has more cells than the first");
            return titled < 0
                ? (rows, separator, 0, 1)
                : (rows, separator, ColumnOf(first, "instance"), ColumnOf(first, "cost"));
        }
        throw file.Error(null, "a table of references needs the headings 'instance,cost'");

        static int ColumnOf(CsvRow row, string title) =>
            Array.FindIndex(row.Cells, cell => cell.Equals(title, StringComparison.OrdinalIgnoreCase));
    }
}
