namespace AntMstVrp;

/// <summary>When a driver rests.</summary>
/// <param name="Start">When the break starts.</param>
/// <param name="End">When it ends.</param>
/// <param name="VisitsBefore">How many of the route's visits are over by then.</param>
public sealed record ScheduledBreak(double Start, double End, int VisitsBefore);
