namespace AntMstVrp.Search;

/// <summary>A route's stops, which never change, and the index of the vehicle type that drives it.</summary>
internal readonly record struct VehicleRoute(int Type, int[] Stops);
