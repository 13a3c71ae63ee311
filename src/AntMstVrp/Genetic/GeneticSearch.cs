using AntMstVrp.Classical;
using AntMstVrp.LocalSearch;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Genetic;

/// <summary>
/// The genetic algorithm of Prins (2004). A chromosome is a giant tour, which an optimal split cuts into routes, and
/// the mutation is a local search. Each iteration makes one child: of two parents, or a random one while members are
/// lacking.
/// </summary>
internal sealed class GeneticSearch
{
    public const int DefaultIterations = 3000;

    private const Moves Mutations = Moves.Relocate | Moves.Swap | Moves.Tails | Moves.Strings;

    /// <summary>
    /// After so many children for each member without a new best, the worse half makes way for random ones.
    /// </summary>
    private const int Patience = 30;

    private readonly Workspace workspace;
    private readonly RandomNumbers random;
    private readonly Population population;
    private readonly OrderCrossover crossover;
    private readonly OptimalSplit split;
    private readonly GranularDescent descent;
    private readonly Tour child;
    private readonly int[] order;
    private int sinceBest, randomChildren;

    private GeneticSearch(Workspace workspace)
    {
        (this.workspace, random, child) = (workspace, workspace.Random, workspace.Tour);
        population = new Population(workspace.Options.Population, workspace.Network.NodeCount, random);
        crossover = new OrderCrossover(workspace.Customers, random);
        split = new OptimalSplit(workspace.Network);
        descent = new GranularDescent(workspace.Editor, workspace.Neighbours, Mutations, new Deadline(workspace.Monitor));
        order = new int[workspace.Customers];
        randomChildren = workspace.Options.Population - 1;
    }

    public static Solution? Run(Instance instance, SolveOptions options, SearchMonitor monitor) =>
        Workspace.Run(instance, options, monitor, workspace => new GeneticSearch(workspace).Iterate);

    private void Iterate()
    {
        // The first member is the savings plan.
        bool isFirst = population.Count == 0;
        if (!isFirst)
            Breed();
        if (isFirst || random.NextDouble() < workspace.Options.Mutation)
            Mutate();
        sinceBest = workspace.KeepIfBest(child) ? 0 : sinceBest + 1;
        population.Offer(child);
        if (sinceBest < Patience * workspace.Options.Population)
            return;
        population.KeepBest(Math.Max(1, population.Count / 2));
        (sinceBest, randomChildren) = (0, workspace.Options.Population - population.Count);
    }

    private void Breed()
    {
        using (workspace.Measure(Phase.Crossover))
        {
            if (randomChildren > 0)
            {
                randomChildren--;
                random.Shuffle(order);
            }
            else
            {
                crossover.Cross(population.Select(), population.Select(), order);
            }
        }
        using (workspace.Measure(Phase.Split))
            split.Cut(order, child);
    }

    private void Mutate()
    {
        using (workspace.Measure(Phase.LocalSearch))
        {
            workspace.Editor.Attach(child);
            FleetRepair.Apply(workspace.Editor, workspace.Monitor);
            child.CopyOrderTo(order);
            random.Shuffle(order);
            descent.Enqueue(order);
            descent.Run();
        }
        using (workspace.Measure(Phase.Split))
            split.Recut(child);
    }
}
