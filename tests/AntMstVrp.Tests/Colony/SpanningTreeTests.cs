using AntMstVrp.Colony;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Tests.Colony;

public class SpanningTreeTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(16)]
    [InlineData(17)]
    [InlineData(65)]
    public void Prim_gives_the_naive_tree_at_every_width_with_ties_to_the_lower_index(int nodes)
    {
        var random = new Random(nodes);
        var weights = new FlatMatrix(nodes, nodes);
        for (int cell = 0; cell < nodes * nodes; cell++)
            weights[cell / nodes, cell % nodes] = random.Next(1, 40);
        int[] parents = NaiveParents(nodes, (from, to) => weights[from, to]);

        var tree = new SpanningTree(nodes);
        foreach (var grow in new Action<FlatMatrix, Deadline>[] { tree.Grow<ScalarLane>, tree.Grow<Lanes128>, tree.Grow<Lanes256>, tree.Grow<Lanes512> })
        {
            grow(weights, new Deadline(Samples.Monitor));
            Assert.Equal(parents, tree.Parents);
            int Root(int node) => parents[node] == 0 ? node : Root(parents[node]);
            Assert.Equal(
                Enumerable.Range(1, nodes - 1).GroupBy(Root).Select(branch => string.Join(' ', branch)).Order(),
                Enumerable.Range(0, tree.BranchCount).Select(branch => string.Join(' ', tree.MembersOf(branch).ToArray().Order())).Order());
        }
    }

    [Fact]
    public void The_tree_of_an_instance_is_the_shortest()
    {
        Instance instance = Samples.Make("plain", 70);
        Assert.Equal(NaiveParents(71, (from, to) => -instance.Distance(from, to)), SpanningTree.Of(instance).Parents);
    }

    [Theory]
    [InlineData("plain", 100, true)]
    [InlineData("rounded", 100, true)]
    [InlineData("rounded", 0, true)]
    [InlineData("non-metric", 1e9, true)]
    [InlineData("one-point", 100, false)]
    public void The_tree_from_few_edges_is_that_from_all_through_every_tie(string kind, double lambda, bool staysSparse)
    {
        SolveOptions options = Samples.Paper with { Colony = new() { Lambda = lambda, Ants = 2 } };
        var colony = new AntColony<Lanes128>(Samples.Make(kind, 90), options, Samples.Monitor);
        (var tree, var sparse) = (new SpanningTree(91), new SparsePrim(91));
        for (int iteration = 0; iteration < 30; iteration++)
        {
            tree.Grow<Lanes128>(colony.Weights.Values, new Deadline(Samples.Monitor), sparse);
            colony.Iterate();
            Assert.Equal(colony.Tree.Order, tree.Order);
            Assert.Equal(colony.Tree.Parents, tree.Parents);
            Assert.True(iteration > 0 && !staysSparse || sparse.IsReady == staysSparse);
            sparse.Raise(colony.Ants.Rank()[0], colony.Weights.Values);
        }
    }

    /// <summary>Looks at every arc out of the tree in every step.</summary>
    private static int[] NaiveParents(int nodes, Func<int, int, double> weight)
    {
        int[] parents = new int[nodes];
        for (List<int> joined = [0]; joined.Count < nodes;)
        {
            (int parent, int child) = (from to in Enumerable.Range(0, nodes).Except(joined) from origin in joined select (origin, to))
                .MaxBy(arc => weight(arc.origin, arc.to));
            parents[child] = parent;
            joined.Add(child);
        }
        return parents;
    }
}
