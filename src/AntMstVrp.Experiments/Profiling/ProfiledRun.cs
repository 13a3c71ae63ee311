using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>One run, with the cost of its phases.</summary>
internal sealed record ProfiledRun(SolveOptions Options, SolveResult Result, PhaseProfile Profile)
{
    public bool IsCutShort => Result.StopReason == StopReason.Cancelled;

    /// <summary>The time of all phases.</summary>
    public double Seconds => Enum.GetValues<Phase>().Sum(SecondsOf);

    public double SecondsOf(Phase phase) => Profile[phase].Time.TotalSeconds;
}
