using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>The names and ranges of the <see cref="TunedOptions"/>, which variants and sweeps can set.</summary>
internal static class TunedParameters
{
    private static readonly RealRange Temperature = new(0.001, 100);

    // Stored plans call the population a colony, so that stays the word that is written.
    private static readonly (string, TunedParts)[] PartWords =
    [
        ("colony", TunedParts.Population), ("population", TunedParts.Population), ("restarts", TunedParts.Restarts),
        ("soft-capacity", TunedParts.SoftCapacity), ("simd", TunedParts.Simd),
    ];

    public static IReadOnlyList<Parameter> All { get; } =
    [
        Parameter.Subset("without", "Parts to leave out", PartWords,
            o => o.Tuned.Without, (o, v) => o with { Tuned = o.Tuned with { Without = v } })
            with { IsFlag = false },
        Real("removed", "Customers that a step removes on average", new(1, 50),
            t => t.MeanRemoved, (t, v) => t with { MeanRemoved = v }),
        Real("string-length", "Most customers that a step removes from one route", new(1, 50),
            t => t.LongestString, (t, v) => t with { LongestString = v }),
        Real("blink", "Probability that an insertion skips its best position", new(0, 0.5),
            t => t.BlinkRate, (t, v) => t with { BlinkRate = v }),
        Real("swap-tails", "Share of the steps that open with an exchange of tails", new(0, 0.4),
            t => t.SwapTailsShare, (t, v) => t with { SwapTailsShare = v }),
        Real("or-opt", "Share of the steps that open by moving a segment", new(0, 0.2),
            t => t.OrOptShare, (t, v) => t with { OrOptShare = v }),
        Real("vehicle-change", "Share of the steps that open with a change of vehicle", new(0, 0.3),
            t => t.VehicleChangeShare, (t, v) => t with { VehicleChangeShare = v }),
        Real("swap-star", "Share of the steps that are SWAP* on the shortest routes", new(0, 0.9),
            t => t.SwapStarShare, (t, v) => t with { SwapStarShare = v }),
        Real("penalty", "First penalty for one customer too many, in mean arcs", new(0.01, 1000),
            t => t.InitialPenalty, (t, v) => t with { InitialPenalty = v }),
        Real("feasible", "Share of the steps in which a lone rule should hold", new(0.01, 0.45),
            t => t.FeasibleShare, (t, v) => t with { FeasibleShare = v }),
        Real("initial-temperature", "Temperature at which each member starts", Temperature,
            t => t.InitialTemperature, (t, v) => t with { InitialTemperature = v }),
        Real("high-temperature", "Highest temperature from which a member cools slowly", Temperature,
            t => t.HighTemperature, (t, v) => t with { HighTemperature = v }),
        Real("warm-temperature", "Temperature for offspring and for a good start", Temperature,
            t => t.WarmTemperature, (t, v) => t with { WarmTemperature = v }),
        Real("final-temperature", "Temperature at which an anneal ends", Temperature,
            t => t.FinalTemperature, (t, v) => t with { FinalTemperature = v }),
        Real("anneal-steps", "Steps for each customer that a member's anneal needs", new(1, 1e6),
            t => t.StepsPerAnneal, (t, v) => t with { StepsPerAnneal = v }) with { Applies = HasPopulation },
        Whole("max-population", "Most members of the population", new(1, 1024),
            t => t.MaxPopulation, (t, v) => t with { MaxPopulation = v }) with { Applies = HasPopulation },
        Real("annealing-share", "Share of the population's budget before crossover", new(0.01, 1),
            t => t.AnnealingShare, (t, v) => t with { AnnealingShare = v }),
        Real("offspring-steps", "Steps for each customer that a crossover changed", new(1, 1000),
            t => t.OffspringSteps, (t, v) => t with { OffspringSteps = v }),
        Real("diversity", "First distance between members, as a share of their spread", new(0, 1),
            t => t.DiversityRadius, (t, v) => t with { DiversityRadius = v }),
        Whole("regions-above", "Customers above which the search works in regions", new(100, 10_000),
            t => t.RegionsAbove, (t, v) => t with { RegionsAbove = v }),
        Whole("region-routes", "Routes in a region", new(2, 1000),
            t => t.RoutesPerRegion, (t, v) => t with { RoutesPerRegion = v }),
        Real("region-temperature", "Temperature at which regions start", Temperature,
            t => t.RegionTemperature, (t, v) => t with { RegionTemperature = v }),
        Real("region-final-temperature", "Temperature at which regions end", Temperature,
            t => t.RegionFinalTemperature, (t, v) => t with { RegionFinalTemperature = v }),
    ];

    private static bool HasPopulation(SolveOptions options) => !options.Tuned.Without.HasFlag(TunedParts.Population);

    private static Parameter Real(
        string name, string help, RealRange range,
        Func<TunedOptions, double> get, Func<TunedOptions, double, TunedOptions> set) =>
        Parameter.Real(name, help, range, o => get(o.Tuned), (o, v) => o with { Tuned = set(o.Tuned, v) })
            with
        { IsFlag = false };

    private static Parameter Whole(
        string name, string help, WholeRange range,
        Func<TunedOptions, int> get, Func<TunedOptions, int, TunedOptions> set) =>
        Parameter.Whole(name, help, range, o => get(o.Tuned), (o, v) => o with { Tuned = set(o.Tuned, v) })
            with
        { IsFlag = false };
}
