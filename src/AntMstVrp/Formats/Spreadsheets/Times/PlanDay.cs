namespace AntMstVrp.Formats;

/// <summary>What the times in all tables of one problem have in common.</summary>
/// <param name="hasClock">
/// Whether times are minutes, as they are with a speed or travel times, and not units of distance.
/// </param>
/// <param name="isOnGlobe">Whether the stops are real places, so that their times are real times of day.</param>
internal sealed class PlanDay(bool hasClock, bool isOnGlobe)
{
    public bool HasClock => hasClock;

    public bool IsOnGlobe => isOnGlobe;

    /// <summary>The date of the first time that had one.</summary>
    public string Date { get; set; } = "";

    /// <summary>The zone of the first time that had one.</summary>
    public string Zone { get; set; } = "";

    /// <summary>The Unix time, in minutes, of the midnight from which such times are counted.</summary>
    public double? Midnight { get; set; }
}
