using AntMstVrp.Colony;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;

namespace AntMstVrp.Tests.Colony;

/// <summary>On a 3 by 4 rectangle: the tour 1 2 3 costs 14, the tour 1 3 2 costs 16, and 2 1 3 costs 18.</summary>
public class UpdateTests
{
    private const float Close = 1e-5f;

    private static readonly Network Rectangle = Samples.NetworkOf(Instance.FromCoordinates([new(0, 0), new(3, 0), new(3, 4), new(0, 4)], [0, 1, 1, 1], 3));
    private static readonly Tour Costs14 = Samples.TourOf(Rectangle, [1, 2, 3]), Costs16 = Samples.TourOf(Rectangle, [1, 3, 2]), Costs18 = Samples.TourOf(Rectangle, [2, 1, 3]);

    private static RowBlocks OneBand => new(4, new WorkerPool(1), Samples.Monitor);

    [Fact]
    public void Pheromone_evaporates_and_is_laid_by_rank()
    {
        // τ0 = (3 · 4 / 2) / (0.2 · 15) = 2. The ants lay 2/16 and 1/18, the third nothing, and the best so far 3/14.
        var pheromone = new Pheromone<Lanes128>(Rectangle, new ColonyOptions { Elitists = 3 }, nearestNeighbourCost: 15, OneBand);
        pheromone.Update([Costs16, Costs18, Costs18], Costs14);
        Assert.Equal(1.6f + 2f / 16 + 3f / 14, 2 * pheromone.Levels[0, 1], Close);
        Assert.Equal(1.6f + 2f / 16 + 1f / 18, 2 * pheromone.Levels[0, 2], Close);
        Assert.Equal(1.6f + 1f / 18 + 3f / 14, 2 * pheromone.Levels[1, 2], Close);
        Assert.Equal(pheromone.Levels[1, 2], pheromone.Levels[2, 1]);
    }

    [Fact]
    public void The_depot_arc_of_a_one_customer_route_gains_once_for_each_way()
    {
        // The routes cost 6 and 12, so each pass lays 1/18 and adds a weight of 18 · τ / 18.
        Tour costs18 = Samples.TourOf(Rectangle, [1], [2, 3]);
        var options = new ColonyOptions { Elitists = 1, InitialPheromone = 1, Lambda = 18 };
        var pheromone = new Pheromone<Lanes128>(Rectangle, options, nearestNeighbourCost: 15, OneBand);
        var weights = new Weights(Rectangle, options, Samples.Monitor);
        pheromone.Update([costs18], costs18);
        weights.Reinforce(costs18, pheromone.Levels);
        Assert.Equal(0.8f + 1f / 18, pheromone.Levels[0, 2], Close);
        Assert.Equal(0.8f + 2f / 18, pheromone.Levels[0, 1], Close);
        Assert.Equal(1f / 3 + 2 * (0.8f + 2f / 18), weights.Values[0, 1], Close);
    }

    [Fact]
    public void Evaporation_stops_at_the_floor()
    {
        var options = new ColonyOptions { Rho = 0.5, PheromoneFloor = 0.2, InitialPheromone = 1 };
        var pheromone = new Pheromone<Lanes128>(Rectangle, options, nearestNeighbourCost: 15, OneBand);
        foreach (float expected in new[] { 0.5f, 0.25f, 0.2f, 0.2f })
        {
            pheromone.Update([Costs14], Costs14);
            Assert.Equal(expected, pheromone.Levels[0, 2]);
        }
    }

    [Fact]
    public void On_one_way_streets_only_the_direction_taken_gains()
    {
        Network network = Samples.NetworkOf(Instance.FromMatrix(new double[,] { { 0, 1, 9 }, { 9, 0, 1 }, { 2, 9, 0 } }, [0, 1, 1], 2));
        Tour costs4 = Samples.TourOf(network, [1, 2]);
        var options = new ColonyOptions { Elitists = 1, InitialPheromone = 1, Lambda = 4 };
        (var pheromone, var weights) = (new Pheromone<Lanes128>(network, options, 4, OneBand), new Weights(network, options, Samples.Monitor));
        pheromone.Update([costs4], costs4);
        weights.Reinforce(costs4, pheromone.Levels);
        Assert.Equal((1.05f, 0.8f), (pheromone.Levels[1, 2], pheromone.Levels[2, 1]));
        Assert.Equal((2.05f, 1f / 9), (weights.Values[1, 2], weights.Values[2, 1]));
    }

    [Theory]
    [InlineData(true, (1.0 / 3 + 2) / 9 * 0.5)]
    [InlineData(false, 1.0 / 9 * 0.5)]
    public void Weights_rise_on_the_best_tour_and_enter_the_score_when_asked(bool useWeights, double score)
    {
        var options = new ColonyOptions { Lambda = 112, Delta = 2, UseWeights = useWeights };
        (var pheromone, var weights) = (new Pheromone<Lanes128>(Rectangle, options, 15, OneBand), new Weights(Rectangle, options, Samples.Monitor));
        pheromone.Levels[0, 1] = pheromone.Levels[1, 0] = 0.5f;
        weights.Reinforce(Costs14, pheromone.Levels);
        Assert.Equal(1f / 3 + 112 * 0.25f / 14, weights.Values[1, 0], Close);
        Assert.Equal(1f / 4 + 112f / 14, weights.Values[1, 2], Close);
        Assert.Equal(1f / 5, weights.Values[0, 2], Close);

        var table = new ScoreTable<Lanes128>(Rectangle, new SpanningTree(4), pheromone, weights, options.Alpha, OneBand);
        table.Update();
        Assert.Equal((float)score, table.Scores[1, 0], Close);
    }
}
