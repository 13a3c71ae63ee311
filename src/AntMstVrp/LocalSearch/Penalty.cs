namespace AntMstVrp.LocalSearch;

/// <summary>What one unit of overload and one of overtime cost, in the unit of a <see cref="Network"/>.</summary>
internal readonly record struct Penalty(double Overload, double Overtime)
{
    /// <summary>More than any distance. It is finite, so a search can still work its way out of a broken plan.</summary>
    public static Penalty Hard => new(1e50, 1e50);

    /// <summary>Whether a price holds some of the <see cref="Hard"/> penalty.</summary>
    public static bool IsHard(double price) => Math.Abs(price) > 1e32;

    public Penalty Times(double factor) => new(Overload * factor, Overtime * factor);
}
