using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Problem;

/// <summary>What every instance must satisfy, however it was made.</summary>
internal static class InstanceRules
{
    /// <summary>The largest magnitude of any number: integers up to here are exact in a double.</summary>
    public const double MaxValue = 1e15;

    /// <summary>The least demand above zero: loads are added as decimals, which hold 28 places.</summary>
    public const double MinDemand = 1e-12;

    public const int MaxNodes = 20_000_001;
    public const int MaxMatrixNodes = 20_001;

    private const string NodeKey = "node";

    public static void Enforce(Instance instance)
    {
        CheckLimits(instance);
        CheckCoordinates(instance);
        CheckMatrix(instance, instance.Matrix, "distance");
        if (instance.Rich is { } parts)
            RichRules.Enforce(instance, parts);
        else
            CheckDemands(instance);
        CheckMatrix(instance, instance.Times, "travel time");
        Combinations.Enforce(instance);
    }

    /// <summary>Refuses a plain instance that plainly has no solution.</summary>
    public static void RefuseUnsolvable(Instance instance)
    {
        for (int node = 1; node < instance.NodeCount; node++)
        {
            if (instance.Demands[node] > instance.Capacity)
                throw Fault(instance, node, Invariant($"has demand {instance.Demands[node]}, above the capacity {instance.Capacity}"));
        }
        if (instance.Vehicles is { } vehicles)
        {
            decimal total = instance.Demands.Sum(demand => (decimal)demand), capacity = (decimal)instance.Capacity;
            if (total > vehicles * capacity)
            {
                decimal needed = Math.Ceiling(total / capacity);
                throw new ArgumentException(Invariant($"the total demand {(double)total} needs at least {needed} vehicles ")
                    + Invariant($"of capacity {capacity}, but the fleet has {vehicles}"));
            }
        }
        if (Reach.FirstOutOfReach(instance) is (int customer, double duration))
        {
            string excess = Invariant($"{SafeText.Cost(duration)}, above the duration limit {instance.MaxDuration}");
            throw Fault(instance, customer, $"is out of reach: its round trip takes {excess}");
        }
    }

    /// <summary>The node that a refusal is about, so that a reader can name its line.</summary>
    public static int? NodeAtFault(ArgumentException error) => error.Data[NodeKey] as int?;

    public static void Require(bool condition, string message)
    {
        if (!condition)
            throw new ArgumentException(message);
    }

    public static void CheckShape(Instance instance)
    {
        int nodes = instance.NodeCount;
        Require(nodes >= 2, "an instance needs a depot and at least one customer");
        Require(nodes <= MaxNodes, Invariant($"an instance can have at most {MaxNodes - 1:N0} customers"));
        Require(Enum.IsDefined(instance.Metric) && Enum.IsDefined(instance.Rounding), "the metric or the rounding is unknown");
        bool hasDistances = instance.Metric != Metric.Explicit || instance.Matrix?.Length == (long)nodes * nodes;
        Require(hasDistances, "there must be a matrix with as many rows as demands");
        bool isMatrixOnly = instance.Matrix is not null && instance.Coordinates.IsEmpty;
        Require(instance.Coordinates.Length == nodes || isMatrixOnly, "there must be as many positions as demands");
        Require(instance.NodeNames.IsEmpty || instance.NodeNames.Length == nodes, "there must be as many node names as demands");
        Require(instance.Name is not null && !instance.NodeNames.Contains(null!), "a name must not be null");
    }

    private static void CheckLimits(Instance instance)
    {
        Require(
            instance.Capacity is > 0 and <= MaxValue,
            Invariant($"the capacity is {instance.Capacity}, but must be above 0 and at most 1e15"));
        Require(instance.Vehicles is null or >= 1, "the number of vehicles must be at least 1");
        Require(
            instance.MaxDuration is null or (> 0 and <= MaxValue),
            Invariant($"the duration limit is {instance.MaxDuration}, but must be above 0 and at most 1e15"));
        Require(
            instance.ServiceTime is >= 0 and <= MaxValue,
            Invariant($"the service time is {instance.ServiceTime}, but must be from 0 to 1e15"));
    }

    private static void CheckCoordinates(Instance instance)
    {
        for (int node = 0; node < instance.Coordinates.Length; node++)
        {
            (double x, double y) = instance.Coordinates[node];
            if (!(Math.Abs(x) <= MaxValue && Math.Abs(y) <= MaxValue))
                throw Fault(instance, node, Invariant($"is at {x}, {y}, but coordinates must be finite and within 1e15"));
            if (instance.Metric == Metric.GreatCircle && (Math.Abs(x) > 90 || y is < -180 or > 360))
                throw Fault(instance, node, Invariant($"has latitude {x} and longitude {y}, which is not on the globe"));
        }
    }

    private static void CheckMatrix(Instance instance, double[]? matrix, string what)
    {
        for (int entry = 0; entry < matrix?.Length; entry++)
        {
            if (matrix[entry] is not (>= 0 and <= MaxValue))
            {
                (int from, int to) = Math.DivRem(entry, instance.NodeCount);
                throw new ArgumentException(
                    Invariant($"the {what} from node {from} to node {to} is {matrix[entry]}, but must be from 0 to 1e15"));
            }
        }
    }

    private static void CheckDemands(Instance instance)
    {
        if (instance.Demands[0] != 0)
            throw Fault(instance, 0, Invariant($"has demand {instance.Demands[0]}, but a depot's must be 0"));
        for (int node = 1; node < instance.NodeCount; node++)
        {
            if (AmountFault("demand", instance.Demands[node]) is { } fault)
                throw Fault(instance, node, fault);
        }
    }

    /// <summary>What is wrong with a load or a capacity, if anything.</summary>
    public static string? AmountFault(string what, double amount) => amount switch
    {
        0 or (>= MinDemand and <= MaxValue) => null,
        < 0 => Invariant($"has {what} {amount}, which is negative"),
        < MinDemand => Invariant($"has {what} {amount}, which is below the limit of 1e-12"),
        > MaxValue => Invariant($"has {what} {amount}, which is above the limit of 1e15"),
        _ => Invariant($"has {what} {amount}, which is not a number"),
    };

    public static ArgumentException Fault(Instance instance, int node, string fault) => Fault(node, $"{instance.Node(node)} {fault}");

    public static ArgumentException Fault(int node, string message) => new(message) { Data = { [NodeKey] = node } };
}
