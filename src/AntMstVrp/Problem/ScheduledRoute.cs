using System.Collections.Immutable;
using AntMstVrp.Problem;

namespace AntMstVrp;

/// <summary>One vehicle's day. It leaves at the earliest time that gives the route its least duration.</summary>
public sealed class ScheduledRoute
{
    internal ScheduledRoute(Instance instance, int vehicle, ImmutableArray<int> stops)
    {
        Vehicle = vehicle;
        Type = instance.TypeOf(vehicle);
        var timing = new RouteTiming(instance, Type, stops);
        Timing[] clocks = timing.Clocks(timing.Best.Delay);
        decimal[][] loads = [.. Type.Capacities.Select((_, capacity) => RouteLoads.Of(instance, stops, capacity))];
        // A decimal difference can be a negative zero, which adding 0 makes plain.
        ImmutableArray<double> LoadAfter(int visits) => [.. loads.Select(load => (double)load[visits] + 0.0)];
        double driven = 0;
        Visits =
        [
            .. stops.Select((node, index) => new Visit
            {
                Node = node,
                IsReload = node < instance.DepotCount,
                Arrival = clocks[index].Arrival,
                Start = clocks[index].Start,
                Departure = clocks[index].Now,
                Distance = driven += timing.Legs[index],
                Load = LoadAfter(index + 1),
            }),
        ];
        StartLoad = LoadAfter(0);
        Departure = clocks[^1].Departure;
        End = clocks[^1].Now;
        Duration = timing.Best.Duration;
        DrivingTime = timing.Best.Driving;
        Distance = timing.Distance;
        Break = clocks[^1].BreakStart is { } start ? new(start, start + Type.Break!.Duration, timing.BreakLeg) : null;
        (RefillDistance, Risk) = Recourse.Of(instance, Type, stops);
    }

    /// <summary>The vehicle's number, as in <see cref="Solution.RouteVehicles"/>.</summary>
    public int Vehicle { get; }

    /// <summary>The vehicle's type.</summary>
    public VehicleType Type { get; }

    /// <summary>When it leaves its depot.</summary>
    public double Departure { get; }

    /// <summary>When it is in at its end depot, or on an open route when the last service ends.</summary>
    public double End { get; }

    /// <summary>The time from <see cref="Departure"/> to <see cref="End"/>.</summary>
    public double Duration { get; }

    /// <summary>The route's length.</summary>
    public double Distance { get; }

    /// <summary>
    /// The vehicle's fixed cost, plus its rates times the duration and the distance, refills included.
    /// </summary>
    public double Cost => Type.CostOf(Distance + RefillDistance, Duration);

    /// <summary>The part of <see cref="Duration"/> that it travels.</summary>
    public double DrivingTime { get; }

    /// <summary>The driver's break; null when the route needs none, or has no time for it.</summary>
    public ScheduledBreak? Break { get; }

    /// <summary>With uncertain demand, what running out is expected to add to <see cref="Distance"/>.</summary>
    public double RefillDistance { get; }

    /// <summary>With uncertain demand, the probability that the vehicle runs out.</summary>
    public double Risk { get; }

    /// <summary>What it carries as it leaves its depot: a number for each capacity.</summary>
    public ImmutableArray<double> StartLoad { get; }

    /// <summary>The stops and reloads, in order.</summary>
    public ImmutableArray<Visit> Visits { get; }

    internal int StopCount => Visits.Count(visit => !visit.IsReload);

    internal int TripCount => 1 + Visits.Length - StopCount;
}
