using AntMstVrp.Colony;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tests.Colony;

/// <summary>The work that the colony skips, against doing all of it.</summary>
public class ShortcutTests
{
    [Theory]
    [InlineData("plain", 6)]
    [InlineData("one-way", 1)]
    public void Passes_over_the_moving_blocks_leave_no_arc_out_of_date(string kind, int elitists)
    {
        const int Nodes = 71;
        var options = new ColonyOptions { Rho = 0.5, PheromoneFloor = 0.05, Elitists = elitists };
        var colony = new AntColony<Lanes128>(Samples.Make(kind, Nodes - 1), Samples.Paper with { Colony = options }, Samples.Monitor);
        for (int iteration = 0; iteration < 25; iteration++)
        {
            float[,] before = colony.Pheromone.Levels.Cells.ToArray(), heuristic = colony.Weights.Heuristic.Cells.ToArray();
            colony.Iterate();
            HashSet<(int, int)> walked = [.. colony.Ants.Rank().ToArray().Append(colony.Best.Tour).Select(tour => tour.Stops.ToArray())
                .SelectMany(stops => stops.Zip(stops[1..]).Concat(stops[1..].Zip(stops)))];
            for (int arc = 0; arc < Nodes * Nodes; arc++)
            {
                (int from, int to) = Math.DivRem(arc, Nodes);
                Assert.Equal(before[from, to] * heuristic[from, to], colony.ScoreTable.Scores[from, to]);
                if (!walked.Contains((from, to)))
                    Assert.Equal(Math.Max(before[from, to] / 2, 0.05f), colony.Pheromone.Levels[from, to]);
            }
        }
        Assert.False(colony.Pheromone.IsMovingEverywhere);
    }

    [Theory]
    [InlineData("plain", true)]
    [InlineData("plain", false)]
    [InlineData("coincident", true)]
    [InlineData("coincident", false)]
    public void A_shortlist_settles_only_what_a_full_draw_would_give(string kind, bool useTree)
    {
        const int Customers = 70;
        SolveOptions options = Samples.Paper with { Colony = new() { UseTree = useTree, Branches = BranchRule.Load } };
        var colony = new AntColony<Lanes128>(Samples.Make(kind, Customers), options, Samples.Monitor);
        colony.Run(iterations: 20);
        (var random, var unvisited, var candidates) = (new Random(1), new NodeSet(Customers + 1), new NodeSet(Customers + 1));
        int settled = 0;
        for (int trial = 0; trial < 5000; trial++)
        {
            (int at, float uniform) = (random.Next(1, Customers + 1), random.NextSingle());
            unvisited.Assign([.. Enumerable.Range(1, Customers).Where(node => node != at && random.Next(2) == 0)]);
            if (!colony.ScoreTable.CandidateLists.Settles(at, unvisited, uniform, out int best))
                continue;
            settled++;
            candidates.AssignCommon(unvisited, colony.Tree.SetOf(colony.Tree.Branches[at]));
            Assert.Equal(Selection<Lanes128>.Largest(colony.ScoreTable.Scores[at], candidates), best);
            candidates.Remove(best);
            Assert.Equal(best, Selection<Lanes128>.Draw(colony.ScoreTable.Scores[at], best, candidates, uniform));
        }
        Assert.InRange(settled, 100, 5000);
    }

    [Theory]
    [InlineData(90)]
    [InlineData(1010)]
    public void Threads_that_share_the_upkeep_find_the_same_routes(int customers)
    {
        Instance instance = Samples.Make("plain", customers);
        SolveOptions options = Samples.Paper with { Iterations = 6, Colony = new() { Rho = 0.1, Ants = 3, LocalSearch = Moves.None } };
        string Routes(int threads) =>
            Samples.Text(Solver.Solve(instance, options with { Threads = threads }, null, TestContext.Current.CancellationToken).Solution);
        Assert.Equal(Routes(1), Routes(3));
    }
}
