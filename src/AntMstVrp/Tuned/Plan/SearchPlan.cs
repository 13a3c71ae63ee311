using AntMstVrp.Search;
using AntMstVrp.Solving;
using static System.FormattableString;

namespace AntMstVrp.Tuned;

/// <summary>
/// Which search will run. Every choice between methods is made here, once, from the rules that can bind, the shape of
/// the first solution and the budget.
/// </summary>
internal sealed class SearchPlan
{
    // Each is a share of what the stages before it have left.
    private const double TrialShare = 0.08, CompletionShare = 0.75, ReductionShare = 0.5;

    // The polish gets a share that grows with the routes' length, and more where one route is all there is.
    private const double PolishPerStop = 1.0 / 2000, LeastPolish = 0.01, MostPolish = 0.4, TourPolishShare = 0.9;

    // With fewer steps for each customer, there are too few to build again what a high temperature undoes.
    private const double FewestStepsToReheat = 50;

    private readonly ProblemData data;
    private readonly List<Stage> stages = [];
    private double unplanned = 1;

    /// <param name="data">The problem.</param>
    /// <param name="starts">The solutions that it could start from, the usual one first.</param>
    /// <param name="isStartGood">
    /// Whether they come from the user or from an earlier search, and are worth keeping.
    /// </param>
    /// <param name="budget">The work to share out.</param>
    public SearchPlan(ProblemData data, VehicleRoute[][] starts, bool isStartGood, Budget budget)
    {
        this.data = data;
        IsStartGood = isStartGood;
        VehicleRoute[] start = starts[0];
        double routeLength = start.Length > 0 ? start.Average(route => route.Stops.Length) : 1;
        double polish = starts.Average(PolishShare), steps = budget.StepsFor(data) * (1 - polish);
        bool isIncomplete = data.MissesCustomers(start);
        Moves = MoveShares.For(data, routeLength);
        Strictness = Lacks(TunedParts.SoftCapacity) ? Strictness.Strict : Strictness.Soft;
        Reheats = steps >= FewestStepsToReheat;
        unplanned -= polish;

        if (starts.Length > 1)
            Add(StageKind.StartTrial, TrialShare);
        if (isIncomplete && TightFleet.Suits(data))
            stages.Add(new(StageKind.BinPacking, 0));
        if (data.IsLarge)
            PlanRegions(steps);
        else
            PlanWholeSearch(isIncomplete, hasLongRoutes: PopulationSize.AreLong(start.Length, routeLength), budget);
        if (polish > 0)
            stages.Add(new(StageKind.Polish, polish));
    }

    public IReadOnlyList<Stage> Stages => stages;

    public MoveShares Moves { get; }

    /// <summary>That of the population's penalties.</summary>
    public Strictness Strictness { get; }

    /// <summary>
    /// Whether missed customers are placed by ejecting others. Soft penalties do better where only loads are tight.
    /// </summary>
    public bool Ejects => data.NeedsTimetable || data.Has(Traits.AllowedVehicles);

    /// <summary>
    /// Whether each member's routes are matched to vehicles exactly. Among few types, moves do as well.
    /// </summary>
    public bool MatchesVehicles => !data.IsLarge && data.Types.Length > 2;

    /// <summary>Whether one anneal starts warm, so that it keeps the shape of the start.</summary>
    public bool IsStartGood { get; }

    /// <summary>Whether the others can afford to start hot.</summary>
    public bool Reheats { get; }

    /// <summary>The size of the population; 1 in regions.</summary>
    public int Members { get; private set; } = 1;

    /// <summary>That of the regions, or of the member that keeps the shape of the start, in mean arcs.</summary>
    public double StartTemperature { get; private set; }

    /// <summary>The plan for people, as labelled lines.</summary>
    public IEnumerable<(string Label, string Text)> Describe() =>
    [
        ("Rules", data.Traits.InWords()),
        ("Steps", MatchesVehicles ? $"{Moves}; exact matching of vehicles" : $"{Moves}"),
        .. stages.Select((stage, index) => (Invariant($"Stage {index + 1}"), Describe(stage))),
    ];

    private bool Lacks(TunedParts part) => data.Tuning.Without.HasFlag(part);

    private void PlanRegions(double steps)
    {
        // Heat undoes a hard packing, which strict penalties cannot find again.
        double highest = data.Tuning.RegionTemperature, share = IsStartGood ? 0.1 : Moves.HasLongStrings ? 0.3 : 1;
        StartTemperature = highest * Math.Min(share, steps / (2 * FewestStepsToReheat));
        Add(StageKind.Regions, 1);
    }

    private void PlanWholeSearch(bool isIncomplete, bool hasLongRoutes, Budget budget)
    {
        // Completion mostly ends at once, so the population counts on its share.
        double steps = budget.StepsFor(data) * unplanned * (data.Options.FewestVehicles ? 1 - ReductionShare : 1);
        if (isIncomplete)
            Add(StageKind.Completion, CompletionShare);
        if (data.Options.FewestVehicles)
            Add(StageKind.FleetReduction, ReductionShare);
        var size = PopulationSize.For(data, steps, hasLongRoutes, budget);
        Members = size.Members;
        // An anneal that is too short to find a good start again must not lose it.
        double affordable = IsStartGood ? Math.Min(1, steps / data.Tuning.StepsPerAnneal) : 1;
        StartTemperature = affordable * data.Tuning.WarmTemperature;
        Add(StageKind.Annealing, size.AnnealingShare);
        if (size.AnnealingShare < 1)
            Add(StageKind.Crossover, 1);
    }

    private void Add(StageKind kind, double shareOfRest)
    {
        stages.Add(new(kind, unplanned * shareOfRest));
        unplanned *= 1 - shareOfRest;
    }

    private double PolishShare(VehicleRoute[] routes)
    {
        double squares = routes.Where(route => TourPolish.Suits(data, route)).Sum(route => Math.Pow(route.Stops.Length, 2));
        if (squares == 0)
            return 0;
        if (routes.Length == 1 && !data.Has(Traits.Prizes))
            return TourPolishShare;
        return Math.Clamp(PolishPerStop * squares / routes.Sum(route => route.Stops.Length), LeastPolish, MostPolish);
    }

    private string Describe(Stage stage)
    {
        string share = Invariant($"{100 * stage.Share:0}% of the budget");
        string method = Ejects ? " by ejections" : "";
        return stage.Kind switch
        {
            StageKind.StartTrial => $"trial of starts with different vehicles, {share}",
            StageKind.BinPacking => "bin packing, outside the count of iterations",
            StageKind.Completion => $"serving every required stop{method}, up to {share}",
            StageKind.FleetReduction => $"fleet reduction{method}, up to {share}",
            StageKind.Annealing => $"annealing of {Phrases.Count(Members, "solution")}, {share}",
            StageKind.Crossover => $"crossover, {share}",
            StageKind.Regions => Invariant($"annealing in regions from {StartTemperature:0.###} mean arcs, {share}"),
            StageKind.Polish => $"Lin-Kernighan on long routes, {share}",
            _ => throw new ArgumentOutOfRangeException(nameof(stage)),
        };
    }
}
