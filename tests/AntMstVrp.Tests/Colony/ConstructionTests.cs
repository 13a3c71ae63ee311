using AntMstVrp.Colony;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Tests.Colony;

public class ConstructionTests
{
    [Theory]
    [InlineData(0, 1, 2, 1)]
    [InlineData(0.5, 1, 2, 1)]
    [InlineData(0.2, 0.5, 1.5, 0)]
    public void First_customers_are_chosen_as_often_as_the_formula_says(double q0, double alpha, double beta, double gamma)
    {
        const int Customers = 20, Walks = 40_000;
        Instance instance = Samples.Make("plain", Customers);
        var options = new ColonyOptions { Q0 = q0, Alpha = alpha, Beta = beta, Gamma = gamma, UseTree = false };
        var colony = new AntColony<Lanes256>(instance, Samples.Paper with { Colony = options }, Samples.Monitor);
        double Level(int customer) => 1 + customer % 3;
        for (int customer = 1; customer <= Customers; customer++)
            colony.Pheromone.Levels[0, customer] = (float)Level(customer);
        colony.ScoreTable.Update();

        (Ant<Lanes256> ant, var tour, int[] counts) = (colony.NewAnt(), new Tour(Customers + 1), new int[Customers + 1]);
        for (int walk = 0; walk < Walks; walk++)
        {
            ant.Construction.Build(tour, new RandomStream(walk));
            counts[tour.Stops[1]]++;
        }

        double[] scores = [0, .. Enumerable.Range(1, Customers).Select(to => Math.Pow(Level(to), alpha) / Math.Pow(instance.Distance(0, to), beta + gamma))];
        for (int customer = 1; customer <= Customers; customer++)
        {
            double chance = (1 - q0) * scores[customer] / scores.Sum() + (scores[customer] == scores.Max() ? q0 : 0);
            Assert.Equal(chance * Walks, counts[customer], tolerance: 1 + 4 * Math.Sqrt(Walks * chance * (1 - chance)));
        }
    }

    [Fact]
    public void A_greedy_ant_finishes_a_branch_goes_on_to_the_nearest_and_keeps_a_customer_that_did_not_fit()
    {
        // Three branches leave the depot: 1-2-3 to the east, 4-5 to the north, 6 to the west.
        Point[] points = [new(0, 0), new(10, 0), new(20, 0), new(30, 0), new(0, 11), new(0, 22), new(-12, 0)];
        var colony = new AntColony<Lanes128>(
            Instance.FromCoordinates(points, [0, 1, 1, 1, 1, 1, 1], 2), Samples.Paper with { Colony = new() { Q0 = 1 } }, Samples.Monitor);
        colony.Tree.Grow<Lanes128>(colony.Weights.Values, new Deadline(Samples.Monitor));
        colony.ScoreTable.Update();

        (Ant<Lanes128> ant, var tour) = (colony.NewAnt(), new Tour(points.Length));
        string Walk(int seed) => ant.Construction.Build(tour, new RandomStream(seed)) ? Samples.Text(tour.ToSolution()) : "";
        Assert.Equal(["1 2 | 3 4 | 5 6", "4 5 | 1 2 | 3 6", "6 4 | 5 1 | 2 3"], Enumerable.Range(0, 40).Select(Walk).Distinct().Order());
    }
}
