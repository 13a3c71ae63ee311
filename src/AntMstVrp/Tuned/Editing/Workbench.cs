using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Editing;

/// <summary>
/// What the parts of one thread's search share: a solution, the prices that it is judged by, and a random stream.
/// </summary>
internal sealed class Workbench<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    // At first, a customer too many costs this many legs.
    private const double UsualLegs = 5;
    private const double StrictFactor = 1000;

    // Under hard prices, even this share of a typical excess is dearer than a missed customer.
    private const double SmallestExcess = 1e-9;

    private readonly double missPrice, step;

    public Workbench(SearchSpace space, LegScale scale)
    {
        Space = space;
        Routes = new(space, scale);
        missPrice = space.MissPrice;
        step = scale.Step;
        IsPlain = space.Instance.IsPlain && Routes.Rules.Count == 0 && !space.Terms.Options.AllowUnserved;

        double[] usual = new double[Routes.Rules.Count + 1];
        for (int rule = 0; rule < Routes.Rules.Count; rule++)
            usual[rule] = UsualPrice(Routes.Rules.TypicalExcess(rule, scale));
        long demand = 0;
        foreach (int amount in space.Demands.AsSpan(1, space.Customers))
            demand += amount;
        usual[^1] = UsualPrice((double)demand / space.Customers);
        Penalties = new(usual);

        double UsualPrice(double typicalExcess) => UsualLegs * step / (typicalExcess > 0 ? typicalExcess : 1);
    }

    public SearchSpace Space { get; }

    /// <summary>Whether capacity is the only constraint, the vehicles are alike, and each can serve any one customer.</summary>
    public bool IsPlain { get; }

    public WorkingRoutes<TLanes> Routes { get; }

    public Penalties Penalties { get; }

    public Dice Dice { get; } = new();

    /// <summary>What the search adds to every prize for now.</summary>
    public double PrizeBonus { get; set; }

    /// <summary>The cost of the present solution, with the price of the customers that it misses.</summary>
    public double Cost
    {
        [MethodImpl(Compile.Inline)]
        get => Routes.Score.Cost + missPrice * Routes.Score.Missed;
    }

    /// <summary>That, with its penalties.</summary>
    public double Price
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            double price = Cost + Penalties.Load * Routes.Score.Overload;
            return IsPlain ? price : price + PrizeBonus * Routes.Score.Forgone + Routes.Rules.Penalty(Penalties.Prices);
        }
    }

    public void SetPrices(Strictness strictness)
    {
        double factor = strictness switch
        {
            Strictness.Soft => 1,
            Strictness.Strict => StrictFactor,
            _ => missPrice / step / SmallestExcess,
        };
        PrizeBonus = 0;
        Penalties.Reset(factor, adapts: strictness == Strictness.Soft);
    }
}
