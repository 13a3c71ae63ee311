using System.Collections.Immutable;

namespace AntMstVrp.Problem;

/// <summary>
/// What an instance holds besides positions, names and distances, where one capacity and one list of demands cannot
/// say it. The names and positions in these depots and stops are not used.
/// </summary>
internal sealed record RichParts(ImmutableArray<Depot> Depots, ImmutableArray<Stop> Stops, ImmutableArray<VehicleType> Types)
{
    /// <summary>Travel times, row-major. Never write to it.</summary>
    public double[]? Times { get; init; }

    public double? Speed { get; init; }

    /// <summary>Whether times are minutes from midnight, which messages show as on a clock.</summary>
    public bool TimesAreMinutes { get; init; }

    /// <summary>The type of each vehicle, where a file does not list them type by type.</summary>
    public int[]? TypeOfVehicle { get; init; }

    /// <summary>The service time of every stop; null when they differ.</summary>
    public double? CommonServiceTime =>
        Stops.All(stop => stop.ServiceTime == Stops[0].ServiceTime) ? Stops.FirstOrDefault()?.ServiceTime : null;

    public ImmutableArray<double> FirstDeliveries() =>
        [.. Depots.Select(_ => 0.0), .. Stops.Select(stop => stop.Deliveries.FirstOrDefault())];

    /// <summary>Gives each stop what follows from its windows and from the other end of its shipment.</summary>
    public RichParts Completed() =>
        Stops.Any(stop => !stop.Windows.IsEmpty || stop.DeliverTo is not null)
            ? this with { Stops = Shipments.Completed([.. Stops.Select(WithOrderedWindows)]) }
            : this;

    /// <summary>Gives every type a number for each capacity.</summary>
    public RichParts WithAllCapacities()
    {
        int count = Types.Select(type => type.Capacities.Length).DefaultIfEmpty().Max();
        if (count == 0)
            count = Stops.Select(stop => Math.Max(stop.Deliveries.Length, stop.Pickups.Length)).Append(1).Max();
        ImmutableArray<double> unlimited = [.. Enumerable.Repeat(InstanceRules.MaxValue, count)];
        return WithEachType(type => type.Capacities.IsEmpty ? type with { Capacities = unlimited } : type);
    }

    public RichParts WithCapacity(double capacity)
    {
        InstanceRules.Require(
            Types.All(type => type.Capacities.Take(1).SequenceEqual(Types[0].Capacities.Take(1))),
            "one capacity cannot replace those of a mixed fleet; change the vehicle types");
        return WithEachType(type => type with { Capacities = [capacity, .. type.Capacities.Skip(1)] });
    }

    public RichParts WithVehicles(int? count)
    {
        if (Types.Length > 1 && count is not null)
        {
            InstanceRules.Require(
                Types.Sum(type => type.Count ?? (double)Stops.Length) <= count,
                "one number of vehicles cannot limit several depots or vehicle types; give each type its count");
            return this;
        }
        return WithEachType(type => type with { Count = count }) with { TypeOfVehicle = null };
    }

    public RichParts WithMaxDuration(double? limit) => WithEachType(type => type with { MaxDuration = limit });

    public RichParts WithServiceTime(double time) => this with { Stops = [.. Stops.Select(stop => stop with { ServiceTime = time })] };

    public RichParts WithEachType(Func<VehicleType, VehicleType> change) => this with { Types = [.. Types.Select(change)] };

    public Features FindFeatures()
    {
        Features features = When(Depots.Length > 1, Features.SeveralDepots)
            | When(Depots.Any(depot => IsWindow(depot.Open, depot.Close)), Features.TimeWindows)
            | When(Types.Length > 1, Features.MixedFleet)
            | When(Times is not null || Speed is not null, Features.TravelTimes)
            | When(CommonServiceTime is null, Features.ServiceTimes);
        foreach (Stop stop in Stops)
        {
            features |= When(IsWindow(stop.Open, stop.Close) || stop.Windows.Length > 1, Features.TimeWindows)
                | When(stop.Pickups.Any(amount => amount != 0), Features.Pickups)
                | When(stop.Prize is not null, Features.Prizes)
                | When(stop.Sequence > 0, Features.Sequences)
                | When(stop.DeliverTo is not null, Features.Shipments)
                | When(stop.Release > 0, Features.Releases)
                | When(stop.Windows.Length > 1, Features.SeveralWindows)
                | When(!stop.Skills.IsEmpty && LacksSkillsFor(stop), Features.AllowedTypes)
                | When(stop.AllowedTypes?.Distinct().Count() < Types.Length, Features.AllowedTypes);
        }
        foreach (VehicleType type in Types)
        {
            features |= When(IsWindow(type.ShiftStart, type.ShiftEnd), Features.TimeWindows)
                | When(type.End is null, Features.OpenRoutes)
                | When(type.FixedCost != 0 || type.CostPerDistance != 1, Features.VehicleCosts)
                | When(type.MaxDistance is not null, Features.DistanceLimits)
                | When(type.MaxStops is not null, Features.StopLimits)
                | When(type.MaxTrips != 1, Features.Trips)
                | When(type.Break is not null, Features.Breaks)
                | When(type.SpeedFactor != 1, Features.VehicleSpeeds)
                | When(type.CostPerTime != 0, Features.TimeCosts)
                | When(double.IsFinite(type.LatestStart), Features.LatestStarts)
                | When(type.MaxDrivingTime is not null, Features.DrivingLimits)
                | When(type.Capacities.Length > 1, Features.SeveralCapacities);
        }
        return features;
    }

    private bool LacksSkillsFor(Stop stop) => !Types.All(type => type.HasSkillsFor(stop));

    /// <summary>Windows that make no sense are left as they are, for <see cref="RichRules"/> to name.</summary>
    private static Stop WithOrderedWindows(Stop stop)
    {
        if (!stop.Windows.All(window => window.Open >= 0 && window.Open <= window.Close))
            return stop;
        List<TimeWindow> merged = [];
        foreach (TimeWindow given in stop.Windows.OrderBy(window => window.Open))
        {
            var window = new TimeWindow(Math.Max(given.Open, stop.Open), Math.Min(given.Close, stop.Close));
            if (merged is [.., var last] && window.Open <= last.Close)
                merged[^1] = last with { Close = Math.Max(last.Close, window.Close) };
            else if (window.Open <= window.Close)
                merged.Add(window);
        }
        return merged.Count == 0
            ? stop
            : stop with
            {
                Open = merged[0].Open,
                Close = merged[^1].Close,
                Windows = merged.Count > 1 ? [.. merged] : []
            };
    }

    private static bool IsWindow(double open, double close) => open > 0 || double.IsFinite(close);

    private static Features When(bool condition, Features feature) => condition ? feature : Features.None;
}
