namespace AntMstVrp.Tuned;

/// <summary>The totals of a solution, apart from what its rules keep.</summary>
/// <param name="Cost">That of its routes, and the prizes that it forgoes.</param>
/// <param name="Overload">By how much its routes exceed the first capacity.</param>
/// <param name="Missed">The customers without a prize that it leaves out.</param>
/// <param name="Uncollected">Those with one.</param>
/// <param name="AbsencePenalty">What the missed customers cost for having been missed before.</param>
internal record struct Score(double Cost, long Overload, int Missed, int Uncollected, double AbsencePenalty);
