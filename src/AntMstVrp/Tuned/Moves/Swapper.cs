using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Rulers;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Moves;

/// <summary>
/// Trades customers between routes. It hides what <see cref="CustomerSwap{TLanes, TRuler}"/> is compiled for.
/// </summary>
internal abstract class Swapper
{
    public static Swapper For<TLanes>(Workbench<TLanes> bench, Neighbourhood near)
        where TLanes : struct, ILanes<TLanes> => bench.Space.Map.Apply(new Maker<TLanes>(bench, near));

    /// <summary>
    /// Makes and keeps the first trade of the customer that adds no more than <paramref name="slack"/> to the price.
    /// </summary>
    public abstract bool TryAt(int customer, double slack);

    private sealed class Maker<TLanes>(Workbench<TLanes> bench, Neighbourhood near) : IRulerUser<Swapper>
        where TLanes : struct, ILanes<TLanes>
    {
        public Swapper With<TRuler>(TRuler ruler)
            where TRuler : struct, IRuler => new CustomerSwap<TLanes, TRuler>(bench, near, ruler);
    }
}
