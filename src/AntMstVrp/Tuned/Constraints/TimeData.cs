using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>When service at a stop may start, and how long it takes.</summary>
internal readonly record struct Window(double Open, double Close, double Service);

/// <summary>When a vehicle may leave, when its route may end, and what its travel times are multiplied by.</summary>
internal readonly record struct Shift(Window Departure, Window Return, float TimeFactor);

/// <summary>The times of a subproblem, counted from the first departure so that floats keep their precision.</summary>
internal sealed class TimeData
{
    // Later than any time that an instance can hold, yet finite, so that no difference is undefined.
    private const double Never = 1e20;

    private readonly DistanceTable table;

    public TimeData(Subproblem problem, double margin)
    {
        double origin = problem.Types.Min(type => type.Departure.Earliest);
        Instance instance = problem.Instance;
        Windows = problem.PerNode(node => From((instance.Open(node), instance.Close(node)), instance.Service(node)));
        Shifts = Array.ConvertAll(problem.Types, type =>
            new Shift(From(type.Departure, 0), From(type.Return, 0), (float)type.TimeFactor));
        Origin = origin;
        Pace = (float)problem.Data.Pace;
        HasTable = problem.Times is not null;
        table = problem.Times ?? default;

        Window From((double Open, double Close) hours, double service)
        {
            double close = Math.Min(Never, (hours.Close - origin) * margin);
            return new(Math.Min(hours.Open - origin, close), close, service);
        }
    }

    /// <summary>The instance's time that counts as 0.</summary>
    public double Origin { get; }

    public Window[] Windows { get; }

    /// <summary>For each vehicle type.</summary>
    public Shift[] Shifts { get; }

    /// <summary>The time that a unit of distance takes, unless <see cref="HasTable"/>.</summary>
    public float Pace { get; }

    public bool HasTable { get; }

    public ref readonly DistanceTable Table => ref table;

    [MethodImpl(Compile.Inline)]
    public float Travel(int from, int to, float arc) =>
        !HasTable ? arc * Pace : to == VehicleTypeData.OpenEnd ? 0 : table.Distance(from, to);
}
