namespace AntMstVrp.Tuned;

/// <summary>A route's stops, which never change, and the index of the <see cref="VehicleTypeData"/> that drives it.</summary>
internal readonly record struct VehicleRoute(int Type, int[] Stops);
