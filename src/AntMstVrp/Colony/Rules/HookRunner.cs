using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>
/// Shows one run to its rules and calls them. Whatever goes wrong in a rule is reported under its name.
/// </summary>
internal sealed class HookRunner
{
    private readonly Network network;
    private readonly SpanningTree tree;
    private readonly SearchMonitor monitor;
    private readonly AntTour[] ranked;

    public HookRunner(
        ColonyRules rules, ColonyState state, Network network, SpanningTree tree, int ants, SearchMonitor monitor)
    {
        (Rules, State, this.network, this.tree, this.monitor) = (rules, state, network, tree, monitor);
        ranked = [.. Enumerable.Range(0, ants).Select(_ => new AntTour(network.Instance))];
    }

    public ColonyRules Rules { get; }

    public ColonyState State { get; }

    public void BeginIteration() => (State.Iteration, State.BranchCount) = (monitor.Iterations + 1, tree.BranchCount);

    /// <summary>The tours are copied, since a rule may read them while the next ants write theirs.</summary>
    public void Show(ReadOnlySpan<Tour> tours, Tour best)
    {
        for (int rank = 0; rank < tours.Length; rank++)
            Copy(tours[rank], ranked[rank]);
        State.Ranked = ranked;
        Copy(best, State.Best);
    }

    public void Copy(Tour tour, AntTour copy) => copy.Set(tour.Stops, tour.Price(network).Cost, tour.Faults == 0);

    public void UpdatePheromone() => Update(nameof(Rules.UpdatePheromone), Rules.UpdatePheromone!, State.Pheromone);

    public void UpdateWeights() => Update(nameof(Rules.UpdateWeights), Rules.UpdateWeights!, State.Weights);

    public void Observe()
    {
        if (Rules.Observe is { } observe)
            Call(nameof(Rules.Observe), observe, State);
    }

    public int Choose(AntStep step)
    {
        try
        {
            int chosen = Rules.Transition!(step);
            return step.Candidates.Contains(chosen)
                ? chosen
                : throw new InvalidOperationException($"it chose node {chosen}, which is no candidate");
        }
        catch (Exception error)
        {
            throw new ColonyRuleException(nameof(Rules.Transition), State.Iteration, error);
        }
    }

    public void Call<T>(string hook, Action<T> rule, T argument)
    {
        try
        {
            rule(argument);
        }
        catch (Exception error)
        {
            throw new ColonyRuleException(hook, State.Iteration, error);
        }
    }

    private void Update(string hook, Action<ColonyState> rule, ArcMatrix matrix)
    {
        matrix.IsWritable = true;
        Call(hook, rule, State);
        matrix.IsWritable = false;
    }
}
