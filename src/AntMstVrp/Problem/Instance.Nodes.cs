using System.Collections.Immutable;
using AntMstVrp.Problem;

namespace AntMstVrp;

// The rules of any instance by node number, with no allocation. A depot has its hours, and no load or service time.
public sealed partial class Instance
{
    internal Features Features { get; }

    /// <summary>
    /// Whether <see cref="Demands"/>, <see cref="Capacity"/> and <see cref="Options"/> say all that there is to say.
    /// </summary>
    internal bool IsPlain => Features == Features.None;

    internal int NodeCount => Demands.Length;

    internal int DepotCount => Depots.Length;

    internal int CapacityCount => VehicleTypes[0].Capacities.Length;

    internal VehicleNumbering VehicleNumbering { get; }

    /// <summary>Null for an instance made from demands and a capacity.</summary>
    internal RichParts? Rich { get; }

    /// <summary>The given travel times, row-major and before rounding. Never write to it.</summary>
    internal double[]? Times => Rich?.Times;

    /// <summary>Whether it has any of these.</summary>
    internal bool Has(Features features) => (Features & features) != 0;

    internal double Delivery(int node, int capacity) => capacity == 0 ? Demands[node] : Amount(RichStop(node)?.Deliveries, capacity);

    internal double Pickup(int node, int capacity) => Amount(RichStop(node)?.Pickups, capacity);

    internal double Service(int node) => node < DepotCount ? 0 : RichStop(node)?.ServiceTime ?? ServiceTime;

    internal double Open(int node) => node < DepotCount ? Depots[node].Open : RichStop(node)?.Open ?? 0;

    internal double Close(int node) => node < DepotCount ? Depots[node].Close : RichStop(node)?.Close ?? double.PositiveInfinity;

    /// <summary>Null when the stop must be served.</summary>
    internal double? Prize(int node) => RichStop(node)?.Prize;

    internal int Sequence(int node) => RichStop(node)?.Sequence ?? 0;

    internal int Priority(int node) => RichStop(node)?.Priority ?? 1;

    internal bool Allows(int node, int type) => RichStop(node) is not { } stop
        || ((stop.AllowedTypes?.Contains(type) ?? true) && VehicleTypes[type].HasSkillsFor(stop));

    internal double Release(int node) => RichStop(node)?.Release ?? 0;

    /// <summary>In order and apart. Empty unless there are several.</summary>
    internal ImmutableArray<TimeWindow> Windows(int node) => RichStop(node)?.Windows ?? [];

    /// <summary>The other end of the stop's shipment; 0 if it is in none.</summary>
    internal int Partner(int node) => partners?[node] ?? 0;

    internal bool IsShipmentPickup(int node) => RichStop(node)?.DeliverTo is not null;

    /// <summary>What is loaded for it at the depot.</summary>
    internal double FromDepot(int node, int capacity) => Partner(node) == 0 ? Delivery(node, capacity) : 0;

    /// <summary>What is taken from it to the depot.</summary>
    internal double ToDepot(int node, int capacity) => Partner(node) == 0 ? Pickup(node, capacity) : 0;

    internal bool IsBackhaul(int node) => RichStop(node)?.Pickups.Any(amount => amount > 0) ?? false;

    /// <summary>That of its demand; 0 unless demands are normal.</summary>
    internal double Deviation(int node) => Uncertainty is { Distribution: DemandDistribution.Normal }
        ? RichStop(node)?.DemandDeviation ?? Demands[node] * Uncertainty.Variation ?? 0
        : 0;

    private static double Amount(ImmutableArray<double>? amounts, int capacity) => capacity < amounts?.Length ? amounts.Value[capacity] : 0;

    private Stop? RichStop(int node) => node < DepotCount ? null : Rich?.Stops[node - DepotCount];
}
