namespace AntMstVrp.Formats;

/// <summary>Distances or travel times between the rows of a draft, as they were read.</summary>
/// <param name="Source">Where they come from.</param>
/// <param name="Values">Row-major, with infinity for no road.</param>
/// <param name="Unit">Null where the file does not say.</param>
internal sealed record RoadMatrix(Source Source, double[] Values, Unit? Unit)
{
    /// <summary>Reads the travel times that the same file gives beside its distances.</summary>
    public Func<RoadMatrix>? Durations { get; init; }

    /// <summary>Whether the unit is only the custom of the layout.</summary>
    public bool UnitIsAssumed { get; init; }

    /// <summary>How its entries were matched to the stops, in words.</summary>
    public string Shape { get; init; } = "in the order of the stops' rows";

    /// <summary>Whether they are times, though they may have been asked for as distances.</summary>
    public bool HoldsTimes { get => field || Unit?.Dimension == Dimension.Time; init; }
}
