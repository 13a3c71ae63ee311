using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Has the checker call stops and vehicles what the plan's sheets call them.</summary>
internal sealed class PlannerWording(Itinerary plan) : FaultWording(plan.Instance)
{
    private ILookup<int, int>? visitors;

    public override string Route(int index, int vehicle)
    {
        int? type = plan.Instance.VehicleNumbering.TypeOf(vehicle);
        string? name = type is null ? null : plan.Instance.VehicleTypes[type.Value].Name;
        return Vehicle(vehicle) + (name is { Length: > 0 } ? $" ({name})" : "");
    }

    public override string Vehicle(int vehicle) => $"vehicle {plan.Solution.VehicleName(vehicle)}";

    public override string Node(int node) =>
        plan.Instance.NodeNames.IsEmpty ? base.Node(node) : $"'{SafeText.Terminal(plan.NameOf(node))}'";

    public override string Visitors(int stop)
    {
        visitors ??= plan.Solution.Routes.Zip(plan.Solution.RouteVehicles)
            .SelectMany(route => route.First, (route, node) => (Node: node, Vehicle: route.Second))
            .ToLookup(visit => visit.Node, visit => visit.Vehicle);
        return $", by {Phrases.List(visitors[stop].Distinct().Select(Vehicle))}";
    }

    public override string Load(decimal amount, int capacity) => plan.Amount((double)amount, capacity);

    // A limit may be passed by less than the sheets' rounding.
    public override string Length(double distance) => $"{SafeText.Cost(distance)} {plan.Reading.DistanceUnit}".TrimEnd();

    public override string Duration(double time) =>
        plan.Reading.HasClockTimes ? Invariant($"{time:0.##} minutes") : SafeText.Cost(time);
}
