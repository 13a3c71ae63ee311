using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Puts customers where they cost least. It hides what <see cref="CheapestInsertion{TLanes, TDistance, TProblem}"/> and
/// <see cref="TrialInsertion{TLanes, TDistance}"/> are compiled for.
/// </summary>
internal abstract class Inserter
{
    public static Inserter For<TLanes>(SearchState<TLanes> search)
        where TLanes : struct, ILanes<TLanes> => search.Problem.Distances.Apply(new InserterFactory<TLanes>(search));

    /// <summary>
    /// Positions the customers in turn, or leaves them out. It gives up, and says false, once the price is above
    /// <paramref name="limit"/>.
    /// </summary>
    /// <param name="order">They are in no route, and not counted as left out. One end stands for a shipment.</param>
    /// <param name="limit">The highest price worth going on with.</param>
    /// <param name="prizeFactor">What prizes are multiplied by.</param>
    /// <param name="blinks">Whether to pass over the best position now and then.</param>
    public abstract bool Insert(ReadOnlySpan<int> order, double limit, float prizeFactor, bool blinks);

    private sealed class InserterFactory<TLanes>(SearchState<TLanes> search) : IDistanceUser<Inserter>
        where TLanes : struct, ILanes<TLanes>
    {
        public Inserter With<TDistance>(TDistance metric)
            where TDistance : struct, IDistanceFunction => search.IsCapacityOnly
            ? new CheapestInsertion<TLanes, TDistance, CapacityOnly>(search, metric)
            : search.Problem.Data.HasLinkedStops
                || search.Routes.Rules.NeedsTrials ? new TrialInsertion<TLanes, TDistance>(search, metric)
            : new CheapestInsertion<TLanes, TDistance, General>(search, metric);
    }

    private readonly struct CapacityOnly : IProblemClass
    {
        public static bool IsCapacityOnly => true;
    }

    private readonly struct General : IProblemClass
    {
        public static bool IsCapacityOnly => false;
    }
}

/// <summary>Lets the JIT leave out of the scan whatever a plain problem does not need.</summary>
internal interface IProblemClass
{
    static abstract bool IsCapacityOnly { get; }
}
