namespace AntMstVrp.Tuned.Evolution;

/// <summary>What every ant of a search starts from.</summary>
/// <param name="Routes">They cover every customer, the fullest first. There may be more than vehicles.</param>
/// <param name="IsGood">Whether their shape is worth keeping.</param>
/// <param name="Leg">Their mean leg, the unit of temperatures and penalties.</param>
/// <param name="IsStrict">Whether the constraints are as good as hard.</param>
internal sealed record Outset(int[][] Routes, bool IsGood, double Leg, bool IsStrict);
