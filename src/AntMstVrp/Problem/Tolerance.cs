namespace AntMstVrp.Problem;

/// <summary>
/// When a rule on time or distance holds. Each leaves room for the rounding error of a sum of doubles, and no more.
/// With ε = 1e-12, and all sums taken in double precision along the route:
/// <list type="bullet">
/// <item>A vehicle leaves at the later of its shift's start and its start depot's opening, or after. That time, each
/// start of service, and the time at its end depot must be at most that node's close × (1 + ε).</item>
/// <item>The route ends at its end depot, where it waits for the opening, or with its last service if it is open. That
/// time must be at most the shift's end × (1 + ε).</item>
/// <item>The distance must be at most its limit × (1 + ε).</item>
/// <item>The duration is travel, service, and the waiting that leaving later cannot save without making a stop late.
/// It must be at most its limit + ε × the larger of the limit and the time at which the route ends.</item>
/// </list>
/// Loads are added as decimals and counts as integers, with no tolerance.
/// </summary>
internal static class Tolerance
{
    public const double Relative = 1e-12;

    public static bool Exceeds(double value, double? limit) => value > limit * (1 + Relative);

    public static bool ExceedsDuration(double duration, double? limit, double end) =>
        Exceeds(duration, limit) && duration > limit + Relative * end;
}
