using System.Globalization;
using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>One thing that vehicles have a capacity for, as an option or a column gives it.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Sizes">The capacity of each vehicle type, or one for all.</param>
internal sealed record CapacityDimension(string Name, double[] Sizes)
{
    /// <summary>Such as weight or pallets; null where nothing says.</summary>
    public string? Measure { get; init; }

    public Unit? Unit { get; init; }

    /// <summary>The heading of its demand, where the user named it.</summary>
    public string? For { get; init; }

    /// <summary>Reads 1200, 1.2 t or Pallets=8; null for anything else.</summary>
    public static CapacityDimension? Parse(string text)
    {
        int equals = text.LastIndexOf('=');
        (string number, Unit? unit) = Unit.Split(text[(equals + 1)..].Trim());
        bool isValid = double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double size)
            && size is > 0 and <= InstanceRules.MaxValue;
        if (!isValid || unit is { IsOfLoad: false })
            return null;
        string? name = equals > 0 ? text[..equals].Trim() : null;
        string? measure = name is null
            ? unit?.Measure
            : LoadHeading.MeasureIn(new Heading(name, 0)) ?? Spelling.Letters(name);
        return new CapacityDimension($"--capacity {text}", [size]) { Measure = measure, Unit = unit, For = name };
    }

    /// <summary>Those that the options give; null if they give none.</summary>
    public static CapacityDimension[]? Of(ReadOptions options) =>
        options.Capacities is { Count: > 0 } list ? [.. list.Select(text => Parse(text)!)]
        : options.Capacity is { } size ? [new CapacityDimension($"--capacity {SafeText.Cost(size)}", [size])]
        : null;

    /// <summary>Reads a column of capacities.</summary>
    public static CapacityDimension Of(InputTable table, Heading heading, IEnumerable<CsvRow> rows)
    {
        CellNumbers numbers = CellNumbers.Of(table, heading, LoadHeading.Dimensions);
        double Size(CsvRow row) =>
            CellText.IsUnlimited(row[heading.Column]) ? InstanceRules.MaxValue : numbers.Read(row, heading);
        double[] sizes = [.. rows.Select(Size)];
        string? measure = LoadHeading.MeasureOf(table, heading) ?? numbers.Unit?.Measure;
        return new CapacityDimension(heading.Quoted, sizes) { Measure = measure, Unit = numbers.Unit };
    }
}
