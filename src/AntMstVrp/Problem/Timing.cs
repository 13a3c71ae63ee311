namespace AntMstVrp.Problem;

/// <summary>A vehicle's clock along a route, from a given departure; and how much later it had better leave.</summary>
internal struct Timing(double departure, double latestDeparture)
{
    private double service, resting, waiting;

    public double Departure { get; } = departure;

    public double Arrival { get; private set; } = departure;

    public double Start { get; private set; } = departure;

    /// <summary>When the vehicle is done at the node where it is.</summary>
    public double Now { get; private set; } = departure;

    public double Driving { get; private set; }

    /// <summary>How much later it could have left, and kept each of the windows that it has used.</summary>
    public double Slack { get; private set; } = latestDeparture - departure;

    public bool IsLate { get; private set; } = Tolerance.Exceeds(departure, latestDeparture);

    /// <summary>When its break started, if it has had one.</summary>
    public double? BreakStart { get; private set; }

    /// <summary>The least delay that gives the least duration. The route then ends no later.</summary>
    public readonly double Delay => Math.Clamp(Slack, 0, waiting);

    /// <summary>The waiting that <see cref="Delay"/> does not save.</summary>
    public readonly double Waiting => waiting - Delay;

    public readonly double Work => Driving + service;

    public readonly double Duration => Work + resting + Waiting;

    public void Drive(double travel)
    {
        Arrival = Now += travel;
        Driving += travel;
    }

    /// <summary>Takes the break before, during or after the drive, and drives while it may not yet start.</summary>
    /// <param name="travel">The time of the drive.</param>
    /// <param name="rest">The break.</param>
    /// <param name="isFirstLeg">Whether the vehicle is still at its depot, where a break would rest nobody.</param>
    public void DriveAndRest(double travel, DriverBreak rest, bool isFirstLeg)
    {
        IsLate |= Tolerance.Exceeds(Now, rest.Latest) || Tolerance.Exceeds(Work, rest.MaxWorkBefore);
        Slack = Math.Min(Slack, waiting + (rest.Latest - Now));
        double mayDrive =
            Math.Clamp(Math.Min(rest.Latest - Now, (rest.MaxWorkBefore ?? double.PositiveInfinity) - Work), 0, travel);
        double before = Now >= rest.Earliest && !isFirstLeg ? 0 : mayDrive, start = Math.Max(Now + before, rest.Earliest);
        double ready = start + rest.Duration + (travel - before);
        waiting += start - (Now + before);
        resting += rest.Duration;
        Driving += travel;
        Arrival = before == travel ? Now + travel : ready;
        BreakStart = start;
        Now = ready;
    }

    public void RequireBy(double time) => IsLate |= Tolerance.Exceeds(Now, time);

    public void Serve(TimeWindow window, double stay)
    {
        Start = Math.Max(Now, window.Open);
        IsLate |= Tolerance.Exceeds(Start, window.Close);
        waiting += Start - Now;
        Slack = Math.Min(Slack, waiting + (window.Close - Start));
        service += stay;
        Now = Start + stay;
    }
}
