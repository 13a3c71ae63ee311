namespace AntMstVrp.Formats;

/// <summary>
/// What goes with a list of stops. Each is a file of its own or a sheet of the stops' workbook; null if there is none.
/// </summary>
internal sealed record Companions(Source? Fleet, Source? Matrix, Source? Durations, Source? Depots, Source? Loads)
{
    /// <summary>Whether the depots are a sheet that was taken for its name alone.</summary>
    public bool DepotsAreGuessed { get; init; }

    /// <summary>The files that the options name.</summary>
    public static Companions Of(ReadOptions options)
    {
        Source? Open(string? path) => path is null ? null : Workbook.Open(path, options);
        return new Companions(
            Open(options.FleetPath), Open(options.MatrixPath), Open(options.DurationsPath), Open(options.DepotsPath),
                Open(options.LoadsPath));
    }
}
