namespace AntMstVrp.Experiments.Plans;

/// <summary>The command that made a plan, which decides its tables.</summary>
internal enum ExperimentKind
{
    Reproduce,
    Compare,
}
