namespace AntMstVrp.Solving;

/// <summary>
/// The order of feasible solutions: by the stops missed, then by the vehicles if those count, then by cost.
/// </summary>
/// <param name="Missed">The stops without a prize that are left out.</param>
/// <param name="Vehicles">The routes under <see cref="SolveOptions.FewestVehicles"/>, and otherwise 0.</param>
/// <param name="Cost">The true cost.</param>
internal readonly record struct Rank(int Missed, int Vehicles, double Cost)
{
    /// <summary>Behind every solution.</summary>
    public static Rank None => new(int.MaxValue, int.MaxValue, double.PositiveInfinity);

    public static Rank Of(SolveOptions options, int missed, int routes, double cost) =>
        new(missed, options.FewestVehicles ? routes : 0, cost);

    public bool IsBetterThan(Rank other) => (Missed, Vehicles, Cost).CompareTo((other.Missed, other.Vehicles, other.Cost)) < 0;
}
