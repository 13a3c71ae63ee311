using System.Text;
using AntMstVrp.Formats;
using AntMstVrp.Problem;

namespace AntMstVrp;

/// <summary>How to read an instance. A value that is set replaces the file's own.</summary>
public sealed record ReadOptions
{
    /// <summary>What each vehicle can carry. A CSV of stops needs it.</summary>
    public double? Capacity { get; init; }

    /// <summary>
    /// In place of <see cref="Capacity"/>, for a list of stops: one or more capacities, each perhaps with a unit or
    /// with the heading of its demand, such as <c>1.2 t</c> and <c>Pallets=8</c>.
    /// </summary>
    public IReadOnlyList<string>? Capacities { get; init; }

    /// <summary>The most routes that a solution may have.</summary>
    public int? Vehicles { get; init; }

    /// <summary>What is done to each distance; by default, the convention of the instance or of its layout.</summary>
    public Rounding? Rounding { get; init; }

    /// <summary>
    /// The most that a route's distance and service times may add up to. Infinity lifts the file's limit.
    /// </summary>
    public double? MaxDuration { get; init; }

    /// <summary>The time spent at each customer.</summary>
    public double? ServiceTime { get; init; }

    /// <inheritdoc cref="InstanceOptions.AllowUnserved"/>
    public bool AllowUnserved { get; init; }

    /// <summary>
    /// Distances from each node to each other, in place of the instance's own: a CSV, or the JSON of OSRM's
    /// table service.
    /// </summary>
    public string? MatrixPath { get; init; }

    /// <summary>
    /// Travel times in minutes, in any of the shapes of <see cref="MatrixPath"/>. All other times are then minutes too.
    /// </summary>
    public string? DurationsPath { get; init; }

    /// <summary>
    /// The distance that a vehicle covers in an hour. All times are then minutes, and may be written as HH:MM.
    /// </summary>
    public double? Speed { get; init; }

    /// <summary>A CSV with a row for each vehicle, or for each type of them.</summary>
    public string? FleetPath { get; init; }

    /// <summary>Whether every route ends at its last stop.</summary>
    public bool OpenRoutes { get; init; }

    /// <inheritdoc cref="InstanceOptions.BackhaulsLast"/>
    public bool BackhaulsLast { get; init; }

    /// <summary>How the demands vary.</summary>
    public Uncertainty? Uncertainty { get; init; }

    /// <summary>
    /// The depots of a list of stops, where the list does not make them plain: each the name or id of a row, or else a
    /// position such as <c>48.137, 11.575</c>.
    /// </summary>
    public IReadOnlyList<string>? Depots { get; init; }

    /// <summary>A table with a row for each depot of a list of stops.</summary>
    public string? DepotsPath { get; init; }

    /// <summary>
    /// A table with the loads of a list of stops, by their ids or names. The rows of one stop are added up.
    /// </summary>
    public string? LoadsPath { get; init; }

    /// <summary>
    /// The heading of the column for a role, such as <c>["demand"] = "Cases"</c>. Several demands are joined by +, and
    /// an empty heading means that no column has the role. The columns under <c>ignore</c> have none.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Columns { get; init; }

    /// <summary>
    /// The unit of the column for a role, such as <c>["service_time"] = "s"</c>, in place of its heading's. The key
    /// <c>times</c> stands for all times of day, and <c>distance</c> and <c>duration</c> for the matrices.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Units { get; init; }

    /// <summary>
    /// The name of a workbook's sheet for <c>stops</c>, <c>depots</c>, <c>loads</c>, <c>fleet</c>, <c>matrix</c> or
    /// <c>durations</c>; empty for none.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Sheets { get; init; }

    /// <summary>
    /// The encoding of files with no byte-order mark; by default UTF-8 or UTF-16, failing those Windows-1252.
    /// </summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// The decimal mark, '.' or ','. It is needed only where a number such as 1,234 could mean two things.
    /// </summary>
    public char? DecimalMark { get; init; }

    /// <summary>Told of anything that the reader assumed or left out.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Told how the file was understood, once it has been read.</summary>
    public Action<FileReading>? OnRead { get; init; }

    /// <summary>Unpacks a workbook. The library that does so is in a package of its own.</summary>
    internal Func<Stream, string, ReadOptions, IReadOnlyList<Sheet>>? OpenWorkbook { get; init; }

    /// <exception cref="ArgumentException">A value is out of range.</exception>
    internal void Validate()
    {
        InstanceRules.Require(Capacity is null or (> 0 and <= InstanceRules.MaxValue), "the capacity must be above 0 and at most 1e15");
        InstanceRules.Require(Vehicles is null or >= 1, "the number of vehicles must be at least 1");
        InstanceRules.Require(Rounding is null || Enum.IsDefined(Rounding.Value), "the rounding is unknown");
        InstanceRules.Require(MaxDuration is null or > 0, "the duration limit must be above 0");
        InstanceRules.Require(ServiceTime is null or (>= 0 and <= InstanceRules.MaxValue), "the service time must be from 0 to 1e15");
        InstanceRules.Require(DecimalMark is null or '.' or ',', "the decimal mark must be '.' or ','");
        InstanceRules.Require(Speed is null or (> 0 and <= InstanceRules.MaxValue), "the speed must be above 0 and at most 1e15");
        InstanceRules.Require(Speed is null || DurationsPath is null, "give a speed (--speed) or travel times (--durations), not both");
        InstanceRules.Require(Capacity is null || Capacities is null, "give one capacity or a list of them, not both");
        if (Uncertainty is not null)
            Combinations.CheckRanges(Uncertainty);
    }
}
