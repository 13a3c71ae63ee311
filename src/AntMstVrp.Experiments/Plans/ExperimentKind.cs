namespace AntMstVrp.Experiments.Plans;

/// <summary>The last command that added to a plan, which decides what is printed.</summary>
internal enum ExperimentKind
{
    Reproduce,
    Compare,
}
