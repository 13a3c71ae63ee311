using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Trades customers between routes. It hides what <see cref="SwapStar{TLanes, TDistance}"/> is compiled for.
/// </summary>
internal abstract class Swapper
{
    public static Swapper For<TLanes>(SearchState<TLanes> search, Neighbourhood near)
        where TLanes : struct, ILanes<TLanes> => search.Problem.Distances.Apply(new SwapperFactory<TLanes>(search, near));

    /// <summary>
    /// Makes and keeps the first trade of the customer that adds no more than <paramref name="slack"/> to the price.
    /// </summary>
    public abstract bool TryAt(int customer, double slack);

    private sealed class SwapperFactory<TLanes>(SearchState<TLanes> search, Neighbourhood near) : IDistanceUser<Swapper>
        where TLanes : struct, ILanes<TLanes>
    {
        public Swapper With<TDistance>(TDistance metric)
            where TDistance : struct, IDistanceFunction => new SwapStar<TLanes, TDistance>(search, near, metric);
    }
}
