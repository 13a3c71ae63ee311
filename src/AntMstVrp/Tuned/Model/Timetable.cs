using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using static AntMstVrp.Tuned.RouteEvaluator;

namespace AntMstVrp.Tuned;

/// <summary>A route's least lateness, and then its least duration.</summary>
internal readonly record struct RouteTimes(double Lateness, double Duration, double End)
{
    public bool IsBetterThan(in RouteTimes other) =>
        Lateness < other.Lateness || (Lateness == other.Lateness && Duration < other.Duration);

    public double Overtime(double limit) => IsWithin(End, End - Duration + limit) ? 0 : Beyond(Duration, limit);
}

/// <summary>
/// Works out a route's times under every rule, by labelling. A label is one way to have come so far, by some choice of
/// windows and of the place for the break. Those with the break behind them are kept apart from the rest.
/// One belongs to one thread.
/// </summary>
internal sealed class Timetable(ProblemData data)
{
    private readonly NodeHours[] hours = data.Hours;
    private readonly int depots = data.Instance.DepotCount;
    private readonly bool hasReleases = data.Has(Traits.ReleaseTimes);
    private readonly bool needsDuration = data.Has(Traits.DurationLimit | Traits.TimeCosts);
    private readonly TimeLabels unrested = new(), rested = new();

    /// <param name="type">The vehicle.</param>
    /// <param name="stops">In the instance's numbering.</param>
    /// <param name="travel">The vehicle's time to each stop, and then to its end.</param>
    [MethodImpl(Compile.Hot)]
    public RouteTimes Of(VehicleTypeData type, ReadOnlySpan<int> stops, ReadOnlySpan<double> travel)
    {
        double earliest = Math.Max(type.Departure.Earliest, ReleaseOf(stops));
        DriverBreak? rest = type.Break;
        Follow(type, stops, travel, earliest, rest);
        if (rest is null)
            return unrested.Best(latestEnd: double.PositiveInfinity);

        RouteTimes best = rested.Best(latestEnd: double.PositiveInfinity);
        if (rest.IsAlwaysDue || !IsWithin(unrested.Work, rest.MaxWorkBefore ?? double.PositiveInfinity))
            return best;
        best = Better(best, unrested.Best(rest.Latest));
        if (double.IsInfinity(rest.Latest) || (best.Lateness == 0 && !needsDuration))
            return best;
        // A route that leaves once the time for the break is over needs none either.
        Follow(type, stops, travel, Math.Max(earliest, rest.Latest), rest: null, mostLateness: best.Lateness);
        return Better(best, unrested.Best(latestEnd: double.PositiveInfinity));
    }

    private static RouteTimes Better(in RouteTimes a, in RouteTimes b) => b.IsBetterThan(a) ? b : a;

    /// <summary>That of the trip which the stops begin with.</summary>
    [MethodImpl(Compile.Inline)]
    private double ReleaseOf(ReadOnlySpan<int> stops)
    {
        double release = 0;
        for (int i = 0; hasReleases && i < stops.Length && stops[i] >= depots; i++)
            release = double.MaxNative(release, hours[stops[i]].Release);
        return release;
    }

    [MethodImpl(Compile.Hot)]
    private void Follow(
        VehicleTypeData type, ReadOnlySpan<int> stops, ReadOnlySpan<double> travel, double earliest, DriverBreak? rest,
        double mostLateness = double.PositiveInfinity)
    {
        (double departure, double latest) = (Math.Min(earliest, type.Departure.Latest), type.Departure.Latest);
        // Where duration does not matter, no label is kept for leaving later.
        unrested.Start(departure, needsDuration ? latest : departure, Beyond(earliest, latest));
        rested.StartEmpty(departure, rest?.Duration ?? 0);
        for (int i = 0; i <= stops.Length && unrested.Lateness <= mostLateness; i++)
        {
            if (rest is not null)
            {
                rested.Drive(travel[i]);
                rested.AddRested(unrested, travel[i], rest);
            }
            unrested.Drive(travel[i]);

            TimeWindow own = new(type.Return.Earliest, type.Return.Latest);
            scoped ReadOnlySpan<TimeWindow> windows = new(in own);
            double service = 0;
            if (i < stops.Length && stops[i] < depots)
            {
                own = hours[stops[i]].Windows[0];
                own = own with { Open = double.MaxNative(own.Open, ReleaseOf(stops[(i + 1)..])) };
                service = type.LoadingTime;
            }
            else if (i < stops.Length)
            {
                windows = hours[stops[i]].Windows;
                service = hours[stops[i]].Service;
            }
            unrested.Serve(windows, service);
            if (rest is not null)
                rested.Serve(windows, service);
        }
    }
}
