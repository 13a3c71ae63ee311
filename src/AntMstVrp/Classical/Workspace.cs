using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Classical;

/// <summary>
/// What annealing, tabu search and the genetic algorithm start with: the savings plan, and the means to change it.
/// </summary>
internal sealed class Workspace
{
    private const int NeighbourCount = 12;

    private readonly PhaseProfile? profile;
    private readonly Incumbent best;

    private Workspace(Instance instance, SolveOptions options, SearchMonitor monitor)
    {
        (Monitor, profile, Options) = (monitor, options.Profile, options.Classical);
        using var setup = Measure(Phase.Setup);
        Tour = new Tour(instance.NodeCount);
        Tour.CopyFrom(options.Initial ?? new Savings(instance).Build(monitor));
        Network = Network.Of(instance, monitor);
        Neighbours = new Neighbours(Network, NeighbourCount, monitor);
        Editor = new RouteEditor(Network);
        Random.Reset(new RandomStream(options.Seed));
        best = new Incumbent(Network, monitor);
        Tour.EvaluateExactly(Network);
        best.Consider(Tour);
    }

    public SearchMonitor Monitor { get; }

    public ClassicalOptions Options { get; }

    public Network Network { get; }

    public Neighbours Neighbours { get; }

    public RouteEditor Editor { get; }

    public RandomNumbers Random { get; } = new();

    /// <summary>The current plan. It keeps the fleet, if need be at the price of overload.</summary>
    public Tour Tour { get; }

    public Tour Best => best.Tour;

    public int Customers => Network.NodeCount - 1;

    /// <summary>The mean arc of the best plan, in the network's unit: the scale of a move's price.</summary>
    public double MeanArc => Math.Max(Best.Length / Network.Unit / Customers, 1e-9);

    /// <summary>Repeats a method's iteration until a stop rule is met. Null when no plan was feasible.</summary>
    public static Solution? Run(
        Instance instance, SolveOptions options, SearchMonitor monitor, Func<Workspace, Action> newIteration)
    {
        var workspace = new Workspace(instance, options, monitor);
        // An interrupted set-up leaves the matrices unfinished.
        if (!monitor.ShouldStop)
            workspace.Search(newIteration);
        return workspace.best.IsFeasible ? workspace.Best.ToSolution() : null;
    }

    /// <summary>Keeps the editor's plan if it is the best so far, and says so.</summary>
    public bool KeepIfBest() => !Editor.IsOverloaded && KeepIfBest(Tour);

    /// <summary>The same for a tour that keeps the capacity. It is evaluated.</summary>
    public bool KeepIfBest(Tour tour)
    {
        tour.Evaluate(Network);
        return tour.IsBetterThan(Best) && best.Consider(tour);
    }

    public PhaseProfile.Scope Measure(Phase phase) => PhaseProfile.Measure(profile, phase);

    private void Search(Func<Workspace, Action> newIteration)
    {
        Editor.Attach(Tour);
        FleetRepair.Apply(Editor, Monitor);
        Action iterate = newIteration(this);
        while (!Monitor.ShouldStop)
        {
            Monitor.Advance();
            iterate();
        }
    }
}
