using AntMstVrp.Kernels;
using AntMstVrp.Problem;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Rules;

/// <summary>Which rules a problem needs beyond its first capacity. A plain one needs none.</summary>
internal static class Rulebook
{
    public static RouteRule<TLanes>[] For<TLanes>(SearchSpace space)
        where TLanes : struct, ILanes<TLanes>
    {
        Terms terms = space.Terms;
        List<RouteRule<TLanes>> rules = [];
        if (terms.NeedsTimetable)
        {
            var windows = new TimeWindows<TLanes>(space);
            rules.Add(windows);
            if (AnyHas(kind => kind.MaxDuration))
                rules.Add(new DurationLimit<TLanes>(space, windows));
        }
        else
        {
            AddSum(terms.Instance.Service, terms.Pace, kind => kind.MaxDuration);
        }
        AddSum(_ => 0, perDistance: 1, kind => kind.MaxDistance);
        AddSum(_ => 1, perDistance: 0, kind => kind.MaxStops);

        for (int dimension = 0; dimension < terms.Loads.Length; dimension++)
        {
            LoadUnits units = terms.Loads[dimension];
            if (units.Pickups is not null)
                rules.Add(new PeakLoad<TLanes>(space, dimension));
            else if (dimension > 0)
                AddSum(node => units.Demands[node], perDistance: 0, kind => kind.Capacities[dimension]);
        }
        if (terms.Instance.Has(Features.AllowedTypes))
            rules.Add(new AllowedTypes<TLanes>(space));
        return [.. rules];

        bool AnyHas(Converter<VehicleKind, double> limit) => Array.Exists(space.Kinds, kind => double.IsFinite(limit(kind)));

        void AddSum(Converter<int, double> perStop, double perDistance, Converter<VehicleKind, double> limit)
        {
            if (AnyHas(limit))
                rules.Add(new SumLimit<TLanes>(space, perStop, perDistance, limit));
        }
    }
}
