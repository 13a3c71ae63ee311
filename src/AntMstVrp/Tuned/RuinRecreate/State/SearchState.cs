using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// What the parts of one thread's search share: a solution, the prices that it is judged by, and a random stream.
/// </summary>
internal sealed class SearchState<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const double StrictFactor = 1000;

    // Under hard prices, even this share of a typical excess is costlier than a missed customer.
    private const double SmallestExcess = 1e-9;

    private readonly double missPenalty, arcCost;
    private double missWeight;

    public SearchState(Subproblem problem, ArcScale scale)
    {
        Problem = problem;
        Routes = new(problem, scale);
        missPenalty = problem.MissPenalty;
        arcCost = scale.ArcCost;
        IsCapacityOnly = problem.Data.Traits == Traits.None && !problem.Data.Options.AllowUnserved;

        double[] usual = new double[Routes.Rules.Count + 1];
        for (int rule = 0; rule < Routes.Rules.Count; rule++)
            usual[rule] = InitialWeight(Routes.Rules.TypicalExcess(rule, scale));
        long demand = 0;
        foreach (int amount in problem.Demands.AsSpan(1, problem.Customers))
            demand += amount;
        usual[^1] = InitialWeight((double)demand / problem.Customers);
        // Several rules must each hold more often, for all to hold at once.
        Penalties = new(usual, problem.Data.Tuning.FeasibleShare * (usual.Length == 1 ? 1 : 2));

        double InitialWeight(double typicalExcess) =>
            problem.Data.Tuning.InitialPenalty * arcCost / (typicalExcess > 0 ? typicalExcess : 1);
    }

    public Subproblem Problem { get; }

    /// <summary>
    /// Whether capacity is the only constraint, the vehicles are alike, and each can serve any one customer.
    /// </summary>
    public bool IsCapacityOnly { get; }

    public WorkingRoutes<TLanes> Routes { get; }

    public Penalties Penalties { get; }

    public RandomNumbers Rng { get; } = new();

    /// <summary>What the search adds to every prize for now.</summary>
    public double PrizeBonus { get; set; }

    /// <summary>The cost of the present solution, with the price of the customers that it misses.</summary>
    public double Cost
    {
        [MethodImpl(Compile.Inline)]
        get => Routes.Score.Cost + missPenalty * Routes.Score.Missed;
    }

    /// <summary>The penalised cost of a problem that <see cref="IsCapacityOnly"/>.</summary>
    public double CostWithOverload
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            ref readonly Score score = ref Routes.Score;
            return score.Cost + missWeight * score.Missed + score.AbsencePenalty + Penalties.Load * score.Overload;
        }
    }

    /// <summary>The cost with all its penalties.</summary>
    public double PenalisedCost
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            double price = CostWithOverload;
            return IsCapacityOnly
                ? price
                : price + PrizeBonus * Routes.Score.Uncollected + Routes.Rules.Penalty(Penalties.Weights);
        }
    }

    public void SetPenalties(Strictness strictness)
    {
        double factor = strictness switch
        {
            Strictness.Soft => 1,
            Strictness.Strict => StrictFactor,
            _ => missPenalty / arcCost / SmallestExcess,
        };
        PrizeBonus = 0;
        missWeight = strictness == Strictness.Ejecting ? Problem.Data.Tuning.InitialPenalty * arcCost : missPenalty;
        Penalties.Reset(factor, adapts: strictness == Strictness.Soft);
    }
}
