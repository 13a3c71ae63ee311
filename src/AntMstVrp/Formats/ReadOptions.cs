using System.Text;
using AntMstVrp.Problem;

namespace AntMstVrp;

/// <summary>How to read an instance. A value that is set replaces the file's own.</summary>
public sealed record ReadOptions
{
    /// <summary>What each vehicle can carry. A CSV of stops needs it.</summary>
    public double? Capacity { get; init; }

    /// <summary>The most routes that a solution may have.</summary>
    public int? Vehicles { get; init; }

    /// <summary>What is done to each distance; by default, the convention of the instance or of its layout.</summary>
    public Rounding? Rounding { get; init; }

    /// <summary>The most that a route's distance and service times may add up to. Infinity lifts the file's limit.</summary>
    public double? MaxDuration { get; init; }

    /// <summary>The time spent at each customer.</summary>
    public double? ServiceTime { get; init; }

    /// <inheritdoc cref="InstanceOptions.AllowUnserved"/>
    public bool AllowUnserved { get; init; }

    /// <summary>A CSV of distances from each row's node to each column's, to use in place of the instance's own.</summary>
    public string? MatrixPath { get; init; }

    /// <summary>The encoding of files with no byte-order mark; by default UTF-8 or UTF-16, failing those Windows-1252.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The decimal mark, '.' or ','. It is needed only where a number such as 1,234 could mean two things.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>Told of anything that the reader assumed or left out.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <exception cref="ArgumentException">A value is out of range.</exception>
    internal void Validate()
    {
        InstanceRules.Require(Capacity is null or (> 0 and <= InstanceRules.MaxValue), "the capacity must be above 0 and at most 1e15");
        InstanceRules.Require(Vehicles is null or >= 1, "the number of vehicles must be at least 1");
        InstanceRules.Require(Rounding is null || Enum.IsDefined(Rounding.Value), "the rounding is unknown");
        InstanceRules.Require(MaxDuration is null or > 0, "the duration limit must be above 0");
        InstanceRules.Require(ServiceTime is null or (>= 0 and <= InstanceRules.MaxValue), "the service time must be from 0 to 1e15");
        InstanceRules.Require(DecimalMark is null or '.' or ',', "the decimal mark must be '.' or ','");
    }
}
