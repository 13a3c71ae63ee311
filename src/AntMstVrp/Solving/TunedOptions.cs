namespace AntMstVrp.Solving;

/// <summary>
/// The constants of the tuned solver that matter. Temperatures and penalties are in mean arcs, and the shares of moves
/// in steps. <c>TunedParameters</c> gives each its name, meaning and range.
/// </summary>
internal sealed record TunedOptions
{
    public TunedParts Without { get; init; }

    // Ruin and recreate.
    public double MeanRemoved { get; init; } = 10;

    public double LongestString { get; init; } = 7;

    public double BlinkRate { get; init; } = 0.01;

    public double SwapTailsShare { get; init; } = 0.2;

    public double OrOptShare { get; init; } = 0.1;

    public double VehicleChangeShare { get; init; } = 0.15;

    public double SwapStarShare { get; init; } = 0.5;

    public double InitialPenalty { get; init; } = 5;

    public double FeasibleShare { get; init; } = 0.2;

    // Cooling.
    public double InitialTemperature { get; init; } = 3;

    public double HighTemperature { get; init; } = 0.6;

    public double WarmTemperature { get; init; } = 0.1;

    public double FinalTemperature { get; init; } = 0.015;

    // The population.
    public double StepsPerAnneal { get; init; } = 500;

    public int MaxPopulation { get; init; } = 128;

    public double AnnealingShare { get; init; } = 0.45;

    public double OffspringSteps { get; init; } = 15;

    public double DiversityRadius { get; init; } = 0.5;

    // Regions.
    public int RegionsAbove { get; init; } = 1500;

    public int RoutesPerRegion { get; init; } = 30;

    public double RegionTemperature { get; init; } = 0.7;

    public double RegionFinalTemperature { get; init; } = 0.022;
}
