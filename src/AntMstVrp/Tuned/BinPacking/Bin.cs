namespace AntMstVrp.Tuned;

/// <summary>
/// A vehicle to be loaded, and the nodes it drives from and to. A negative end costs nothing to reach.
/// </summary>
internal readonly record struct Bin(int Capacity, int Start = 0, int End = 0);
