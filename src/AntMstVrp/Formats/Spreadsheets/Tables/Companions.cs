namespace AntMstVrp.Formats;

/// <summary>
/// What goes with a list of stops. Each is a file of its own or a sheet of the stops' workbook; null if there is none.
/// </summary>
internal sealed record Companions(Source? Fleet, Source? Matrix, Source? Durations)
{
    /// <summary>A file that the options name takes the place of the workbook's sheet.</summary>
    public static Companions Of(ReadOptions options, Workbook? workbook = null, Func<Sheet, bool>? looksLikeFleet = null)
    {
        Source? Open(string? path) => path is null ? null : Workbook.Open(path, options);
        return new Companions(
            Open(options.FleetPath) ?? workbook?.Take(Role.FleetSheet, looksLikeFleet),
            Open(options.MatrixPath) ?? workbook?.Take(Role.MatrixSheet),
            Open(options.DurationsPath) ?? (options.Speed is null ? workbook?.Take(Role.DurationsSheet) : null));
    }
}
