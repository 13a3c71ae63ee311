using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Rulers;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>
/// Puts customers where they cost least. It hides what <see cref="CheapestInsertion{TLanes, TRuler, TProblem}"/> is
/// compiled for.
/// </summary>
internal abstract class Inserter
{
    public static Inserter For<TLanes>(Workbench<TLanes> bench)
        where TLanes : struct, ILanes<TLanes> => bench.Space.Map.Apply(new Maker<TLanes>(bench));

    /// <summary>
    /// Places the customers in turn, or leaves them out. It gives up, and says false, once the price is above
    /// <paramref name="limit"/>.
    /// </summary>
    /// <param name="order">They are in no route, and not counted as left out.</param>
    /// <param name="limit">The highest price worth going on with.</param>
    /// <param name="generosity">What prizes are multiplied by.</param>
    /// <param name="blinks">Whether to pass over the best place now and then.</param>
    public abstract bool Insert(ReadOnlySpan<int> order, double limit, float generosity, bool blinks);

    private sealed class Maker<TLanes>(Workbench<TLanes> bench) : IRulerUser<Inserter>
        where TLanes : struct, ILanes<TLanes>
    {
        public Inserter With<TRuler>(TRuler ruler)
            where TRuler : struct, IRuler => bench.IsPlain
            ? new CheapestInsertion<TLanes, TRuler, Plain>(bench, ruler)
            : new CheapestInsertion<TLanes, TRuler, General>(bench, ruler);
    }

    private readonly struct Plain : IProblemClass
    {
        public static bool IsPlain => true;
    }

    private readonly struct General : IProblemClass
    {
        public static bool IsPlain => false;
    }
}

/// <summary>Lets the JIT leave out of the scan whatever a plain problem does not need.</summary>
internal interface IProblemClass
{
    static abstract bool IsPlain { get; }
}
