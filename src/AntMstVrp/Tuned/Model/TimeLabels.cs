using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using static AntMstVrp.Tuned.RouteEvaluator;

namespace AntMstVrp.Tuned;

/// <summary>
/// The ways to have reached some point of a route, of which none is both as early and as free to leave late as another.
/// They share their work, and only the least late are kept. A vehicle that is late is set back to the close.
/// </summary>
internal sealed class TimeLabels
{
    private Label[] labels = new Label[4], before = new Label[4];
    private int count;
    private double departure;

    public double Lateness { get; private set; }

    /// <summary>All the time so far but the waiting.</summary>
    public double Work { get; private set; }

    public void Start(double earliest, double latest, double lateness)
    {
        StartEmpty(earliest, work: 0);
        Add(new(earliest, latest), lateness);
    }

    public void StartEmpty(double earliest, double work) =>
        (count, departure, Work, Lateness) = (0, earliest, work, double.PositiveInfinity);

    [MethodImpl(Compile.Inline)]
    public void Drive(double travel)
    {
        Work += travel;
        foreach (ref Label label in labels.AsSpan(0, count))
            label.Now += travel;
    }

    /// <summary>Adds the ways in which a vehicle without its break so far takes it on the next leg.</summary>
    [MethodImpl(Compile.Inline)]
    public void AddRested(TimeLabels unrested, double travel, DriverBreak rest)
    {
        double mostWork = rest.MaxWorkBefore ?? double.PositiveInfinity,
            lateness = unrested.Lateness + Beyond(unrested.Work, mostWork);
        double drivenAfter = double.MaxNative(0, travel - double.MaxNative(0, mostWork - unrested.Work));
        foreach (Label label in unrested.labels.AsSpan(0, unrested.count))
        {
            double ready =
                double.MaxNative(double.MinNative(label.Now, rest.Latest) + travel, rest.Earliest + drivenAfter);
            Add(new(ready + rest.Duration, LeaveBy(label, rest.Latest - unrested.Work)),
                lateness + Beyond(label.Now, rest.Latest));
        }
    }

    [MethodImpl(Compile.Hot)]
    public void Serve(ReadOnlySpan<TimeWindow> windows, double service)
    {
        (labels, before) = (before, labels);
        ReadOnlySpan<Label> arrivals = before.AsSpan(0, count);
        double lateness = Lateness;
        (count, Lateness) = (0, double.PositiveInfinity);
        foreach (Label label in arrivals)
        {
            foreach (TimeWindow window in windows)
            {
                double start = double.MaxNative(label.Now, window.Open),
                    end = double.MinNative(start, window.Close) + service;
                Add(new(end, LeaveBy(label, window.Close - Work)), lateness + Beyond(start, window.Close));
            }
        }
        Work += service;
    }

    /// <summary>The best way to have ended the route here.</summary>
    [MethodImpl(Compile.Hot)]
    public RouteTimes Best(double latestEnd)
    {
        var best = new RouteTimes(double.PositiveInfinity, 0, 0);
        foreach (Label label in labels.AsSpan(0, count))
        {
            double duration = double.MaxNative(Work, label.Now - label.LatestDeparture);
            var times = new RouteTimes(Lateness + Beyond(label.Now, latestEnd), duration, label.Now);
            best = times.IsBetterThan(best) ? times : best;
        }
        return best;
    }

    [MethodImpl(Compile.Inline)]
    private double LeaveBy(Label label, double time) =>
        double.MaxNative(departure, double.MinNative(label.LatestDeparture, time));

    [MethodImpl(Compile.Inline)]
    private void Add(Label label, double lateness)
    {
        if (lateness < Lateness)
            (labels[0], count, Lateness) = (label, 1, lateness);
        else if (lateness == Lateness)
            AddUnlessDominated(label);
    }

    [MethodImpl(Compile.Apart)]
    private void AddUnlessDominated(Label label)
    {
        int kept = 0;
        for (int i = 0; i < count; i++)
        {
            // No label can have been dropped yet: it would be dominated by this one.
            if (labels[i].Dominates(label))
                return;
            if (!label.Dominates(labels[i]))
                labels[kept++] = labels[i];
        }
        if (kept == labels.Length)
            Array.Resize(ref labels, 2 * kept);
        labels[kept] = label;
        count = kept + 1;
    }

    private record struct Label(double Now, double LatestDeparture)
    {
        public readonly bool Dominates(Label other) => Now <= other.Now && LatestDeparture >= other.LatestDeparture;
    }
}
