namespace AntMstVrp.LocalSearch;

/// <summary>What one unit of overload and one of overtime cost, in the unit of a <see cref="Network"/>.</summary>
internal readonly record struct Penalty(double Overload, double Overtime)
{
    /// <summary>Any distance is below it, and any share of the <see cref="Hard"/> penalty above.</summary>
    public const double LeastHardPrice = 1e32;

    /// <summary>
    /// More than any distance. It is finite, so a search can still work its way out of a broken plan.
    /// </summary>
    public static Penalty Hard => new(1e50, 1e50);

    public Penalty Times(double factor) => new(Overload * factor, Overtime * factor);
}
