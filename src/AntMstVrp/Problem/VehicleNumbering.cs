using System.Collections.Immutable;

namespace AntMstVrp.Problem;

/// <summary>
/// Numbers the vehicles from 1: in a file's own order, or else type after type. A type of unlimited count takes one
/// number for each stop.
/// </summary>
internal sealed class VehicleNumbering
{
    private readonly int[] before;
    private readonly int[]? typeOfVehicle;
    private readonly int[][]? vehiclesOfType;

    public VehicleNumbering(ImmutableArray<VehicleType> types, int stops, int[]? typeOfVehicle)
    {
        before = new int[types.Length + 1];
        for (int type = 0; type < types.Length; type++)
        {
            long total = (long)before[type] + (types[type].Count ?? stops);
            InstanceRules.Require(total <= int.MaxValue, "the fleet has more than 2,147,483,647 vehicles");
            before[type + 1] = (int)total;
        }
        if (typeOfVehicle is null)
            return;
        this.typeOfVehicle = typeOfVehicle;
        ILookup<int, int> byType = Enumerable.Range(1, typeOfVehicle.Length).ToLookup(vehicle => typeOfVehicle[vehicle - 1]);
        vehiclesOfType = [.. Enumerable.Range(0, types.Length).Select(type => byType[type].ToArray())];
    }

    public int Count => before[^1];

    public int CountOf(int type) => before[type + 1] - before[type];

    /// <summary>
    /// The index of a vehicle's type; null when there is no such vehicle. With one type, any number will do.
    /// </summary>
    public int? TypeOf(int vehicle)
    {
        if (before.Length == 2)
            return 0;
        if (vehicle < 1 || vehicle > Count)
            return null;
        if (typeOfVehicle is not null)
            return typeOfVehicle[vehicle - 1];
        int found = Array.BinarySearch(before, vehicle);
        return (found >= 0 ? found : ~found) - 1;
    }

    /// <summary>
    /// The number of a type's vehicle, where <paramref name="ordinal"/> counts from 0; 0 when the type has too few.
    /// </summary>
    public int Vehicle(int type, int ordinal) =>
        before.Length == 2 ? ordinal + 1
        : ordinal >= CountOf(type) ? 0
        : vehiclesOfType?[type][ordinal] ?? before[type] + ordinal + 1;
}
