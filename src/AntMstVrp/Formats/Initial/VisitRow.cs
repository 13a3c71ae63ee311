using System.Globalization;

namespace AntMstVrp.Formats;

/// <summary>A row of a routes table. A text that the row lacks is empty.</summary>
internal sealed record VisitRow
{
    public required int Line { get; init; }

    public required string Vehicle { get; init; }

    /// <summary>Rows that stand together with one vehicle have the same block.</summary>
    public int Block { get; init; }

    /// <summary>
    /// The vehicle that the row had when it was written, which tells an edit from a change of the fleet.
    /// </summary>
    public int? PlannedVehicle { get; init; }

    public required string VehicleType { get; init; }

    public required string Driver { get; init; }

    public double? Order { get; init; }

    public required string Id { get; init; }

    public required string Name { get; init; }

    public int? Node { get; init; }

    public double? Demand { get; init; }

    /// <summary>The end of the stop's window, which only a workbook has.</summary>
    public double? Close { get; init; }

    public Point? Position { get; init; }

    /// <summary>
    /// The distance so far when it was written. It rises along a route whose rows have not been moved.
    /// </summary>
    public double? Distance { get; init; }

    /// <summary>
    /// Whether a depot's row is a reload: one that was written as such, or one that a person typed in.
    /// </summary>
    public bool IsReload { get => field || (Distance is null && Order != 0); init; }

    /// <summary>What to call the stop in a message.</summary>
    public string Label =>
        Name.Length > 0 ? Name : Id.Length > 0 ? Id : Node?.ToString(CultureInfo.InvariantCulture) ?? "";
}
