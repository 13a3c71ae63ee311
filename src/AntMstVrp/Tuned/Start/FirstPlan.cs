using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;

namespace AntMstVrp.Tuned.Start;

/// <summary>Builds the routes that the search starts from, and offers each feasible stage on the way.</summary>
/// <param name="terms">The problem.</param>
/// <param name="best">Gets the offers.</param>
/// <param name="isLarge">Whether building takes long enough to need a rough answer first, and to be stopped.</param>
/// <param name="isOver">Whether the run must end.</param>
internal sealed class FirstPlan<TLanes>(Terms terms, BestPlan best, bool isLarge, Func<bool> isOver)
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Instance instance = terms.Instance;

    /// <summary>Routes that keep every rule but may leave customers out; null if the run is over already.</summary>
    public Trip[]? Build()
    {
        if (terms.Options.Initial is { } initial)
            Complete([.. initial.ByType(instance).Select(route => new Trip(route.Type, route.Stops))]);
        else if (instance.IsPlain && isLarge)
            best.Offer(Sound(CurveFill.Build(instance, terms.Loads[0])));

        // A plan that the user gave is the start even if savings are shorter, so that the new plan resembles it.
        if (terms.Options.Initial is not null && best.Rank.Missed == 0)
            return best.Trips;
        Trip[]? trips = instance.IsPlain ? FromSavings() : Complete([]);
        return trips is not null && (isLarge || terms.Options.Initial is not null) ? best.Trips ?? trips : trips;
    }

    private Trip[]? FromSavings()
    {
        if (Savings.Build(instance, terms.Loads[0], terms.Options.ThreadCount, () => isLarge && isOver()) is not { } routes)
            return null;
        Trip[] trips = Sound(routes);
        best.Offer(trips);
        if (routes.Length > terms.FleetSize)
            best.Offer(Sound(CurveFill.Repack(instance, terms.Loads[0], routes)));
        return best.Rank.Missed > 0 ? Complete(trips) : trips;
    }

    private Trip[] Complete(Trip[] trips)
    {
        best.Offer(trips);
        if (trips.Sum(trip => trip.Stops.Length) == instance.CustomerCount)
            return trips;
        // Without an answer to fall back on, it goes on whatever the time.
        trips = new Completion<TLanes>(terms, terms.Options.Seed).Complete(trips, () => isLarge && best.Rank.Missed == 0 && isOver());
        best.Offer(trips);
        return trips;
    }

    /// <summary>Those routes of a plain instance that keep the rules; the fullest, if there are more than vehicles.</summary>
    private Trip[] Sound(int[][] routes)
    {
        VehicleKind kind = terms.Kinds[0];
        IEnumerable<int[]> sound = routes.Where(route => Audit.Passes(terms, kind, route, terms.Length(kind, route)));
        if (routes.Length > terms.FleetSize)
            sound = sound.OrderByDescending(terms.Fullness).Take(terms.FleetSize);
        return [.. sound.Select(route => new Trip(0, route))];
    }
}
