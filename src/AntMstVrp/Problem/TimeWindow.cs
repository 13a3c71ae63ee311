namespace AntMstVrp;

/// <summary>A period in which service may start.</summary>
/// <param name="Open">The earliest start.</param>
/// <param name="Close">The latest start.</param>
public readonly record struct TimeWindow(double Open, double Close);
