using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>Which rules a problem needs beyond its first capacity. That one is priced by the search itself.</summary>
internal static class Rulebook
{
    public static RouteRule<TLanes>[] For<TLanes>(Subproblem problem)
        where TLanes : struct, ILanes<TLanes>
    {
        ProblemData data = problem.Data;
        List<RouteRule<TLanes>> rules = [];
        if (data.NeedsTimetable)
        {
            TimeWindows<TLanes> windows = data.Has(Traits.SeveralTrips | Traits.ReleaseTimes)
                ? new TripWindows<TLanes>(problem)
                : new TimeWindows<TLanes>(problem);
            rules.Add(windows);
            if (AnyHas(type => type.MaxDuration))
                rules.Add(new DurationLimit<TLanes>(problem, windows));
            if (data.HasTimetableRules)
                rules.Add(new WorkingTime<TLanes>(problem, windows));
        }
        else
        {
            AddSum(data.Instance.Service, data.Pace, type => type.MaxDuration);
        }
        AddSum(_ => 0, perDistance: 1, type => type.MaxDistance);
        AddSum(node => data.IsReload(node) ? 0 : 1, perDistance: 0, type => type.MaxStops);
        if (data.Has(Traits.SeveralTrips))
            AddSum(node => data.IsReload(node) ? 1 : 0, perDistance: 0, type => type.MaxReloads);

        for (int dimension = 0; dimension < data.Loads.Length; dimension++)
        {
            LoadUnits units = data.Loads[dimension];
            bool canRise = units.Pickups is not null && data.Has(Traits.Pickups);
            if (data.HasLinkedStops ? canRise || data.Has(Traits.SeveralTrips) : canRise && !data.Has(Traits.Backhauls))
            {
                rules.Add(data.HasLinkedStops
                    ? new TripLoad<TLanes>(problem, dimension)
                    : new PeakLoad<TLanes>(problem, dimension));
                continue;
            }
            if (dimension > 0)
                AddSum(node => units.Demands[node], perDistance: 0, type => type.Capacities[dimension]);
            // Backhauls find the vehicle empty.
            if (canRise)
                AddSum(node => units.Pickups![node], perDistance: 0, type => type.Capacities[dimension]);
        }
        if (data.Has(Traits.AllowedVehicles))
            rules.Add(new AllowedTypes<TLanes>(problem));
        if (data.Has(Traits.Sequences))
            rules.Add(new StopSequence<TLanes>(problem));
        if (data.Has(Traits.Backhauls))
            rules.Add(new BackhaulsLast<TLanes>(problem));
        if (data.Has(Traits.UncertainDemand))
            rules.Add(new ExpectedRefills<TLanes>(problem));
        return [.. rules];

        bool AnyHas(Converter<VehicleTypeData, double> limit) =>
            Array.Exists(problem.Types, type => double.IsFinite(limit(type)));

        void AddSum(Converter<int, double> perStop, double perDistance, Converter<VehicleTypeData, double> limit)
        {
            if (AnyHas(limit))
                rules.Add(new SumLimit<TLanes>(problem, perStop, perDistance, limit));
        }
    }
}
