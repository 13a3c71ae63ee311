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
            var windows = new TimeWindows<TLanes>(problem);
            rules.Add(windows);
            if (AnyHas(type => type.MaxDuration))
                rules.Add(new DurationLimit<TLanes>(problem, windows));
        }
        else
        {
            AddSum(data.Instance.Service, data.Pace, type => type.MaxDuration);
        }
        AddSum(_ => 0, perDistance: 1, type => type.MaxDistance);
        AddSum(_ => 1, perDistance: 0, type => type.MaxStops);

        for (int dimension = 0; dimension < data.Loads.Length; dimension++)
        {
            LoadUnits units = data.Loads[dimension];
            if (units.Pickups is not null && data.Has(Traits.Pickups))
                rules.Add(new PeakLoad<TLanes>(problem, dimension));
            else if (dimension > 0)
                AddSum(node => units.Demands[node], perDistance: 0, type => type.Capacities[dimension]);
        }
        if (data.Has(Traits.AllowedVehicles))
            rules.Add(new AllowedTypes<TLanes>(problem));
        if (data.Has(Traits.Sequences))
            rules.Add(new StopSequence<TLanes>(problem));
        return [.. rules];

        bool AnyHas(Converter<VehicleTypeData, double> limit) => Array.Exists(problem.Types, type => double.IsFinite(limit(type)));

        void AddSum(Converter<int, double> perStop, double perDistance, Converter<VehicleTypeData, double> limit)
        {
            if (AnyHas(limit))
                rules.Add(new SumLimit<TLanes>(problem, perStop, perDistance, limit));
        }
    }
}
