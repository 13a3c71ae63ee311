using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>What every row delivers and picks up against one capacity, all in one unit. An empty cell is NaN.</summary>
internal sealed class Load
{
    // No lorry carries this many tonnes, so such a capacity was meant in kilograms.
    private const double TooManyTonnes = 500;

    private readonly InputTable table;
    private readonly CapacityDimension? capacity;

    public Load(InputTable table, CsvRow[] rows, LoadColumns columns)
    {
        this.table = table;
        capacity = columns.Capacity;
        Heading = (columns.Demand ?? columns.Pickup)!;
        Deliveries = Read(rows, columns.Demand);
        Pickups = Read(rows, columns.Pickup);
        Capacities = capacity?.Sizes ?? [];
        if (capacity?.Unit is { } unit && Unit is not null && unit != Unit && unit.ConvertsTo(Unit))
        {
            Capacities = Array.ConvertAll(capacity.Sizes, size => unit.Convert(size, Unit));
            string example = Invariant($"{capacity.Sizes[0]} {unit.Name} is taken as {Capacities[0]} {Unit.Name}");
            table.Sheet.Warn($"{Heading.Quoted} is in {Unit.Name} and the capacity in {unit.Name}; {example}");
        }
        if (capacity is { Unit: null } && Unit == Unit.Tonnes
            && Capacities.Min() >= Math.Max(TooManyTonnes, TotalDelivery()))
            throw NeedsUnit($"is in t, and the capacity {SafeText.Cost(Capacities[0])} looks like kg");
        if (Unit is null && capacity?.Unit?.Name == "kg" && LookLikeTonnes())
        {
            table.Sheet.Warn($"{Heading.Quoted} has no unit and is taken to be in kg like the capacity, "
                + "though it is small enough to be in t");
        }
        Unit ??= capacity?.Unit;
    }

    public Heading Heading { get; }

    public double[] Deliveries { get; }

    public double[] Pickups { get; }

    /// <summary>For each vehicle type, or one for all; none where there is no limit.</summary>
    public double[] Capacities { get; }

    public Unit? Unit { get; private set; }

    public bool IsBlank(int row) => double.IsNaN(Deliveries[row]) && double.IsNaN(Pickups[row]);

    /// <summary>Any column of amounts, in this load's unit.</summary>
    public double[] Read(CsvRow[] rows, Heading? heading)
    {
        if (heading is null)
            return Array.ConvertAll(rows, _ => double.NaN);
        CellNumbers numbers = CellNumbers.Of(table, heading, LoadHeading.Dimensions);
        numbers.Most = capacity?.Sizes.Max();
        if (capacity?.Unit is { } held && numbers.StatedUnit is { } stated && held.ConvertsTo(stated))
            numbers.Most = held.Convert(capacity.Sizes.Max(), stated);
        double[] amounts = Array.ConvertAll(rows, row => numbers.ReadOptional(row, heading) ?? double.NaN);
        if (numbers is { HasMixedUnits: true, StatedUnit: null } && capacity is { Unit: null })
            throw NeedsUnit("has several units, and the capacity none");
        Unit ??= numbers.Unit;
        return numbers.Unit is { } unit && unit.ConvertsTo(Unit!)
            ? Array.ConvertAll(amounts, amount => unit.Convert(amount, Unit!))
            : amounts;
    }

    private double TotalDelivery() => Deliveries.Where(double.IsFinite).Sum();

    private bool LookLikeTonnes() => Deliveries.Any(amount => amount > 0) && TotalDelivery() < Capacities.Min() / 100;

    private VrpFormatException NeedsUnit(string doubt) => table.Error(
        $"{Heading.Quoted} {doubt}; give the capacity its unit, "
        + $"in its heading or as in --capacity {SafeText.Cost(capacity!.Sizes[0])}kg");
}
