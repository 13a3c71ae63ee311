using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Rulers;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Rules;

/// <summary>When service at a stop may start, and how long it takes.</summary>
internal readonly record struct Window(double Open, double Close, double Service);

/// <summary>When a vehicle may leave, and when its route may end.</summary>
internal readonly record struct Shift(Window Departure, Window Return);

/// <summary>The times of a search space, counted from the first departure so that floats keep their precision.</summary>
internal sealed class Hours
{
    // Later than any time that an instance can hold, yet finite, so that no difference is undefined.
    private const double Never = 1e20;

    private readonly TableRuler table;

    public Hours(SearchSpace space, double margin)
    {
        double origin = space.Kinds.Min(kind => kind.Departure.Earliest);
        Instance instance = space.Instance;
        Windows = space.PerNode(node => From((instance.Open(node), instance.Close(node)), instance.Service(node)));
        Shifts = Array.ConvertAll(space.Kinds, kind => new Shift(From(kind.Departure, 0), From(kind.Return, 0)));
        Pace = (float)space.Terms.Pace;
        HasTable = space.Times is not null;
        table = space.Times ?? default;

        Window From((double Open, double Close) hours, double service)
        {
            double close = Math.Min(Never, (hours.Close - origin) * margin);
            return new(Math.Min(hours.Open - origin, close), close, service);
        }
    }

    public Window[] Windows { get; }

    /// <summary>For each kind of vehicle.</summary>
    public Shift[] Shifts { get; }

    /// <summary>The time that a unit of distance takes, unless <see cref="HasTable"/>.</summary>
    public float Pace { get; }

    public bool HasTable { get; }

    public ref readonly TableRuler Table => ref table;

    [MethodImpl(Compile.Inline)]
    public float Travel(int from, int to, float leg) => !HasTable ? leg * Pace : to == VehicleKind.OpenEnd ? 0 : table.Distance(from, to);
}
