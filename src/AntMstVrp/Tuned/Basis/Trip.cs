namespace AntMstVrp.Tuned.Basis;

/// <summary>A route's stops, which never change, and the index of the <see cref="VehicleKind"/> that drives it.</summary>
internal readonly record struct Trip(int Kind, int[] Stops);
