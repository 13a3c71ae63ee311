using AntMstVrp.LocalSearch;

namespace AntMstVrp.Colony;

/// <summary>The alternatives to the paper's formulas. They use the same hooks as a user's rules.</summary>
internal static class BuiltInRules
{
    /// <summary>ξ: the share of an arc's pheromone above τ0 that an ant of the ant colony system wears away.</summary>
    private const double Wear = 0.1;

    /// <summary>
    /// In every so many iterations of MAX-MIN, the best tour so far lays in place of the iteration's best.
    /// </summary>
    private const int BestLaysEvery = 5;

    /// <summary>
    /// The user's rules, and for the other steps those that the options name. Null if all are the paper's.
    /// </summary>
    public static ColonyRules? For(ColonyOptions options, Network network)
    {
        double shortest = Scale.Shortest * network.Unit;
        ColonyRules own = options.Rules ?? new();
        ColonyRules rules = own with
        {
            UpdatePheromone = own.UpdatePheromone ?? options.Pheromone switch
            {
                PheromoneRule.MaxMin => colony => MaxMin(colony, options, shortest),
                PheromoneRule.Acs => colony => AntColonySystem(colony, options, shortest),
                _ => null,
            },
            UpdateWeights = own.UpdateWeights ?? options.WeightUpdate switch
            {
                WeightRule.Decay => colony => Decay(colony, options, shortest),
                WeightRule.None => _ => { }
                ,
                _ => null,
            },
            Score = own.Score ?? options.Visibility switch
            {
                Visibility.Savings => Savings(network.Instance, options, shortest),
                _ => null,
            },
        };
        return rules == new ColonyRules() ? null : rules;
    }

    /// <summary>τ ← ρ·τ + 1/L on one tour's arcs, held between τmax = 1/((1 − ρ)·L*) and a share of that.</summary>
    private static void MaxMin(ColonyState colony, ColonyOptions options, double shortest)
    {
        AntTour laying = colony.Iteration % BestLaysEvery == 0 ? colony.Best : colony.Ranked[0];
        double most = 1 / ((1 - options.Rho) * Math.Max(colony.Best.Cost, shortest));
        colony.Pheromone.Multiply(options.Rho);
        colony.Pheromone.Add(laying, 1 / Math.Max(laying.Cost, shortest));
        colony.Pheromone.Clamp(most * options.PheromoneFloor, most);
    }

    /// <summary>The ants' local updates wait until all have finished, so that no ant depends on another.</summary>
    private static void AntColonySystem(ColonyState colony, ColonyOptions options, double shortest)
    {
        foreach (AntTour tour in colony.Ranked)
            Blend(colony.Pheromone, tour, kept: 1 - Wear, towards: colony.Pheromone.Initial(0, 1));
        Blend(colony.Pheromone, colony.Best, kept: options.Rho, towards: 1 / Math.Max(colony.Best.Cost, shortest));
    }

    private static void Blend(ArcMatrix matrix, AntTour tour, double kept, double towards)
    {
        for (int step = 1; step < tour.Stops.Length; step++)
        {
            (int from, int to) = (tour.Stops[step - 1], tour.Stops[step]);
            matrix[from, to] = kept * matrix[from, to] + (1 - kept) * towards;
        }
    }

    /// <summary>w ← w0 + ρ·(w − w0), and then the paper's increase.</summary>
    private static void Decay(ColonyState colony, ColonyOptions options, double shortest)
    {
        AntTour tour = colony.Ranked[0];
        double rate = options.Lambda / Math.Max(tour.Cost, shortest);
        colony.Weights.Decay(options.Rho);
        for (int step = 1; step < tour.Stops.Length; step++)
        {
            (int from, int to) = (tour.Stops[step - 1], tour.Stops[step]);
            double level = colony.Pheromone[from, to] / colony.Pheromone.Initial(from, to);
            colony.Weights[from, to] += rate * Scale.Power(level, options.Delta);
        }
    }

    /// <summary>
    /// τ^α · s^β · w^γ with s = d(i,0) + d(0,j) − d(i,j). Nothing is saved on leaving the depot, so there η = 1/d.
    /// </summary>
    private static Action<ArcRow> Savings(Instance instance, ColonyOptions options, double shortest)
    {
        double[] outward = [.. Enumerable.Range(0, instance.NodeCount).Select(node => instance.Distance(0, node))];
        double gamma = options.UseWeights ? options.Gamma : 0;
        return row =>
        {
            double homeward = instance.Distance(row.From, 0), initial = row.Colony.Pheromone.Initial(0, 1);
            for (int to = 1; to < outward.Length; to++)
            {
                // Each factor is free of the instance's scale, so that no power overflows.
                double saving = Math.Max((homeward + outward[to] - row.Distances[to]) / shortest, 1);
                double visibility = row.From == 0 ? shortest / row.Distances[to] : saving;
                double score = Scale.Power(row.Pheromone[to] / initial, options.Alpha)
                    * Scale.Power(visibility, options.Beta)
                    * Scale.Power(row.Weights[to] * shortest, gamma);
                row.Scores[to] = Math.Min(score, double.MaxValue);
            }
        };
    }
}
