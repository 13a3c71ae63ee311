using System.Collections.Immutable;

namespace AntMstVrp.Problem;

/// <summary>
/// Chooses when a route leaves and on which leg it takes its break, for the least duration. It tries every leg, and
/// every departure at which some stop would use another of its windows.
/// </summary>
internal sealed class RouteTiming
{
    private const int NoBreak = -1;

    private readonly Instance instance;
    private readonly VehicleType type;

    /// <summary>
    /// At the start and at each reload, when the last of that trip's goods is released. The start is entry 0.
    /// </summary>
    private readonly double[] releases;

    public RouteTiming(Instance instance, VehicleType type, ImmutableArray<int> stops)
    {
        this.instance = instance;
        this.type = type;
        StopCount = stops.Length;
        Nodes = type.End is { } end ? stops.Add(end) : stops;
        Legs = new double[Nodes.Length];
        releases = new double[Nodes.Length + 1];
        for (int index = 0, loading = 0; index < Nodes.Length; index++)
        {
            Legs[index] = instance.Distance(NodeBefore(index), Nodes[index]);
            Distance += Legs[index];
            loading = Nodes[index] < instance.DepotCount ? index + 1 : loading;
            releases[loading] = Math.Max(releases[loading], instance.Release(Nodes[index]));
        }

        double earliest = Math.Max(Math.Max(type.ShiftStart, instance.Open(type.Start)), releases[0]);
        Timing unrested = Shortest(earliest, NoBreak);
        (Best, BreakLeg) = (unrested, NoBreak);
        if (type.Break is null || !IsOnTime(unrested))
            return;
        (Timing Clock, int Leg)[] days = [.. WaysToRest(type.Break, earliest).Where(day => IsOnTime(day.Clock))];
        LacksBreak = days.Length == 0;
        double least = days.Select(day => day.Clock.Duration).DefaultIfEmpty().Min();
        if (!LacksBreak)
            (Best, BreakLeg) = days.First(day => !Tolerance.Exceeds(day.Clock.Duration, least));
    }

    /// <summary>The stops and reloads, and then the end depot if there is one.</summary>
    public ImmutableArray<int> Nodes { get; }

    public int StopCount { get; }

    /// <summary>The distance to each node from the one before.</summary>
    public double[] Legs { get; }

    public double Distance { get; }

    /// <summary>
    /// The clock at the end of the route. Of a route that cannot be on time, that of its earliest departure.
    /// </summary>
    public Timing Best { get; }

    /// <summary>The index of the node that the break comes before; negative without one.</summary>
    public int BreakLeg { get; }

    /// <summary>Whether the route is on time only without the break that it needs.</summary>
    public bool LacksBreak { get; }

    public double LatestDeparture => Math.Min(type.LatestStart, instance.Close(type.Start));

    /// <summary>
    /// The clock as it leaves each node, with <see cref="Best"/>'s departure put off by <paramref name="delay"/>.
    /// </summary>
    public Timing[] Clocks(double delay)
    {
        var clocks = new Timing[Nodes.Length];
        Follow(Best.Departure + delay, BreakLeg, clocks);
        return clocks;
    }

    private bool IsOnTime(Timing clock) => !clock.IsLate && !Tolerance.Exceeds(clock.Now, type.ShiftEnd);

    private int NodeBefore(int index) => index == 0 ? type.Start : Nodes[index - 1];

    /// <summary>
    /// Those that are preferred among equals come first: no break, and then one that splits the work well.
    /// </summary>
    private IEnumerable<(Timing Clock, int Leg)> WaysToRest(DriverBreak rest, double earliest)
    {
        var clocks = new Timing[Nodes.Length];
        double work = Follow(earliest, NoBreak, clocks).Work;
        if (!rest.IsAlwaysDue && !Tolerance.Exceeds(work, rest.MaxWorkBefore))
        {
            yield return (Shortest(earliest, NoBreak, latestEnd: rest.Latest), NoBreak);
            if (double.IsFinite(rest.Latest))
                yield return (Shortest(Math.Max(earliest, rest.Latest), NoBreak), NoBreak);
        }
        double WorkBefore(int leg) => leg == 0 ? 0 : clocks[leg - 1].Work;
        foreach (int leg in Enumerable.Range(0, Nodes.Length).OrderBy(leg => Math.Abs(WorkBefore(leg) - work / 2)))
            yield return (Shortest(earliest, leg), leg);
    }

    private Timing Shortest(double earliest, int breakLeg, double latestEnd = double.PositiveInfinity)
    {
        Timing best = EndingBy(earliest), clock = best;
        while (instance.Has(Features.SeveralWindows) && IsOnTime(clock) && clock.Waiting > 0)
        {
            // It leaves just late enough to miss a window, and so takes that stop's next one.
            clock = EndingBy(clock.Departure + Math.Max(0, clock.Slack) + 4 * Tolerance.Relative * clock.Now);
            if (IsOnTime(clock) && Tolerance.Exceeds(best.Duration, clock.Duration))
                best = clock;
        }
        return best;

        Timing EndingBy(double departure)
        {
            Timing ended = Follow(departure, breakLeg, []);
            ended.RequireBy(latestEnd);
            return ended;
        }
    }

    private Timing Follow(double departure, int breakLeg, Span<Timing> clocks)
    {
        var clock = new Timing(departure, LatestDeparture);
        for (int index = 0; index < Nodes.Length; index++)
        {
            int node = Nodes[index];
            double time = instance.Has(Features.TravelTimes) ? instance.TravelTime(NodeBefore(index), node) : Legs[index];
            if (index == breakLeg)
                clock.DriveAndRest(time / type.SpeedFactor, type.Break!, isFirstLeg: index == 0);
            else
                clock.Drive(time / type.SpeedFactor);
            bool isReload = node < instance.DepotCount && index < StopCount;
            clock.Serve(WindowAt(index, clock.Now), isReload ? type.LoadingTime : instance.Service(node));
            if (!clocks.IsEmpty)
                clocks[index] = clock;
        }
        return clock;
    }

    /// <summary>The first window that is not over by <paramref name="now"/>, or else the last.</summary>
    private TimeWindow WindowAt(int index, double now)
    {
        int node = Nodes[index];
        foreach (TimeWindow window in instance.Windows(node))
        {
            if (!Tolerance.Exceeds(now, window.Close))
                return window;
        }
        return new(Math.Max(instance.Open(node), releases[index + 1]), instance.Close(node));
    }
}
