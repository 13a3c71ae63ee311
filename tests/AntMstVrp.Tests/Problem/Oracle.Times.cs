namespace AntMstVrp.Tests.Problem;

// A day is a row of events, each with one window. Every choice of windows and of the break's leg is one such row.
internal sealed partial class Oracle
{
    /// <summary>Null when the route cannot be on time.</summary>
    public double? LeastDuration(VehicleType type, int[] route) =>
        Days(type, route).SelectMany(day => WithBreak(type.Break, day)).Min(day => LeastDuration(day));

    /// <summary>Leaving later never makes a day longer, so this leaves as late as it can.</summary>
    private static double? LeastDuration(Event[] day)
    {
        double latest = day[^1].Close;
        for (int index = day.Length - 2; index >= 0; index--)
            latest = Math.Min(day[index].Close, latest - day[index + 1].Travel - day[index].Stay);
        double departure = Math.Min(latest, Late), now = departure;
        if (departure < day[0].Open - Slack)
            return null;
        foreach (Event next in day.Skip(1))
        {
            now = Math.Max(now + next.Travel, next.Open);
            if (now > next.Close + Slack)
                return null;
            now += next.Stay;
        }
        return now - departure;
    }

    private static IEnumerable<Event[]> WithBreak(DriverBreak rest, Event[] day)
    {
        double mostWork = rest?.MaxWorkBefore ?? double.PositiveInfinity, work = 0;
        if (rest is null
            || (day.Sum(step => step.Travel + step.Stay) <= mostWork + Slack && (rest.Latest < Late || mostWork < Late)))
        {
            double latest = rest?.Latest ?? double.PositiveInfinity;
            yield return [.. day, new(0, 0, latest, 0)];
            yield return [day[0] with { Open = Math.Max(day[0].Open, latest) }, .. day[1..]];
        }
        // A break on the road takes as long as one before the leg, which could then have started that much earlier.
        for (int leg = 1; rest is not null && leg < day.Length - 1
            && work <= mostWork + Slack; work += day[leg].Travel + day[leg++].Stay)
            yield return [.. day[..leg], new(0, rest.Earliest - Math.Min(day[leg].Travel, mostWork - work), rest.Latest,
                rest.Duration), .. day[leg..]];
    }

    private IEnumerable<Event[]> Days(VehicleType type, int[] route)
    {
        int[] nodes = Nodes(type, route);
        double Release(int first) =>
            route.Skip(first).TakeWhile(stop => stop != Reload).Select(stop => problem.Stops[stop].Release)
                .DefaultIfEmpty().Max();
        Stop start = At(type.Start);
        IEnumerable<Event[]> days = [[new(0, Math.Max(Release(0), Math.Max(start.Open, type.ShiftStart)),
            Math.Min(start.Close, type.LatestStart), 0)]];
        foreach (int index in Enumerable.Range(1, nodes.Length - 1))
        {
            Stop stop = At(nodes[index]);
            if (index <= route.Length && route[index - 1] == Reload)
                stop = stop with { Open = Math.Max(stop.Open, Release(index)), ServiceTime = type.LoadingTime };
            double travel = Time(nodes[index - 1], nodes[index]) / type.SpeedFactor;
            TimeWindow[] windows = stop.Windows.IsEmpty ? [new(stop.Open, stop.Close)] : [.. stop.Windows];
            days = days.SelectMany(_ => windows, (day, window) =>
                (Event[])[.. day, new(travel, window.Open, window.Close, stop.ServiceTime)]);
        }
        return days.Select(day => (Event[])[.. day, new(0, 0, type.ShiftEnd, 0)]);
    }

    private readonly record struct Event(double Travel, double Open, double Close, double Stay);
}
