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
        ImmutableArray<int> nodes = Type.End is { } end ? stops.Add(end) : stops;
        double[] legs = [.. nodes.Select((node, index) => instance.Distance(index == 0 ? Type.Start : nodes[index - 1], node))];
        var earliest = new Timing(instance, Type);
        for (int index = 0; index < nodes.Length; index++)
            earliest.Visit(nodes[index], legs[index]);

        var clock = new Timing(instance, Type, earliest.Delay);
        decimal[] load = [.. Type.Capacities.Select((_, capacity) => stops.Sum(stop => (decimal)instance.Delivery(stop, capacity)))];
        Departure = clock.Now;
        StartLoad = Doubles(load);
        var visits = ImmutableArray.CreateBuilder<Visit>(stops.Length);
        foreach ((int index, int node) in nodes.Index())
        {
            clock.Visit(node, legs[index]);
            Distance += legs[index];
            for (int capacity = 0; capacity < load.Length; capacity++)
                load[capacity] += (decimal)instance.Pickup(node, capacity) - (decimal)instance.Delivery(node, capacity);
            if (index == stops.Length)
                break;
            visits.Add(new Visit
            {
                Node = node,
                Arrival = clock.Arrival,
                Start = clock.Start,
                Departure = clock.Now,
                Distance = Distance,
                Load = Doubles(load),
            });
        }
        Visits = visits.MoveToImmutable();
        End = clock.Now;
        Duration = earliest.Duration;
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

    /// <summary>The vehicle's fixed cost, plus its rate times the distance.</summary>
    public double Cost => Type.FixedCost + Type.CostPerDistance * Distance;

    /// <summary>What it carries as it leaves its depot: a number for each capacity.</summary>
    public ImmutableArray<double> StartLoad { get; }

    /// <summary>The stops, in order.</summary>
    public ImmutableArray<Visit> Visits { get; }

    // A decimal difference can be a negative zero, which adding 0 makes plain.
    private static ImmutableArray<double> Doubles(decimal[] load) => [.. load.Select(amount => (double)amount + 0.0)];
}
