namespace AntMstVrp.Tuned;

/// <summary>
/// A change that is larger than any string of customers could make. It opens a step, whose removal and insertion around
/// the same customer then mend the seams.
/// </summary>
internal abstract class RouteMove
{
    /// <summary>May do nothing.</summary>
    /// <param name="customer">One that is in a route.</param>
    /// <param name="allowance">How much costlier the solution may get, for the step to have a chance.</param>
    public abstract void TryAt(int customer, double allowance);
}
