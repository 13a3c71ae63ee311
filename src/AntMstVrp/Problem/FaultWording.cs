using static System.FormattableString;

namespace AntMstVrp.Problem;

/// <summary>What the checker's faults call things: here by number, as a solution file does.</summary>
internal class FaultWording(Instance instance)
{
    /// <summary>Where vehicles are all alike, their numbers do not matter, and routes count from 1.</summary>
    public virtual string Route(int index, int vehicle) =>
        Invariant($"route {(instance.Has(Features.MixedFleet) ? vehicle : index + 1)}");

    public virtual string Node(int node) => Invariant($"{(node < instance.DepotCount ? "depot" : "customer")} {node}");

    public virtual string Vehicle(int vehicle) => Invariant($"vehicle {vehicle}");

    /// <summary>Who visits a stop that is visited more than once.</summary>
    public virtual string Visitors(int stop) => "";

    public virtual string Load(decimal amount, int capacity) => Invariant($"{amount}");

    public virtual string Length(double distance) => Invariant($"{distance}");

    public virtual string Duration(double time) => Invariant($"{time}");
}
