using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// A constraint on each route, which the search may break at a price. A rule says by how much a route exceeds it, and
/// how an insertion would add to that: for the route as a whole, or position by position. One that cannot say so
/// exactly <see cref="NeedsTrials"/>. A rule may also add to the cost. One belongs to one thread.
/// </summary>
internal abstract class RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>
    /// Arcs are floats: this margin keeps a route that is exactly at a limit from counting as over it.
    /// </summary>
    protected const double Margin = 1 + 2e-7;

    /// <summary>
    /// Whether it overrides <see cref="PenalisePositions"/>, and otherwise <see cref="ExcessDelta"/>.
    /// </summary>
    public virtual bool DependsOnPosition => false;

    /// <summary>
    /// Whether its prices of an insertion are only lower bounds, which <see cref="Refresh"/> must confirm.
    /// </summary>
    public virtual bool NeedsTrials => false;

    /// <summary>What it adds to the cost of the route that it last refreshed.</summary>
    public double Surcharge { get; protected set; }

    /// <summary>The rows of labels that it keeps in each route's slots.</summary>
    public virtual int LabelCount => 0;

    /// <summary>The first of those rows.</summary>
    public int FirstLabel { get; set; }

    /// <summary>About how much one customer too many exceeds it by.</summary>
    public abstract double TypicalExcess(ArcScale scale);

    /// <summary>
    /// Brings its labels on a route up to date, and gives the route's excess. Room to spare may be given as a
    /// negative one.
    /// </summary>
    public abstract double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state);

    /// <summary>The excess of a route, of the given length, that serves one customer.</summary>
    public virtual double ExcessAlone(int customer, int type, double length) => 0;

    /// <summary>What a customer adds to a route that has the given <paramref name="excess"/>.</summary>
    public virtual double ExcessDelta(int customer, in RouteState state, double excess, float detour) => 0;

    /// <summary>
    /// Adds what the customer adds at each position, times <paramref name="weight"/>, to that position's cost.
    /// </summary>
    public virtual void PenalisePositions(
        RouteSlots<TLanes> slots, int route, in RouteState state, double excess, InsertionCosts positions, float weight)
    {
    }

    /// <summary>
    /// A quick guess at the excess of one route's first stops followed by another's from some position on.
    /// </summary>
    public virtual double ExcessOfJoin(RouteSlots<TLanes> slots, RouteCut head, RouteCut tail, float arc) => 0;

    /// <summary>
    /// At least what a trip of its own adds at a cut. Its <paramref name="stops"/> begin or end with a reload.
    /// </summary>
    public virtual double ExcessOfTrip(RouteSlots<TLanes> slots, RouteCut cut, int type, ReadOnlySpan<int> stops) => 0;
}

/// <summary>The position before a position in a route, between two nodes.</summary>
internal readonly record struct RouteCut(int Route, int Position, int Before, int After);
