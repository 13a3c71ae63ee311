using AntMstVrp.LocalSearch;
using AntMstVrp.Search;

namespace AntMstVrp.Colony;

/// <summary>The prices of overload and overtime that all ants share. They change only between iterations.</summary>
internal sealed class OverloadPrices(Network network, int ants)
{
    private static readonly double[] Spread = [0.35, 0.7, 1.4, 2.8];

    private readonly AdaptivePenalty penalty = new(network, feasibleShare: 0.4, period: 10, factor: 1.2);
    private readonly (bool IsOverloaded, bool IsLate)[] outcomes = new (bool, bool)[ants];

    /// <summary>One ant's prices. Low ones lead to other plans than high ones, so ants differ in them.</summary>
    public Penalty Draw(RandomNumbers random) => penalty.Current.Times(Spread[random.Next(Spread.Length)]);

    /// <summary>Notes where an ant's search ended, before any repair.</summary>
    public void Note(int ant, RouteEditor editor) => outcomes[ant] = (editor.IsOverloaded, editor.IsLate);

    public void Adapt()
    {
        foreach ((bool isOverloaded, bool isLate) in outcomes)
            penalty.Record(isOverloaded, isLate);
    }
}
