namespace AntMstVrp.Tuned;

/// <summary>A temperature that falls geometrically.</summary>
internal readonly record struct CoolingSchedule(double Start, double End)
{
    private const double InitialShare = 0.1;

    /// <summary>
    /// If set, the first tenth falls quickly from this to the start, which frees routes from their shape.
    /// </summary>
    public double? Initial { get; init; }

    /// <param name="progress">From 0 to 1.</param>
    public double At(double progress) =>
        Initial is not { } initial ? Between(Start, End, progress)
        : progress < InitialShare ? Between(initial, Start, progress / InitialShare)
        : Between(Start, End, (progress - InitialShare) / (1 - InitialShare));

    /// <summary>The part of it between two values of the progress.</summary>
    public CoolingSchedule Part(double from, double to) => new(At(from), At(to));

    private static double Between(double start, double end, double progress) => start * Math.Pow(end / start, progress);
}
