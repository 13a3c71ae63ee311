namespace AntMstVrp.Tuned;

/// <summary>
/// Counts work, so that a search ends at the same point on any machine. A unit is one pass of an inner loop.
/// </summary>
internal sealed class WorkCounter(long limit, Func<bool>? shouldStop)
{
    /// <summary>The caller's check may read a clock, so it is asked only once in this many units.</summary>
    private const long CheckInterval = 100_000;

    private long spent;
    private long nextCheck;
    private long endOfTurn = long.MaxValue;
    private bool stopped;

    public bool IsSpent => stopped || spent >= limit;

    public bool IsTurnOver => IsSpent || spent >= endOfTurn;

    /// <summary>Gives one of the methods that take turns its share.</summary>
    public void BeginTurn(long units) => endOfTurn = spent + units;

    public void Spend(long units)
    {
        spent += units;
        if (spent < nextCheck)
            return;
        nextCheck = spent + CheckInterval;
        stopped |= shouldStop?.Invoke() == true;
    }
}
